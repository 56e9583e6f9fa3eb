#!/bin/sh
# Usage: check_windows.sh BUILD
# Runs the Windows programs under Wine, and compares them with the native ones.
set -u
# shellcheck source=tests/examples/checks.sh
. tests/examples/checks.sh
images=$root/tests/bmp2gdram/images
truetype=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

# A prefix of our own, without .NET and a browser, which Wine would offer to fetch.
export LC_ALL=C.UTF-8 WINEPREFIX="$work/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY
mkdir -p "$WINEPREFIX"
trap 'wineserver -k; wineserver -w; rm -rf "$work"' EXIT
wineserver -p60
wineboot >"$work/boot.log" 2>&1 || { cat "$work/boot.log" && exit 1; }

run_exe() {
    exe=$build/windows/$1
    shift
    timeout -s KILL 60 wine "$exe" "$@"
}

windows() {
    program=$1
    shift
    run_exe "bin/$program.exe" "$@"
}

native() {
    program=$1
    shift
    "$build/bin/$program" "$@"
}

# alike STATUS PROGRAM ARGUMENT...: each build runs in its own copy of the folder, and both must
# end with that status and leave the same files, output and messages.
alike() {
    wanted=$1
    shift
    for system in native windows; do
        rm -rf "${work:?}/$system"
        cp -R . "$work/$system"
        status=0
        (cd "$work/$system" && $system "$@" >stdout 2>stderr) || status=$?
        [ "$status" -eq "$wanted" ] || { echo "$system $*: $status" && cat "$work/$system/stderr" && false; }
    done
    diff -r "$work/native" "$work/windows"
}

needs_only_system_dlls() {
    for name in bmp2gdram font2gdram st7920sim text2gdram; do
        x86_64-w64-mingw32-objdump -p "$build/windows/bin/$name.exe" | sed -n 's/.*DLL Name: //p'
    done | sort -u >dlls.txt
    printf '%s\n' KERNEL32.dll USER32.dll msvcrt.dll | diff - dlls.txt
}

converts_pictures() {
    cp "$images"/* "$root/tools/web/sample.jpg" .
    alike 0 bmp2gdram --format pbm ./*.bmp ./*.png ./*.pgm ./*.xbm exif_rotated.jpg
    alike 0 bmp2gdram --gamma 1.7 --contrast 1.3 --scale fill --panel 192x32 sample.jpg -o a.png
    alike 0 bmp2gdram --report --scroll dispose_previous.gif -o film.c
    cp "$work/native/film.c" .
    native bmp2gdram --format c sample.jpg -o array.h
    alike 0 bmp2gdram array.h -o again.bin
    echo 'not a picture' >bad.png
    alike 1 bmp2gdram bad.png -o film.c
    alike 2 bmp2gdram --panel 1x1 bad.png
}

converts_fonts_and_text() {
    cp "$truetype" sans.ttf
    alike 0 font2gdram --font sans.ttf --size 19 --set latin1,cyrillic -o sans.c
    alike 0 font2gdram --font gb16 --font big5_16 -o chinese.stgf
    alike 0 font2gdram --font gb16 --set jisx0208,ksc5601 --allow-missing -o east.stgf
    printf 'puts("温度設定€");\n' | iconv -t GB18030 >menu.c
    alike 0 font2gdram --font cjk12 --encoding gbk --allow-missing menu.c
    printf '許功蓋\r\n\032' | iconv -t BIG5 >big5.txt
    alike 0 text2gdram --encoding big5 big5.txt -o page.pbm
    alike 1 text2gdram big5.txt
}

decodes_as_iconv_does() {
    # shellcheck disable=SC2046 # one argument a name
    set -- UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE \
        $(sed -n 's/^    {"\([^"]*\)", .*/\1/p' "$root/tools/os/tables/generate.c")
    "$build/probes/decoder_probe" "$@" >iconv.txt
    grep GB18030 iconv.txt
    run_exe "probes/decoder_probe.exe" "$@" | diff iconv.txt -
}

