"""Prints the footprint of hello beside u8g2's and the goals, and the flash that features add.

usage: footprint.py CROSS_FOLDER SIZE_FOLDER FEATURE...
"""

import sys
from dataclasses import dataclass
from pathlib import Path

from call_graph import CallGraph
from machine_code import CPUS, AnalysisError, Program, read_frames, run


@dataclass(frozen=True)
class Footprint:
    flash: int
    ram: int


NONE = Footprint(0, 0)
MODES = ("marks", "shadow", "band", "scroll")
# u8g2 ab9e48b, with its full buffer and with one page of 128 bytes.
U8G2 = {
    "atmega328p": {"marks": Footprint(5557, 1238), "band": Footprint(5689, 342)},
    "cortex-m0plus": {"marks": Footprint(4109, 1188), "band": Footprint(4221, 292)},
}
# The most that meets the goal.
GOALS = {
    "atmega328p": {"marks": Footprint(5556, 1200), "band": Footprint(5556, 256)},
    "cortex-m0plus": {"marks": Footprint(4108, 1188), "band": Footprint(4108, 256)},
}
RAM_SIZES = {"atmega328p": 2048}


def footprint(cpu: str, elf: Path) -> Footprint:
    text, data, bss = map(int, run(f"{CPUS[cpu].tools}size", elf).splitlines()[1].split()[:3])
    return Footprint(text + data, data + bss)


def font_bytes(cpu: str, folder: Path) -> int:
    """The table alone: the st7920_font that points to it counts as the program's."""
    rows = map(str.split, run(f"{CPUS[cpu].tools}size", "-A", folder / "font.o").splitlines())
    return sum(int(row[1]) for row in rows if row and "hello_font_table" in row[0])


def stack_bytes(cpu: str, cross: Path, elf: Path) -> int:
    frames = read_frames([*(cross / "obj/lib").rglob("*.su"), elf.with_name("hello.su")])
    program = Program(elf, CPUS[cpu], frames)
    return CallGraph(program).deepest(next(f for f in program.functions if f.name == "main")).size


def beside(ours: int, peer: int, goal: int) -> str:
    return f"{ours:8}{peer or '-':>7}{goal or '-':>7}"


def print_hello(cpu: str, cross: Path, folder: Path) -> None:
    empty = footprint(cpu, folder / "empty.elf")
    font = font_bytes(cpu, folder)
    print(f"\n{cpu:14}   flash   u8g2   goal     RAM   u8g2   goal   stack")
    for mode in MODES:
        elf = folder / mode / "hello.elf"
        whole = footprint(cpu, elf)
        ours = Footprint(whole.flash - empty.flash - font, whole.ram - empty.ram)
        peer = U8G2[cpu].get(mode, NONE)
        goal = GOALS[cpu].get(mode, NONE)
        stack = stack_bytes(cpu, cross, elf)
        notes: list[str] = []
        if 0 < goal.flash < ours.flash:
            notes.append(f"flash goal missed by {ours.flash - goal.flash}")
        if 0 < goal.ram < ours.ram:
            notes.append(f"RAM goal missed by {ours.ram - goal.ram}")
        if whole.ram + stack > RAM_SIZES.get(cpu, sys.maxsize):
            notes.append("needs an AVR with more RAM")
        flash = beside(ours.flash, peer.flash, goal.flash)
        ram = beside(ours.ram, peer.ram, goal.ram)
        print(f"{mode:14}{flash}{ram}{stack:8}  {'; '.join(notes)}".rstrip())
    print(f"(the font is {font} bytes)")


def print_features(folder: Path, features: list[str]) -> None:
    hello = {cpu: footprint(cpu, folder / cpu / "marks/hello.elf").flash for cpu in GOALS}
    print(f"\n{'flash that a feature adds':28}" + "".join(f"{cpu:>15}" for cpu in GOALS))
    for feature in features:
        added = (
            footprint(cpu, folder / cpu / f"features/{feature}.elf").flash - hello[cpu]
            for cpu in GOALS
        )
        print(f"{feature.replace('_', ' '):28}" + "".join(f"{size:15}" for size in added))


def main(cross: Path, folder: Path, features: list[str]) -> None:
    print("Hello in bytes, less an empty program and the font. RAM is static RAM, and the stack is")
    print("the worst case from main on. A goal is the most that meets it.")
    for cpu in GOALS:
        print_hello(cpu, cross / cpu, folder / cpu)
    print_features(folder, features)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
    except AnalysisError as error:
        sys.exit(f"footprint.py: {error}")
