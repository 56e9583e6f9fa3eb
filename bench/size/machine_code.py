"""Reads a linked AVR or Thumb program as functions, with their frames and their calls."""

import re
import subprocess
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path


class AnalysisError(Exception):
    """The program does something that the analysis cannot bound."""


@dataclass(frozen=True)
class Cpu:
    tools: str  # the prefix of its binutils
    return_bytes: int  # what a call pushes


CPUS = {
    "atmega328p": Cpu("avr-", 2),
    "atmega2560": Cpu("avr-", 3),
    "cortex-m0plus": Cpu("arm-none-eabi-", 0),
}


@dataclass(eq=False)
class Function:
    name: str  # without the suffix of a clone
    file: str  # empty for a routine of libgcc or libc
    start: int
    end: int
    frame: int  # with the return address
    # Each call has the bytes of the frame that are still in use; a tail call has none.
    calls: list[tuple["Function", int]] = field(default_factory=list)
    pointer_calls: list[int] = field(default_factory=list)


Frames = dict[tuple[str, str], int]
Instruction = tuple[str, str]

SYMBOL = re.compile(r"(\w+) (.{7}) (\S+)\t(\w+) +(?:\.hidden )?(\S+)")
INSTRUCTION = re.compile(r" *([0-9a-f]+):\t(\S+)\s*(.*)")
TARGET = re.compile(r"([0-9a-f]+) <[^>]*>$")
BRANCH = re.compile(r"r?jmp|br..|b(eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)?(\.[nw])?")
CALLS = ("call", "rcall", "bl")
POINTER_CALLS = ("icall", "eicall", "blx")
POINTER_JUMPS = ("ijmp", "eijmp")
ENDINGS = ("ret", "jmp", "rjmp", *POINTER_JUMPS)


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def read_frames(reports: Iterable[Path]) -> Frames:
    """The figures of -fstack-usage, by file and function."""
    frames: Frames = {}
    for report in reports:
        for line in report.read_text().splitlines():
            place, size, kind = line.split("\t")
            if kind == "dynamic":
                raise AnalysisError(f"{place} has a frame of no fixed size")
            key = (f"{report.stem}.c", place.split(":")[-1].split(".")[0])
            frames[key] = max(frames.get(key, 0), int(size))
    return frames


def pushed_bytes(function: Function, code: list[Instruction], cpu: Cpu) -> int:
    """The most that a routine in assembly can push, if it pushes in no loop."""
    total = cpu.return_bytes
    for operation, operands in code:
        if operation == "push":
            total += 4 * (operands.count(",") + 1) if operands.startswith("{") else 1
        elif operation == "sub" and operands.startswith("sp, #"):
            total += int(operands.removeprefix("sp, #").split()[0])
        elif operation == "out" and operands.startswith("0x3d"):
            raise AnalysisError(f"{function.name} sets the stack pointer, and has no .su file")
    return total


class Program:
    def __init__(self, elf: Path, cpu: Cpu, frames: Frames) -> None:
        self.elf = elf
        self.cpu = cpu
        self.functions = self._read_functions(frames)
        self._starts = [function.start for function in self.functions]
        self._code = self._read_code()
        self._decoded: set[Function] = set()

    def containing(self, address: int) -> Function | None:
        function = self.functions[bisect_right(self._starts, address) - 1]
        return function if function.start <= address < function.end else None

    def pointed_to(self) -> set[Function]:
        """The functions whose address is taken. For an AVR program linked with --emit-relocs."""
        relocations = run(f"{self.cpu.tools}readelf", "-rW", self.elf)
        pattern = r"R_AVR_\w+_(?:PM|GS) +(\w+) +\S+ \+ (\w+)"
        addresses = {int(a, 16) + int(b, 16) for a, b in re.findall(pattern, relocations)}
        return {function for function in self.functions if function.start in addresses}

    def decode(self, function: Function) -> None:
        """Fills in the function's calls. Left until needed, since start-up code has no bound."""
        if function in self._decoded:
            return
        self._decoded.add(function)
        code = self._code[function]
        if not function.file:
            function.frame = pushed_bytes(function, code, self.cpu)
        held_in_jump = 0 if function.file else function.frame - self.cpu.return_bytes
        for operation, operands in code:
            if operation in POINTER_CALLS:
                function.pointer_calls.append(function.frame)
            elif operation in POINTER_JUMPS and not function.name.startswith("__tablejump"):
                function.pointer_calls.append(held_in_jump)
            elif operation in CALLS or BRANCH.fullmatch(operation):
                is_call = operation in CALLS
                callee = self._target(function, operands)
                if callee is not function:
                    function.calls.append((callee, function.frame if is_call else held_in_jump))
                elif is_call and operands.endswith(f"<{function.name}>"):
                    raise AnalysisError(f"{function.name} calls itself")
                elif is_call and not function.file:
                    function.frame += self.cpu.return_bytes  # a subroutine of its own
        if not function.file and self.cpu.tools == "avr-" and code[-1][0] not in ENDINGS:
            function.calls.append((self._at(function, function.end), held_in_jump))

    def _target(self, caller: Function, operands: str) -> Function:
        match = TARGET.search(operands)
        if match is None:
            raise AnalysisError(f"{caller.name} has a branch to '{operands}'")
        return self._at(caller, int(match[1], 16))

    def _at(self, caller: Function, address: int) -> Function:
        function = self.containing(address)
        if function is None:
            raise AnalysisError(f"{caller.name} goes to {address:#x}, which is in no function")
        return function

    def _read_functions(self, frames: Frames) -> list[Function]:
        by_start: dict[int, Function] = {}
        unit = ""
        for match in SYMBOL.finditer(run(f"{self.cpu.tools}objdump", "-t", self.elf)):
            address, flags, section, size, symbol = match.groups()
            if "f" in flags:
                unit = symbol  # its static functions follow
            elif section == ".text" and "O" not in flags and int(size, 16) != 0:
                name = symbol.split(".")[0]
                files = [f for f, n in frames if n == name and (flags[0] != "l" or f == unit)]
                if len(files) > 1:
                    raise AnalysisError(f"{name} is in both {files[0]} and {files[1]}")
                file = files[0] if files else ""
                start = int(address, 16)
                frame = frames.get((file, name), 0)
                by_start[start] = Function(name, file, start, start + int(size, 16), frame)
        return [by_start[start] for start in sorted(by_start)]

    def _read_code(self) -> dict[Function, list[Instruction]]:
        code: dict[Function, list[Instruction]] = {function: [] for function in self.functions}
        listing = run(f"{self.cpu.tools}objdump", "-d", "--no-show-raw-insn", self.elf)
        for match in filter(None, map(INSTRUCTION.fullmatch, listing.splitlines())):
            if function := self.containing(int(match[1], 16)):
                code[function].append((match[2], match[3].strip()))
        return code
