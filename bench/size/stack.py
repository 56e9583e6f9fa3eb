"""Prints the worst-case stack of every public function on AVR, and fails above the limit.

usage: stack.py CROSS_FOLDER SIZE_FOLDER [FUNCTION...]
With function names, it prints their deepest chains of calls instead.
"""

import sys
from pathlib import Path

from call_graph import TABLE, CallGraph, Chain
from machine_code import CPUS, AnalysisError, Program, read_frames, run

LIMIT = 200
TRACED_CPU = "atmega2560"


def load(cross: Path, cpu: str, elf: Path) -> Program:
    return Program(elf, CPUS[cpu], read_frames((cross / cpu / "obj/lib").rglob("*.su")))


def find_bounds(library: Program) -> dict[str, Chain]:
    graph = CallGraph(library)
    for function in library.pointed_to():
        if not graph.is_target(function):
            raise AnalysisError(
                f"the address of {function.file}:{function.name} is taken; list it in {TABLE.name}"
            )
    return {f.name: graph.deepest(f) for f in library.functions if f.name.startswith("st7920_")}


def measure(tracer: Path, firmware: Program) -> dict[str, int]:
    """The deepest that each function went in simavr."""
    callbacks = [f"{function.start:x}" for function in firmware.pointed_to() if not function.file]
    rows = [line.split() for line in run(tracer, firmware.elf, *callbacks).splitlines()]
    peaks = {int(address, 16): int(peak) for address, peak in rows}
    return {f.name: peaks[f.start] for f in firmware.functions if f.start in peaks}


def report(bounds: dict[str, dict[str, Chain]], peaks: dict[str, int]) -> list[str]:
    """Prints the table, and returns what is wrong."""
    traced = bounds[TRACED_CPU]
    faults: list[str] = []
    print("Worst-case stack in bytes, with callees and return addresses. Add that of your own")
    print(f"callbacks and interrupts. The last column is the peak of a run on an {TRACED_CPU}.\n")
    print(f"{'':40}" + "".join(f"{cpu:>12}" for cpu in bounds) + f"{'in simavr':>12}")
    for name in sorted(traced, key=lambda name: (-traced[name].size, name)):
        columns = "".join(f"{chains[name].size:12}" for chains in bounds.values())
        print(f"{name:40}{columns}{peaks.get(name, '-'):>12}")
        worst = max((chains[name] for chains in bounds.values()), key=lambda chain: chain.size)
        if worst.size > LIMIT:
            faults.append(f"{worst.size} bytes, over the limit of {LIMIT}: {worst}")
        if peaks.get(name, 0) > traced[name].size:
            faults.append(f"{name} went deeper than its bound: is {TABLE.name} complete?")
    ran = [name for name in traced if name in peaks]
    exact = sum(peaks[name] == traced[name].size for name in ran)
    deepest = max(chain.size for chains in bounds.values() for chain in chains.values())
    print(f"\n{len(traced)} functions need at most {deepest} bytes; the limit is {LIMIT}.")
    print(f"{len(ran)} ran in simavr, where {exact} reached their bound.")
    return faults if ran else [*faults, "nothing ran in simavr"]


def main(cross: Path, folder: Path, names: list[str]) -> None:
    bounds = {
        cpu: find_bounds(load(cross, cpu, folder / cpu / "library.elf"))
        for cpu in ("atmega328p", TRACED_CPU)
    }
    for name in names:
        print(bounds[TRACED_CPU].get(name, f"{name} is not a public function"))
    if not names:
        firmware = load(cross, TRACED_CPU, folder / TRACED_CPU / "exercise.elf")
        if faults := report(bounds, measure(folder / "trace_avr", firmware)):
            sys.exit("\n".join(faults))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
    except AnalysisError as error:
        sys.exit(f"stack.py: {error}")
