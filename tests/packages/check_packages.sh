#!/bin/sh
# Usage: check_packages.sh BUILD TARBALL ARDUINO_ZIP
# Uses each package as a stranger would, outside the tree, with the first C example of the README.
set -u
# shellcheck source=tests/examples/checks.sh
. tests/examples/checks.sh
tarball=$2 zip=$3
version=$("$build/bin/st7920sim" --version | sed 's/.* //')
source=$work/libst7920gfx-$version
unset MAKEFLAGS MAKELEVEL

tar -C "$work" -xzf "$tarball" || exit
awk '/^```c$/ { inside = 1; next } inside && /^```/ { exit } inside' README.md >"$work/readme.c"

build_readme() {
    ${CC:-cc} -std=c99 -Wall -Wextra -Wpedantic -Werror "$work/readme.c" "$@" -o readme
}

# uses_prefix PREFIX
uses_prefix() {
    export PKG_CONFIG_PATH="$1/lib/pkgconfig"
    [ "$(pkg-config --modversion st7920gfx)" = "$version" ]
    eval "build_readme $(pkg-config --cflags --libs st7920sim)"
    shows readme ./readme
    printf '#include <st7920gfx.h>\n#include <st7920sim.h>\n' >headers.cpp
    eval "c++ -Wall -Wextra -Wpedantic -Werror -c headers.cpp $(pkg-config --cflags st7920sim)"
    for tool in bmp2gdram font2gdram st7920sim text2gdram; do
        "$1/bin/$tool" --version | grep -F "$version"
        groff -k -man -ww -Tutf8 -P-cbou "$1/share/man/man1/$tool.1" >page.txt 2>warnings.txt
        diff /dev/null warnings.txt
        grep -e '--output FILE' page.txt
    done
}

installs_and_uninstalls() {
    make -C "$root" BUILD="$build" install DESTDIR="$PWD/stage" PREFIX="$PWD/my prefix"
    [ ! -e 'my prefix' ]
    cp -R "stage$PWD/my prefix" .
    uses_prefix "$PWD/my prefix"
    make -C "$root" BUILD="$build" uninstall DESTDIR="$PWD/stage" PREFIX="$PWD/my prefix"
    find stage ! -type d | diff /dev/null -
}

tarball_installs() {
    grep -F "\"version\": \"$version\"" "$source/library.json"
    make -C "$source" -j2 BUILD="$PWD/build" install PREFIX="$PWD/prefix"
    rm -r build
    uses_prefix "$PWD/prefix"
}

core_cross_compiles() {
    make -C "$source" -j2 core BUILD="$PWD/build" PKG_CONFIG=false CC=arm-none-eabi-gcc \
        AR=arm-none-eabi-ar CFLAGS='-Os -mcpu=cortex-m0plus -mthumb'
    arm-none-eabi-nm build/lib/libst7920gfx.a | grep 'T st7920_display_flush$'
}

fetch_content_works() {
    cp -R "$source" origin
    git -C origin init -q
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.invalid commit -qm release
    git -C origin tag release
    cat >small.c <<'END'
#include <st7920gfx.h>
int main(void) { return st7920_text_measure(&(st7920_text_style){.font = &st7920_font_6x10}, "ab", 2).width != 12; }
END
    cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.16)
project(user C)
include(FetchContent)
FetchContent_Declare(st7920gfx GIT_REPOSITORY "file://$PWD/origin" GIT_TAG release)
FetchContent_MakeAvailable(st7920gfx)
add_executable(readme "$work/readme.c")
target_link_libraries(readme PRIVATE st7920gfx::st7920sim)
add_executable(small small.c)
target_link_libraries(small PRIVATE st7920gfx::st7920gfx)
END
    cmake -S . -B build
    grep -x "CMAKE_PROJECT_VERSION:STATIC=$version" build/CMakeCache.txt
    cmake --build build -j 2
    shows readme build/readme
    build/small
    nm build/small >symbols.txt
    grep st7920_font_6x10 symbols.txt
    grep -E 'gb16|big5|st7920_canvas_draw_text_box' symbols.txt | diff /dev/null -
}

# ESP-IDF first reads a component in script mode, where project() is an error. This stands in.
registers_as_a_component() {
    cat >idf.cmake <<END
function(idf_component_register)
  message("\${ARGV}")
endfunction()
include("$source/CMakeLists.txt")
END
    cmake -P idf.cmake 2>&1 | tr ';' '\n' >arguments.txt
    grep 'font_gb16.c$' arguments.txt
    grep 'lib/display/display.c$' arguments.txt
    grep 'lib/sim/' arguments.txt | diff /dev/null -
}

# The README's example needs the simulator, which is for hosts and so comes from the tarball.
zip_holds_the_core() {
    unzip -q "$zip"
    grep -x "version=$version" st7920gfx/library.properties
    cp "$source/include/st7920sim.h" "$source"/lib/sim/* st7920gfx/src
    rm st7920gfx/src/sim_png.c
    # shellcheck disable=SC2046 # one argument a file
    build_readme -Ist7920gfx/src $(find st7920gfx/src -name '*.c')
    shows readme ./readme
}

# build_sketch ZIP BOARD SKETCH: installs the library as the IDE would, and builds into out/.
build_sketch() {
    mkdir libraries out
    unzip -q "$1" -d libraries
    # Debian's core uses DECIMAL_DIG, which its own compiler defines only for C.
    arduino-builder -compile -hardware /usr/share/arduino/hardware \
        -hardware /usr/share/arduino-builder -tools /usr/bin -libraries libraries -fqbn "$2" \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ -build-path "$PWD/out" "$3"
}

big_font_links_under_lto() {
    build_sketch "$zip" arduino:avr:mega:cpu=atmega2560 "$root/tests/packages/BigFont/BigFont.ino"
    firmware_shows big_font atmega2560 serial out/BigFont.ino.elf
}

# A Mega has other ports, far flash and the accelerators, and keeps the default font.
class_runs_on_a_mega() {
    build_sketch "$zip" arduino:avr:mega:cpu=atmega2560 "$root/tests/packages/Mega/Mega.ino"
    firmware_shows mega atmega2560 serial out/Mega.ino.elf
}

check 'install and uninstall' installs_and_uninstalls
check 'tarball' tarball_installs
check 'the core for a Cortex-M0+, without stb' core_cross_compiles
check 'CMake FetchContent' fetch_content_works
check 'CMake as a component' registers_as_a_component
check 'Arduino zip on the host' zip_holds_the_core
check 'Arduino zip on a Mega' big_font_links_under_lto
check 'Arduino class on a Mega' class_runs_on_a_mega
finish
