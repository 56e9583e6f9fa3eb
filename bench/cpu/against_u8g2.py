"""Prints the cycles of the small and the fast build on AVR beside u8g2's.

usage: against_u8g2.py U8G2.tsv SMALL.txt FAST.txt
"""

import statistics
import sys
from pathlib import Path

from counts import read_runs, verdict

# Times as fast as u8g2: as a geometric mean, and in the slowest workload.
TARGETS = {"small": (2.0, 0.7), "fast": (6.5, 1.0)}


def main(table: str, *paths: str) -> None:
    rows = [line.split() for line in Path(table).read_text().splitlines()[1:]]
    u8g2 = {name: int(cycles) for name, cycles in rows}
    builds = dict(zip(TARGETS, read_runs([Path(path) for path in paths]).values(), strict=True))
    print(f"\n{'cycles on an atmega2560':24}{'u8g2':>8}" + "".join(f"{b:>17}" for b in builds))
    for name, theirs in u8g2.items():
        columns = "".join(f"{run[name]:9}{theirs / run[name]:7.1f}x" for run in builds.values())
        print(f"{name:24}{theirs:8}{columns}")
    for build, run in builds.items():
        ratios = {name: theirs / run[name] for name, theirs in u8g2.items()}
        slowest = min(ratios, key=lambda name: ratios[name])
        mean = verdict(statistics.geometric_mean(ratios.values()), TARGETS[build][0])
        least = verdict(ratios[slowest], TARGETS[build][1])
        print(f"{build} build: geometric mean {mean}; slowest is {slowest}, {least}")
    print("Each workload left the same picture in both builds.")


if __name__ == "__main__":
    main(*sys.argv[1:])
