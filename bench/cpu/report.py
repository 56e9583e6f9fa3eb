"""Turns the counters' output into cpu.tsv, and prints it beside the peers and the goals.

usage: report.py CPU_TSV BIT_BANG.txt TARGET.txt...
Fails if a workload leaves different pictures on different CPUs.
"""

import csv
import statistics
import sys
from pathlib import Path

PEERS = ("u8g2", "adafruit", "st7920_spi")
SPEED_UP_GOALS = {"blit32": 8, "text_ascii": 4, "text_cjk": 25}
MEAN_GOAL = 2.5
AVR_CYCLE_GOALS = {"flush_idle_marks": 500, "flush_idle_shadow": 10_000}
BUS_TIME_GOAL = 1.25

Counts = dict[str, int]


def read_run(path: Path) -> tuple[Counts, dict[str, str]]:
    """The cost of one call with the empty loop taken off, and each workload's picture."""
    rows = [line.split() for line in path.read_text().splitlines()]
    empty = {calls: int(count) for name, count, calls, _ in rows if name.startswith("empty")}
    rows = [row for row in rows if not row[0].startswith("empty")]
    counts = {
        name: round((int(count) - empty[calls]) / int(calls, 16)) for name, count, calls, _ in rows
    }
    return counts, {name: picture for name, _, _, picture in rows}


def read_peers(target: str) -> dict[str, Counts]:
    with Path(__file__).with_name("peers.tsv").open() as file:
        return {
            row["workload"]: {peer: int(row[peer]) for peer in PEERS if row[peer] != "-"}
            for row in csv.DictReader(file, delimiter="\t")
            if row["target"] == target
        }


def meets_goals(workload: str, count: int, peers: Counts) -> bool:
    general = min(cost for peer, cost in peers.items() if peer != "st7920_spi")
    fast_enough = min(peers.values()) >= count * SPEED_UP_GOALS.get(workload, 0)
    return fast_enough and count <= general * (1.25 if workload == "clear" else 1)


def note(met: bool) -> str:
    return "" if met else "  goal missed"


def print_target(target: str, counts: Counts) -> None:
    all_peers = read_peers(target)
    ratios: list[float] = []
    print(f"\n{target:22}{'ours':>8}" + "".join(f"{peer:>12}" for peer in PEERS) + "  best/ours")
    for workload, peers in all_peers.items():
        count = counts[workload]
        ratio = min(peers.values()) / count
        if workload != "clear":
            ratios.append(ratio)
        columns = "".join(f"{peers.get(peer, '-'):>12}" for peer in PEERS)
        met = meets_goals(workload, count, peers)
        print(f"{workload:22}{count:8}{columns}{ratio:11.2f}{note(met)}")
    mean = statistics.geometric_mean(ratios)
    print(f"{'geometric mean, without clear':66}{mean:11.2f}{note(mean >= MEAN_GOAL)}")
    goals = AVR_CYCLE_GOALS if target.startswith("atmega") else {}
    for workload, count in counts.items():
        if workload not in all_peers:
            print(f"{workload:22}{count:8}{note(count <= goals.get(workload, count))}")


def report_bit_bang(path: Path) -> int:
    """Prints the bit-banged flush beside its bus time, and returns its cycles."""
    cycles, bus_cycles, least_spare = map(int, path.read_text().split())
    ratio = cycles / bus_cycles
    print(
        f"\nA full fast flush, bit-banged by a 16 MHz atmega2560, takes {cycles} cycles:\n"
        f"{ratio:.3f} times its bus time of {bus_cycles}.{note(ratio <= BUS_TIME_GOAL)}\n"
        f"The tightest gap between two bytes has {least_spare} cycles to spare."
    )
    return cycles


def main(output: str, bit_bang: str, *runs: str) -> None:
    lines = ["target\tworkload\tcount"]
    pictures: dict[str, str] = {}
    for path in map(Path, runs):
        counts, drawn = read_run(path)
        for workload, picture in drawn.items():
            if pictures.setdefault(workload, picture) != picture:
                sys.exit(f"{path}: {workload} left a different picture than on the other CPUs")
        lines += [f"{path.stem}\t{workload}\t{count}" for workload, count in counts.items()]
        print_target(path.stem, counts)
    lines.append(f"atmega2560\tflush_bit_banged\t{report_bit_bang(Path(bit_bang))}")
    Path(output).write_text("\n".join(lines) + "\n")
    print(f"\nEach workload left the same picture on all {len(runs)} CPUs. Wrote {output}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
