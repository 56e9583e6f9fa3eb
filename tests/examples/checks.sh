# shellcheck shell=sh
# What check_examples.sh and check_packages.sh share. They run from the project's root.

root=$PWD
build=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
passed=0 failed=0

# check NAME COMMAND...: runs the command in a folder of its own, stopping at its first error.
check() {
    name=$1
    shift
    folder=$(mktemp -d "$work/check.XXXXXX")
    (
        set -e
        cd "$folder"
        "$@"
    ) >"$folder.log" 2>&1 </dev/null
    # shellcheck disable=SC2181 # inside an `if`, set -e would have no effect
    if [ $? -eq 0 ]; then
        echo "ok    $name"
        passed=$((passed + 1))
    else
        echo "FAIL  $name"
        tail -n 80 "$folder.log"
        failed=$((failed + 1))
    fi
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}

# shows NAME COMMAND...: the command must succeed and print the glass in expected/NAME.txt.
# After a change that you meant, ACCEPT=1 rewrites that file; look at it before you commit.
shows() {
    expected=$root/tests/examples/expected/$1.txt
    shift
    "$@" >output.txt
    sed -n '/^┌/,/^└/p' output.txt >glass.txt
    [ -z "${ACCEPT:-}" ] || cp glass.txt "$expected"
    diff "$expected" glass.txt
}

# firmware_shows NAME MCU BUS ELF
firmware_shows() {
    avr-objcopy -O binary -j .text -j .data "$4" flash.bin
    shows "$1" "$build/examples/run_firmware" "$2" "$3" flash.bin
}
