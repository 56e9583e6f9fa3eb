#!/bin/sh
# Usage: pack_arduino.sh VERSION ARCHIVE FONT2GDRAM
# Packs the core as an Arduino library, which compiles all of src/ and includes only from its top.
set -eu

version=$1 archive=$2 font2gdram=$3
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
library=$stage/st7920gfx

mkdir -p "$library/src/fonts" "$library/examples" "$library/extras" "$(dirname "$archive")"
cp -R include/st7920gfx.h include/st7920gfx lib examples/arduino/ST7920Print.h "$library/src"
rm -r "$library/src/lib/sim"
cp fonts/*.c "$library/src/fonts"
cp -R fonts/licenses "$library/extras/font-licenses"
cp LICENSE "$library"
sed "s/@VERSION@/$version/" packaging/archives/library.properties.in >"$library/library.properties"

sketch=$library/examples/Hello
cp -R examples/arduino/Hello "$sketch"
"$font2gdram" --quiet --font gb16 --set ascii -o "$sketch/hello_font.c" "$sketch/Hello.ino"

(cd "$stage" && zip -qrX archive.zip st7920gfx)
mv "$stage/archive.zip" "$archive"
