#include "bundled_fonts.h"

#include <stdio.h>
#include <string.h>

#include "cli.h"
#include "st7920gfx/fonts.h"

#define PREFIX "st7920_font_"
#define TERMS(file) "Terms: fonts/licenses/" file ".txt in libst7920gfx."
#define FIXED "X11 misc-fixed: public domain."
#define SONY "Sony Fixed: Copyright 1989 by Sony Corp.\n" TERMS("sony")
#define SPLEEN "Spleen: Copyright (c) 2018-2021, Frederic Cambus.\n" TERMS("spleen")
#define ADOBE                                                                                      \
    "Copyright 1984-1989, 1994 Adobe Systems Incorporated.\n"                                      \
    "Copyright 1988, 1994 Digital Equipment Corporation.\n" TERMS("adobe")
#define ISAS "Copyright (C) 1988 The Institute of Software, Academia Sinica.\n" TERMS("isas")
#define TAKWOLF "Copyright (c) 2022, TakWolf, under the SIL Open Font License 1.1.\n"
#define NOTO "Copyright 2014-2021 Adobe, under the SIL Open Font License 1.1.\n"

/* clang-format off */
#define WITH_TWIN(name, notice)                                                                    \
    {#name, &st7920_font_##name, notice, NULL},                                                    \
    {#name "_ascii", &st7920_font_##name##_ascii, notice, NULL}
/* clang-format on */

const bundled_font bundled_fonts[] = {
/* `make fonts` builds a font2gdram that does without the tables that it is to write. */
#ifndef WITHOUT_BUNDLED_FONTS
    WITH_TWIN(4x6, FIXED),
    WITH_TWIN(5x7, FIXED),
    WITH_TWIN(6x10, FIXED),
    WITH_TWIN(8x16, SONY),
    WITH_TWIN(16x32, SPLEEN),
    WITH_TWIN(sans8, ADOBE),
    WITH_TWIN(sans8_bold, ADOBE),
    WITH_TWIN(sans10, ADOBE),
    WITH_TWIN(sans10_bold, ADOBE),
    WITH_TWIN(sans12, ADOBE),
    WITH_TWIN(sans12_bold, ADOBE),
    WITH_TWIN(sans14, ADOBE),
    WITH_TWIN(sans14_bold, ADOBE),
    WITH_TWIN(sans18, ADOBE),
    WITH_TWIN(sans18_bold, ADOBE),
    WITH_TWIN(sans24, ADOBE),
    WITH_TWIN(sans24_bold, ADOBE),
    {"cjk12", &st7920_font_cjk12, TAKWOLF TERMS("ofl"), "gb12"},
    {"gb12", &st7920_font_gb12, TAKWOLF NOTO TERMS("ofl"), NULL},
    {"gb16", &st7920_font_gb16, ISAS "\n" SONY, NULL},
    {"gb24", &st7920_font_gb24, ISAS "\n" SONY, NULL},
    {"big5_16", &st7920_font_big5_16, "Taipei 16: public domain.\n" SONY, NULL},
#endif
    {NULL, NULL, NULL, NULL},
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
        if (strstr(bundled->name, "_ascii") == NULL) {
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length != 0 ? ", " : "", bundled->name);
        }
    }
    return names;
}
