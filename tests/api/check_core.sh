#!/bin/sh
# Checks what the core guarantees by its shape. usage: check_core.sh CORTEX_M0_LIBRARY
set -eu
library=$1
failed=0

refuse() { # the rule; what breaks it
    [ -z "$2" ] || { printf '%s:\n%s\n' "$1" "$2" >&2; failed=1; }
}

symbols=$(arm-none-eabi-nm "$library")
# Floating point would show here too, as calls to __aeabi_f or __aeabi_d helpers.
refuse 'the core may call only memory functions and integer helpers' "$(
    echo "$symbols" | awk '$1 == "U" { print $2 }' | sort -u |
        grep -Ev '^(st7920|mem(set|cpy|move|cmp)$|__aeabi_u?(idiv|ldiv|l[als])|__aeabi_lmul|__gnu_thumb1_case)' || :
)"
refuse 'the core may have no mutable global' "$(echo "$symbols" | grep -E ' [bBdDC] ' || :)"

layer() { # a folder of lib; what else it may include
    refuse "lib/$1 may include only: $2" "$(
        grep -n '#include "\.\./' lib/"$1"/* | grep -Ev "\"\.\./($2)" || :
    )"
}
hints=cpu/
layer canvas cpu/
layer draw "cpu/|canvas/"
layer text "cpu/|canvas/|draw/|font/|charset/"
layer update "cpu/|canvas/"
layer display "cpu/|canvas/|update/|bus/serial_frame\.h|charset/"
layer bus "$hints"
layer sim nothing

for header in include/*.h include/*/*.h; do
    for compiler in 'cc -xc -std=c99' 'c++ -xc++ -std=c++11'; do
        # A translation unit may not be empty, which a header of macros would leave it.
        printf '#include "%s"\nint unit;\n' "$header" |
            $compiler -Iinclude -Wall -Wextra -Wpedantic -Wconversion -Werror -fsyntax-only - ||
            failed=1
    done
done
for header in include/st7920gfx/*.h; do
    grep -q "\"${header#include/}\"" include/st7920gfx.h || refuse 'st7920gfx.h lacks' "$header"
done

[ "$failed" = 1 ] || echo 'The core is freestanding and layered, and each header stands alone.'
exit "$failed"
