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
layer cpu nothing
layer charset cpu/
layer canvas 'cpu/|fast/'
layer shapes 'cpu/|canvas/|fast/'
layer image 'cpu/|canvas/|fast/'
layer font 'cpu/|canvas/|charset/'
layer text 'cpu/|canvas/|charset/|font/|fast/'
layer fast 'cpu/|canvas/|charset/|font/'
layer update 'cpu/|canvas/'
layer display 'cpu/|canvas/|update/|charset/|bus/serial_frame\.h'
layer bus cpu/
layer sim nothing

# Pairs of a file and one that it needs, by a symbol or by an include. A header counts as its .c.
needs() {
    arm-none-eabi-nm -A "$library" | awk '
        { split($1, place, ":"); sub(/\.o$/, "", place[2]) }
        $(NF - 1) == "U" { users[$NF] = users[$NF] " " place[2] }
        $(NF - 1) ~ /[TR]/ { owner[$NF] = place[2] }
        END { for (name in owner) for (i = split(users[name], user); i > 0; i--) print user[i], owner[name] }'
    grep -r '^#include "' lib --exclude-dir=sim | grep -v '"st7920' |
        sed -E 's|^.*/([a-z0-9_]+)\.[ch]:#include "(.*/)?([a-z0-9_]+)\.h".*|\1 \3|'
}
refuse 'no two files of the core may depend on each other' "$(needs | tsort 2>&1 >/dev/null || :)"

refuse 'hints and assembly belong in lib/cpu and lib/fast' "$(
    grep -rnE '__asm__|__attribute__|__builtin|ST7920I_(ALWAYS|NEVER)_INLINE|\bvolatile\b' lib \
        --exclude-dir=cpu --exclude-dir=fast --exclude-dir=sim || :
)"

plain=$(mktemp -d)
trap 'rm -rf "$plain"' EXIT
cp -R lib "$plain"
rm -r "$plain/lib/fast" "$plain/lib/sim"
refuse 'the small build must be whole without lib/fast' "$(
    cc -std=c99 -DST7920_SMALL=1 -Iinclude -shared -fPIC -Wl,--no-undefined "$plain"/lib/*.c \
        "$plain"/lib/*/*.c fonts/charset_*.c -o "$plain/core.so" 2>&1 || :
)"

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
