#!/bin/sh
# Usage: check_examples.sh BUILD
# Runs every example against the simulator. `make check-examples` builds them first.
set -u
# shellcheck source=tests/examples/checks.sh
. tests/examples/checks.sh
examples=$build/examples

log_scrolls() {
    seq -f 'job %g: 200 layers done' 40 | shows log "$examples/log"
}

demo_runs() {
    shows demo "$examples/demo"
    grep -E '^nothing +0 +0.00 +1088 ' output.txt
    "$build/bin/bmp2gdram" --format pbm -o readable.pbm demo.png
}

loop_is_never_late() {
    shows main_loop "$examples/main_loop"
    grep 'the latest by 0 us' output.txt
}

spidev_shows_a_stream() {
    for angle in 90 180 270; do
        "$build/bin/bmp2gdram" --scale fill --rotate $angle --dither bayer -o frame.pbm \
            "$root/examples/demo/mountains.png"
        cat frame.pbm >>stream.pbm
        "$examples/spidev_mocked" mock-spidev <stream.pbm >glass.pbm
        cmp glass.pbm frame.pbm
    done
    { printf 'P4 # saved by an editor\n128\t64\n' && tail -c 1024 frame.pbm && echo; } |
        "$examples/spidev_mocked" mock-spidev | cmp - frame.pbm
}

# refuses MESSAGE COMMAND...
refuses() {
    message=$1
    shift
    status=0
    "$@" 2>error.txt || status=$?
    grep "$message" error.txt
    [ "$status" -eq 1 ]
}

spidev_reports_errors() {
    { printf 'P4\n128 64\n' && head -c 1024 /dev/zero; } >frame.pbm
    refuses 'absent: No such file' "$examples/spidev_mocked" absent
    refuses 'Input/output' env MOCK_SPIDEV_FAILS=1 "$examples/spidev_mocked" mock-spidev <frame.pbm
    head -c 500 frame.pbm | refuses 'cut short' "$examples/spidev_mocked" mock-spidev
    echo 'P4 128 32' | refuses '128x64' "$examples/spidev_mocked" mock-spidev
}

# Shows that the wiring can fail: with no waits, the same firmware must be caught.
hasty_firmware_is_caught() {
    sed '/_delay_loop_2(/s/us \*/(us > 100 ? us : 1) */' "$root/examples/avr/serial.c" >hasty.c
    avr-gcc -std=c99 -Os -mmcu=atmega328p -DF_CPU=16000000UL -I"$root/include" -I"$examples/avr" \
        hasty.c "$examples/avr/serial_font.c" "$examples/avr/lib/libst7920gfx.a" \
        -Wl,--gc-sections -o hasty.elf
    avr-objcopy -O binary hasty.elf flash.bin
    refuses 'the chip needs 72 us' "$examples/run_firmware" atmega328p serial flash.bin
}

check 'demo' demo_runs
check 'menu' shows menu "$examples/menu"
check 'log' log_scrolls
check 'main loop' loop_is_never_late
check 'screenshot test' "$examples/screenshot_test"
check '122x32 module' "$examples/module_122x32"
check 'spidev shows a stream' spidev_shows_a_stream
check 'spidev reports errors' spidev_reports_errors
check 'AVR, ready-made bus' firmware_shows avr_quick atmega328p serial "$examples/avr/quick.elf"
check 'AVR, serial' firmware_shows avr_serial atmega328p serial "$examples/avr/serial.elf"
check 'AVR, 8-bit' firmware_shows avr_parallel atmega328p 8bit "$examples/avr/parallel.elf"
check 'AVR, 4-bit' firmware_shows avr_parallel atmega328p 4bit "$examples/avr/parallel4.elf"
check 'AVR, firmware that does not wait is caught' hasty_firmware_is_caught
finish
