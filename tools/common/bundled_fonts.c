#include "bundled_fonts.h"

#include <stdio.h>
#include <string.h>

#include "cli.h"
#include "st7920gfx/fonts.h"

#define PREFIX "st7920_font_"
#define TERMS(file) "Terms: fonts/licenses/" file ".txt in libst7920gfx."
#define FIXED "X11 misc-fixed: public domain."
#define SONY "Sony Fixed: Copyright 1989 by Sony Corp.\n" TERMS("sony")

const bundled_font bundled_fonts[] = {
/* `make fonts` builds a font2gdram that does without the tables that it is to write. */
#ifndef WITHOUT_BUNDLED_FONTS
    {"4x6", &st7920_font_4x6, FIXED},
    {"5x7", &st7920_font_5x7, FIXED},
    {"6x10", &st7920_font_6x10, FIXED},
    {"8x16", &st7920_font_8x16, SONY},
    {"16x32", &st7920_font_16x32,
     "Spleen: Copyright (c) 2018-2021, Frederic Cambus.\n" TERMS("spleen")},
    {"sans10", &st7920_font_sans10,
     "Copyright 1984-1989, 1994 Adobe Systems Incorporated.\n"
     "Copyright 1988, 1994 Digital Equipment Corporation.\n" TERMS("adobe")},
    {"cjk12", &st7920_font_cjk12,
     "Copyright (c) 2022, TakWolf, under the SIL Open Font License 1.1.\n" TERMS("ofl")},
    {"gb16", &st7920_font_gb16,
     "Copyright (C) 1988 The Institute of Software, Academia Sinica.\n" TERMS("isas") "\n" SONY},
    {"big5_16", &st7920_font_big5_16, "Taipei 16: public domain.\n" SONY},
#endif
    {NULL, NULL, NULL},
};

const bundled_font *bundled_font_find(const char *name)
{
    if (strncmp(name, PREFIX, strlen(PREFIX)) == 0) {
        name += strlen(PREFIX);
    }
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        if (cli_same_name(name, bundled->name)) {
            return bundled;
        }
    }
    return NULL;
}

const char *bundled_font_names(void)
{
    static char names[256];
    size_t length = 0;
    for (const bundled_font *bundled = bundled_fonts;
         bundled->name != NULL && length < sizeof names; bundled++) {
        length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                   length != 0 ? ", " : "", bundled->name);
    }
    return names;
}
