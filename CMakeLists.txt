# The libraries, for add_subdirectory, FetchContent and ESP-IDF. The Makefile builds the tools.
cmake_minimum_required(VERSION 3.16)

set(root "${CMAKE_CURRENT_LIST_DIR}")
file(GLOB core_sources "${root}/lib/*.c" "${root}/lib/*/*.c" "${root}/fonts/*.c")
file(GLOB sim_sources "${root}/lib/sim/*.c")
list(REMOVE_ITEM core_sources ${sim_sources})

# ESP-IDF owns the project and the section flags.
if(COMMAND idf_component_register)
  idf_component_register(SRCS ${core_sources} INCLUDE_DIRS include)
  return()
endif()

file(STRINGS "${root}/include/st7920gfx/version.h" version REGEX "VERSION_[A-Z]+ [0-9]+$")
string(REGEX REPLACE "#define [A-Z0-9_]+ " "" version "${version}")
string(REPLACE ";" "." version "${version}")
project(st7920gfx VERSION ${version} LANGUAGES C)

add_library(st7920gfx STATIC ${core_sources})
add_library(st7920gfx::st7920gfx ALIAS st7920gfx)
target_include_directories(st7920gfx PUBLIC include)
target_compile_features(st7920gfx PUBLIC c_std_99)

# Sections let the linker drop each function and font that a program does not use.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  target_compile_options(st7920gfx PRIVATE -ffunction-sections -fdata-sections)
  target_link_options(st7920gfx INTERFACE "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-dead_strip,--gc-sections>")
endif()

# The simulator is built only if something links it. It writes PNG only where stb is installed.
if(NOT CMAKE_CROSSCOMPILING)
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(ST7920_STB QUIET IMPORTED_TARGET stb)
  endif()
  if(NOT ST7920_STB_FOUND)
    list(REMOVE_ITEM sim_sources "${root}/lib/sim/sim_png.c")
  endif()
  add_library(st7920sim STATIC EXCLUDE_FROM_ALL ${sim_sources})
  add_library(st7920gfx::st7920sim ALIAS st7920sim)
  target_link_libraries(st7920sim PUBLIC st7920gfx PRIVATE $<$<BOOL:${ST7920_STB_FOUND}>:PkgConfig::ST7920_STB>)
endif()
