/* The fonts of st7920gfx/fonts.h, by name. */
#ifndef TOOLS_COMMON_BUNDLED_FONTS_H
#define TOOLS_COMMON_BUNDLED_FONTS_H

#include "st7920gfx/font.h"

typedef struct bundled_font {
    const char *name; /* what follows st7920_font_ */
    const st7920_font *font;
    const char *notice; /* the credit that a subset must carry */
    const char *sequel; /* NULL, or the name of a font with more characters in the same design */
} bundled_font;

/* Ends with a NULL name. */
extern const bundled_font bundled_fonts[];

/* Takes a name in any letter case, with or without the prefix. NULL if there is no such font. */
const bundled_font *bundled_font_find(const char *name);

/* "4x6, 5x7, ...", without the ASCII twins, for messages. */
const char *bundled_font_names(void);

#endif
