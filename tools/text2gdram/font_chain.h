/* The fonts that --font names, each the fallback of the one before. */
#ifndef TOOLS_TEXT2GDRAM_FONT_CHAIN_H
#define TOOLS_TEXT2GDRAM_FONT_CHAIN_H

#include "common/input.h"
#include "st7920gfx/font_file.h"

enum {
    FONT_CHAIN_MAX_LINKS = 8
};

typedef struct font_link {
    const char *name; /* of a bundled font, or a path */
    st7920_font font;
    input_file content;
    st7920_font_file file;
} font_link;

/* Must not move once it is open. */
typedef struct font_chain {
    font_link links[FONT_CHAIN_MAX_LINKS];
    size_t count;
} font_chain;

/* Opens each link by its name, and returns the first font. On failure, reports why and returns
 * NULL. */
const st7920_font *font_chain_open(font_chain *chain);

/* Reports and returns false if drawing met damage in a file. */
bool font_chain_is_sound(font_chain *chain);

void font_chain_close(font_chain *chain);

#endif
