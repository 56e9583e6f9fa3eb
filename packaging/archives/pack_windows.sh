#!/bin/sh
# Usage: pack_windows.sh PROGRAM_FOLDER ARCHIVE LICENCE...
# Packs the Windows programs, with the licences in one text file.
set -eu

programs=$1 archive=$2
shift 2
name=$(basename "$archive" .zip)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

mkdir -p "$stage/$name" "$(dirname "$archive")"
cp "$programs"/*.exe "$stage/$name"
tail -n +1 "$@" | awk '{ printf "%s\r\n", $0 }' >"$stage/$name/LICENSES.txt"

(cd "$stage" && zip -qrX archive.zip "$name")
mv "$stage/archive.zip" "$archive"
