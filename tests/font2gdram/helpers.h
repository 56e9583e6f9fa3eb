/* Running font2gdram, and small sources to give it. */
#ifndef TESTS_FONT2GDRAM_HELPERS_H
#define TESTS_FONT2GDRAM_HELPERS_H

#include <criterion/criterion.h>

#include "support/font_probe.h"
#include "support/run.h"
#include "support/scratch.h"

/* The font that a successful run makes. */
st7920_font convert(const char *arguments);
/* The same, where the run must also say `words`, or nothing but the font's size. */
st7920_font convert_saying(const char *arguments, const char *words);
st7920_font convert_silently(const char *arguments);

/* A run must fail with a message that holds `words`, and write nothing. */
void expect_refusal(const char *arguments, const char *words);
void expect_words(const char *text, const char *words);

/* Writes a BDF font with lines of 3 + 1 dots. `header` holds further lines for its header. */
void write_bdf(const char *name, const char *header, const char *glyphs);

/* A glyph for that, and its picture. */
#define BDF_CORNER(code)                                                                           \
    "STARTCHAR corner\nENCODING " #code "\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\n80\nE0\nENDCHAR\n"
#define CORNER_ART "....|#...|###.|....|"
#define BDF_DOT(code)                                                                              \
    "STARTCHAR dot\nENCODING " #code "\nDWIDTH 2 0\nBBX 1 1 1 -1\nBITMAP\n80\nENDCHAR\n"
#define DOT_ART "..|..|..|.#|"
#define BDF_UNICODE "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"

#endif
