"""Reads what the counters print: a line for each workload, with its count, calls and picture."""

import sys
from pathlib import Path

Counts = dict[str, int]


def read_runs(paths: list[Path]) -> dict[str, Counts]:
    """The cost of one call with the empty loop taken off, by the name of each file.

    Exits if a workload leaves different pictures in different runs.
    """
    runs: dict[str, Counts] = {}
    pictures: dict[str, str] = {}
    for path in paths:
        empty, *rows = [line.split() for line in path.read_text().splitlines()]
        runs[path.stem] = {}
        for name, count, calls, picture in rows:
            if pictures.setdefault(name, picture) != picture:
                sys.exit(f"{path}: {name} left a different picture than in {paths[0]}")
            runs[path.stem][name] = round((int(count) - int(empty[1])) / int(calls, 16))
    return runs


def verdict(ratio: float, least: float) -> str:
    return f"{ratio:.2f} (target {least}{'' if ratio >= least else ', missed'})"
