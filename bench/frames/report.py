"""Prints the frame times and flush costs that run_frames counted.

usage: report.py COUNTS...
Each file is named for its firmware and options, as in screens-DIGEST-FAST.txt. This fails unless
every build of screens.c showed the same pictures, and the ready-made buses keep to the bus time.
"""

import sys
from pathlib import Path
from statistics import mean

CYCLES_PER_MS = 16000
SCREENS = ("status", "menu", "sprite", "page")
FRAMES = 33
U8G2_MS = {"u8g2, full buffer": (56.8, 54.0, 35.6, 94.8), "u8g2, one page": (104.4, 97.6, 42.0, 213.2)}
TARGET_MS = {
    "none": (80, 72, 30, 105),
    "DIGEST": (20, 52, 15, 100),
    "DIGEST FAST": (14, 25, 10, 50),
    "DIGEST FAST BAND": (26, 36, 16, 80),
}
# 32 rows, each of two switches and 32 other gaps.
WHOLE_FRAME_MS = {False: 32 * 34 * 0.072, True: 32 * (2 * 0.045 + 32 * 0.020)}
READY_MADE_LIMIT = 1.1

Counts = dict[str, list[tuple[int, str]]]


def load(paths: list[Path], firmware: str) -> Counts:
    counts: Counts = {}
    for path in paths:
        name, *options = path.stem.split("-")
        if name == firmware:
            lines = (line.split() for line in path.read_text().splitlines())
            counts[" ".join(options) or "none"] = [(int(cycles), glass) for cycles, glass in lines]
    return counts


def row(name: str, cells: list[str]) -> None:
    print(f"{name:<26}" + "".join(f"{cell:>14}" for cell in cells))


def report_screens(counts: Counts) -> list[str]:
    print("Milliseconds to clear, redraw and send a frame on an ATmega328P (target)")
    row("", list(SCREENS))
    for name, times in U8G2_MS.items():
        row(name, [f"{ms:.1f}" for ms in times])
    for options, frames in counts.items():
        cells = []
        for screen in range(len(SCREENS)):
            timed = frames[screen * FRAMES + 1 : (screen + 1) * FRAMES]
            ms = mean(cycles for cycles, _ in timed) / CYCLES_PER_MS
            cells.append(f"{ms:.1f}" + (f" ({TARGET_MS[options][screen]})" if options in TARGET_MS else ""))
        row(options, cells)
    pictures = [glass for _, glass in counts["none"]]
    return [
        f"screens.c with {options} shows other pictures"
        for options, frames in counts.items()
        if [glass for _, glass in frames] != pictures
    ]


def report_flushes(counts: Counts) -> list[str]:
    faults = []
    print("\nCycles for a flush, and a whole frame's time against what the chip needs")
    row("", ["nothing", "three digits", "whole frame", "ms", "ratio"])
    for options, flushes in counts.items():
        cells = [f"{cycles:,}" for cycles, _ in flushes]
        if "IDLE" not in options:
            ms = flushes[-1][0] / CYCLES_PER_MS
            ratio = ms / WHOLE_FRAME_MS["FAST" in options]
            cells += [f"{ms:.1f}", f"{ratio:.2f}"]
            if "AVR" in options and ratio > READY_MADE_LIMIT:
                faults.append(f"{options} takes {ratio:.2f} times the bus time")
        row(options, cells)
    return faults


def main() -> None:
    paths = [Path(argument) for argument in sys.argv[1:]]
    faults = report_screens(load(paths, "screens")) + report_flushes(load(paths, "flushes"))
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
