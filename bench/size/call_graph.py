"""The deepest chain of calls below a function, with pointers resolved by pointers.toml."""

import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from machine_code import AnalysisError, Function, Program

TABLE = Path(__file__).with_name("pointers.toml")


@dataclass(frozen=True, eq=False)
class Pointer:
    callers: list[Function]
    targets: list[Function]
    never_below: list[Function]


Visit = tuple[Function, frozenset[Pointer]]  # with the pointers that are ruled out there


@dataclass(frozen=True)
class Chain:
    """Functions from the outermost in, each with the bytes that it holds."""

    links: tuple[tuple[str, int], ...]

    @property
    def size(self) -> int:
        return sum(held for _, held in self.links)

    def __str__(self) -> str:
        return " > ".join(f"{name} {held}" for name, held in self.links)


class CallGraph:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._pointers = [
            Pointer(*(self._select(row.get(key, "")) for key in Pointer.__annotations__))
            for row in tomllib.loads(TABLE.read_text()).values()
        ]
        self._known: dict[Visit, Chain] = {}

    def is_target(self, function: Function) -> bool:
        return any(function in pointer.targets for pointer in self._pointers)

    def deepest(self, function: Function) -> Chain:
        return self._descend(function, frozenset(), ())

    def _select(self, patterns: str) -> list[Function]:
        full = [pattern if ":" in pattern else f"*:{pattern}" for pattern in patterns.split()]
        return [
            function
            for function in self._program.functions
            if any(fnmatchcase(f"{function.file}:{function.name}", pattern) for pattern in full)
        ]

    def _descend(
        self, function: Function, ruled_out: frozenset[Pointer], above: tuple[Visit, ...]
    ) -> Chain:
        ruled_out |= {pointer for pointer in self._pointers if function in pointer.never_below}
        visit = (function, ruled_out)
        if visit in above:
            raise AnalysisError("recursion: " + " > ".join(f.name for f, _ in (*above, visit)))
        if visit not in self._known:
            self._program.decode(function)
            chains = [Chain(((function.name, function.frame),))]
            for held in function.pointer_calls:
                callback = ("(callback)", self._program.cpu.return_bytes)
                chains.append(Chain(((function.name, held), callback)))
            for callee, held in function.calls + self._resolve(function, ruled_out):
                below = self._descend(callee, ruled_out, (*above, visit))
                chains.append(Chain(((function.name, held), *below.links)))
            self._known[visit] = max(chains, key=lambda chain: chain.size)
        return self._known[visit]

    def _resolve(
        self, function: Function, ruled_out: frozenset[Pointer]
    ) -> list[tuple[Function, int]]:
        if not function.pointer_calls:
            return []
        pointers = [pointer for pointer in self._pointers if function in pointer.callers]
        if not pointers:
            raise AnalysisError(
                f"{function.file}:{function.name} calls through a pointer; list it in {TABLE.name}"
            )
        held = max(function.pointer_calls)
        return [(to, held) for p in pointers if p not in ruled_out for to in p.targets]
