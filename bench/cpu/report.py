"""Turns the counters' output into cpu.tsv, and prints it beside the peers.

usage: report.py CPU_TSV TARGET.txt...
"""

import csv
import statistics
import sys
from pathlib import Path

from counts import Counts, read_runs, verdict

PEERS = ("u8g2", "adafruit", "st7920_spi")
LEAST_MEAN = 2.4


def read_peers(target: str) -> dict[str, Counts]:
    with Path(__file__).with_name("peers.tsv").open() as file:
        return {
            row["workload"]: {peer: int(row[peer]) for peer in PEERS if row[peer] != "-"}
            for row in csv.DictReader(file, delimiter="\t")
            if row["target"] == target
        }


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
        print(f"{workload:22}{count:8}{columns}{ratio:11.2f}")
    print(f"geometric mean, without clear: {verdict(statistics.geometric_mean(ratios), LEAST_MEAN)}")
    for workload, count in counts.items():
        if workload not in all_peers:
            print(f"{workload:22}{count:8}")


def main(output: str, *paths: str) -> None:
    lines = ["target\tworkload\tcount"]
    for target, counts in read_runs([Path(path) for path in paths]).items():
        lines += [f"{target}\t{workload}\t{count}" for workload, count in counts.items()]
        print_target(target, counts)
    Path(output).write_text("\n".join(lines) + "\n")
    print(f"\nEach workload left the same picture on all {len(paths)} CPUs. Wrote {output}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
