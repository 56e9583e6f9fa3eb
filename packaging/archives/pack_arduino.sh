#!/bin/sh
# Usage: pack_arduino.sh VERSION ARCHIVE FONT2GDRAM
# Packs the core and its ports as an Arduino library, which compiles all of src/ and includes only
# from its top.
set -eu

version=$1 archive=$2 font2gdram=$3
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
library=$stage/st7920gfx

mkdir -p "$library/src" "$library/examples" "$library/extras" "$(dirname "$archive")"
cp -R include/st7920gfx.h include/st7920gfx lib ports/arduino/* ports/avr/st7920_avr.[ch] \
    "$library/src"
rm -r "$library/src/lib/sim"
cp -R fonts/licenses "$library/extras/font-licenses"
cp LICENSE "$library"
sed "s/@VERSION@/$version/" packaging/archives/library.properties.in >"$library/library.properties"

# The IDE starts the compiler twice for each file, so the tables share one. The linker still drops
# those that are not used.
for table in fonts/*.c; do
    case $table in
    *_gb16.c | *_gb24.c | *_big5_16.c) # larger than the flash of any Arduino AVR
        echo '#ifndef __AVR__' && cat "$table" && echo '#endif'
        ;;
    *) cat "$table" ;;
    esac
done >"$library/src/lib/tables.c"

cp -R examples/arduino/* "$library/examples"
# add_font SKETCH FONT NAME
add_font() {
    sketch=$library/examples/$1
    "$font2gdram" --quiet --font "$2" --set ascii -o "$sketch/$3.c" "$sketch/$1.ino"
}
add_font CFunctions gb16 text_font
add_font ChineseMenu gb12 menu_font

(cd "$stage" && zip -qrX archive.zip st7920gfx)
mv "$stage/archive.zip" "$archive"
