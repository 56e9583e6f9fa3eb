/* Draws a TrueType or OpenType font into a typeface. It can crash or hang on a damaged font. */
#ifndef FONT2GDRAM_READ_OUTLINE_H
#define FONT2GDRAM_READ_OUTLINE_H

#include "readers.h"

typedef enum outline_status {
    OUTLINE_DONE = 0,
    OUTLINE_UNREADABLE,
    OUTLINE_TOO_LARGE
} outline_status;

/* `offset` is that of the face. `heartbeat` is called before each glyph. */
outline_status outline_draw(typeface *face, const uint8_t *bytes, size_t offset,
                            const source_settings *settings, const code_set *wanted,
                            void (*heartbeat)(void));

#endif
