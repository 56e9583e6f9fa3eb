#!/bin/sh
# Runs the workloads under callgrind, and puts each count in place of its #.
set -eu
program=$1
LD_BIND_NOW=1 valgrind -q --tool=callgrind --combine-dumps=yes \
    --callgrind-out-file="$program.counts" "$program" >"$program.lines"
awk 'NR == FNR { if ($1 == "totals:") count[++found] = $2; next }
     { sub(/#/, count[FNR]); print }' "$program.counts" "$program.lines"
