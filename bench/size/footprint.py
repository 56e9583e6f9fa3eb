"""Prints the footprint of whole programs beside u8g2's, and the flash that features add.

usage: footprint.py CROSS_FOLDER SIZE_FOLDER FEATURE...
Fails if a program has outgrown its limit.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

from call_graph import CallGraph
from machine_code import CPUS, AnalysisError, Cpu, Program, read_frames, run


@dataclass(frozen=True)
class Footprint:
    flash: int
    ram: int


@dataclass(frozen=True)
class Flash:
    u8g2: int  # ab9e48b, with its full buffer
    target: int | None = None
    # For a target that has not been reached: the most that is allowed meanwhile.
    ceiling: int | None = None


PROGRAMS = {
    "atmega328p": {"hello": Flash(5557, 5557, 6550), "typical": Flash(10107, 12000, 13800)},
    "cortex-m0plus-small": {"hello": Flash(4109, 4109, 4700), "typical": Flash(7441, 7441, 8850)},
    "cortex-m0plus": {"hello": Flash(4109), "typical": Flash(7441)},
}
SMALL_BUILDS = ("atmega328p", "cortex-m0plus-small")
MODES = ("marks", "digest", "band", "shadow", "scroll")
# With its full buffer, and with one page of 128 bytes.
U8G2_RAM = {
    "atmega328p": {"marks": 1238, "band": 342},
    "cortex-m0plus-small": {"marks": 1188, "band": 292},
}


def cpu_of(build: str) -> Cpu:
    return CPUS[build.removesuffix("-small")]


def whole_footprint(build: str, elf: Path) -> Footprint:
    text, data, bss = map(int, run(f"{cpu_of(build).tools}size", elf).splitlines()[1].split()[:3])
    return Footprint(text + data, data + bss)


class Measurer:
    def __init__(self, cross: Path, folder: Path) -> None:
        self._cross = cross
        self._folder = folder

    def font_bytes(self, build: str) -> int:
        """The table alone: the st7920_font that points to it counts as the program's."""
        listing = run(f"{cpu_of(build).tools}size", "-A", self._cross / build / "lib/libst7920gfx.a")
        rows = [line.split() for line in listing.splitlines() if "font_6x10_ascii_table" in line]
        return sum(int(row[1]) for row in rows)

    def footprint(self, build: str, program: str) -> Footprint:
        whole = whole_footprint(build, self._folder / build / f"{program}.elf")
        empty = whole_footprint(build, self._folder / build / "empty.elf")
        return Footprint(whole.flash - empty.flash - self.font_bytes(build), whole.ram - empty.ram)

    def stack_bytes(self, build: str, program: str) -> int:
        elf = self._folder / build / f"{program}.elf"
        reports = [*(self._cross / build / "obj/lib").rglob("*.su"), elf.with_suffix(".su")]
        code = Program(elf, cpu_of(build), read_frames(reports))
        return CallGraph(code).deepest(next(f for f in code.functions if f.name == "main")).size


def print_programs(measurer: Measurer) -> list[str]:
    """Returns what has outgrown its limit."""
    faults: list[str] = []
    print(f"\n{'flash':30}    ours    u8g2  target")
    for build, programs in PROGRAMS.items():
        for program, figures in programs.items():
            ours = measurer.footprint(build, program).flash
            over = ours - (figures.target or ours)
            note = f"  missed by {over}" if over > 0 else ""
            print(f"{build:21}{program:9}{ours:8}{figures.u8g2:8}{figures.target or '-':>8}{note}")
            limit = figures.ceiling or figures.target
            if limit is not None and ours > limit:
                faults.append(f"{program} on {build} takes {ours} bytes; the limit is {limit}")
    return faults


def print_modes(measurer: Measurer) -> None:
    print(f"\n{'hello in each memory mode':30}   flash     RAM  u8g2's   stack")
    for build in SMALL_BUILDS:
        for mode in MODES:
            ours = measurer.footprint(build, f"{mode}/hello")
            stack = measurer.stack_bytes(build, f"{mode}/hello")
            theirs = U8G2_RAM[build].get(mode, "-")
            print(f"{build:21}{mode:9}{ours.flash:8}{ours.ram:8}{theirs:>8}{stack:8}")


def print_features(measurer: Measurer, features: list[str]) -> None:
    hello = {build: measurer.footprint(build, "marks/hello").flash for build in SMALL_BUILDS}
    print(f"\n{'flash that a feature adds':28}" + "".join(f"{build:>21}" for build in hello))
    for feature in features:
        added = (measurer.footprint(b, f"features/{feature}").flash - hello[b] for b in hello)
        print(f"{feature.replace('_', ' '):28}" + "".join(f"{size:21}" for size in added))


def main(cross: Path, folder: Path, features: list[str]) -> None:
    measurer = Measurer(cross, folder)
    print(f"Bytes, less an empty program and the font's {measurer.font_bytes('cortex-m0plus')}.")
    print("RAM is static RAM, and the stack is the worst case from main on.")
    faults = print_programs(measurer)
    print_modes(measurer)
    print_features(measurer, features)
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
    except AnalysisError as error:
        sys.exit(f"footprint.py: {error}")
