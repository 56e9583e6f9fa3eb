# Sums the lines that scroll_avr.c prints, one file a scene, into a table.
BEGIN {
    print "Mean microseconds a frame on a 16 MHz ATmega2560, in simulation, at fast timing."
    printf "%-8s%12s%12s%12s%12s\n", "scene", "shadow CPU", "scroll CPU", "shadow bus", "scroll bus"
}

FNR == 1 {
    name = FILENAME
    gsub(/.*\/|\.txt$/, "", name)
    names[++count] = name
}

$1 == "shadow" || $1 == "scroll" {
    add(name)
    add("all")
}

END {
    names[++count] = "all"
    for (i = 1; i <= count; i++) {
        name = names[i]
        n = frames[name, "shadow"]
        printf "%-8s%12.0f%12.0f%12.0f%12.0f\n", name, cpu[name, "shadow"] / n, cpu[name, "scroll"] / n,
            bus[name, "shadow"] / n, bus[name, "scroll"] / n
    }
}

function add(row) {
    frames[row, $1]++
    cpu[row, $1] += $2 / 16
    bus[row, $1] += $3
}