takes_chinese_names_and_text() {
    mkdir '我的 图片'
    cp "$images/scaled_4x.png" '我的 图片/标志𠮷.png'
    alike 0 bmp2gdram '我的 图片/标志𠮷.png' -o '我的 图片/标志.c'
    windows bmp2gdram '我的 图片\标志𠮷.png' -o '我的 图片\标志.c'
    diff -r '我的 图片' "$work/native/我的 图片"
    alike 0 font2gdram --font gb16 --text '温度"设定\ 😀' --allow-missing -o 字库.c
    alike 0 text2gdram --text '你好，世界' -o 你好.pbm
    alike 1 bmp2gdram 没有.png
}

takes_long_paths() {
    deep=$(printf '%0100d/%0100d/%0100d' 1 2 3)
    mkdir -p "$deep"
    cp "$images/scaled_4x.png" "$deep/a.png"
    alike 0 bmp2gdram "$deep/a.png" -o "$deep/a.c"
}

expands_wildcards_in_operands_only() {
    mkdir -p 源码/甲 源码/乙
    echo 'puts("温");' >源码/甲/a.c
    echo 'puts("度");' >源码/乙/B.C
    echo 'puts("错");' | tee 源码/乙/c.cpp >源码/甲/.hidden.c
    native font2gdram --font gb16 --text '温度*' >expected.c
    windows font2gdram --font gb16 --text '*' '源码\*\*.c' | cmp expected.c -
    for number in 3 1 2; do native text2gdram --text $number -o frame$number.pbm; done
    cat frame?.pbm >expected.pbm
    windows bmp2gdram --format pbm 'frame?.pbm' | cmp expected.pbm -
    alike 1 bmp2gdram none.png
    windows bmp2gdram '*.png' 2>&1 | grep '^bmp2gdram: \*.png: .*No such file'
}

pipes_bytes_unchanged() {
    # Line ends, and the byte that ends a text file.
    printf 'P4\n128 64\n' >picture.pbm
    for _ in $(seq 256); do printf '\r\n\032\n'; done >>picture.pbm
    # shellcheck disable=SC2002 # it must be a pipe
    cat picture.pbm | windows bmp2gdram --format serial - | windows st7920sim --strict - | cmp picture.pbm -
    windows bmp2gdram --format pbm - <picture.pbm >redirected.pbm
    cmp picture.pbm redirected.pbm
    windows bmp2gdram --format pbm picture.pbm -o NUL
    [ ! -e NUL ]
}

replaces_output_safely() {
    cp "$images/expected.pbm" .
    echo old >a.bin
    mkdir folder.bin
    alike 0 bmp2gdram expected.pbm -o a.bin
    alike 1 bmp2gdram expected.pbm -o folder.bin
    alike 1 bmp2gdram expected.pbm -o missing/a.bin
    windows bmp2gdram expected.pbm -o '.\EXPECTED.pbm' 2>&1 | grep 'is also an input'
    cmp expected.pbm "$images/expected.pbm"
    # Neither of a pair is replaced unless both can be.
    native text2gdram --text old -o pair.c
    cp pair.c before.c
    chmod a-w pair.h
    windows text2gdram --text new --crop -o pair.c 2>&1 | grep 'pair.h: cannot write'
    cmp before.c pair.c
    find . -name '.st7920*' | diff /dev/null -
}

survives_a_crash_or_a_hang() {
    run_exe "probes/guard_probe.exe" 2>&1 | grep -x 'the answer'
    for fault in --rotate --scale --invert; do
        status=0
        run_exe "probes/guard_probe.exe" $fault 2>said.txt || status=$?
        echo "the last words, 1" >expected.txt
        echo "$(cat said.txt), $status" | diff expected.txt -
    done
}

check "only the system's DLLs" needs_only_system_dlls
check 'pictures' converts_pictures
check 'fonts and text' converts_fonts_and_text
check 'every encoding' decodes_as_iconv_does
check 'Chinese names and text' takes_chinese_names_and_text
check 'long paths' takes_long_paths
check 'wildcards' expands_wildcards_in_operands_only
check 'binary pipes' pipes_bytes_unchanged
check 'safe replacement' replaces_output_safely
check 'a crash or a hang in a font' survives_a_crash_or_a_hang
finish
