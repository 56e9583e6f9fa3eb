#!/bin/sh
# Usage: pack_source.sh VERSION ARCHIVE
# Packs the source tree. It needs no git, so a tarball can make a tarball.
set -eu

version=$1 archive=$2
name=libst7920gfx-$version
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

mkdir -p "$stage/$name" "$(dirname "$archive")"
for entry in .ci .clang-format .clang-tidy .gitignore CMakeLists.txt LICENSE Makefile README*.md \
    bench docs examples fonts include lib packaging pkgconfig ports tests tools; do
    [ ! -e "$entry" ] || cp -R "$entry" "$stage/$name"
done
# The PlatformIO registry wants a version in the manifest. In the tree, version.h alone has it.
awk -v version="$version" '!/^  "version":/ { print }
    /^  "name":/ { print "  \"version\": \"" version "\"," }' library.json >"$stage/$name/library.json"

tar -C "$stage" --owner=0 --group=0 --numeric-owner -czf "$stage/archive" "$name"
mv "$stage/archive" "$archive"
