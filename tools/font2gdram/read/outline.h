/* Draws the outlines of a TrueType or OpenType font into a typeface, and sets its line. */
#ifndef FONT2GDRAM_READ_OUTLINE_H
#define FONT2GDRAM_READ_OUTLINE_H

#include "readers.h"

enum {
    OUTLINE_DEFAULT_SIZE = 16
};

typedef struct outline_order {
    const uint8_t *bytes; /* of the whole file */
    size_t offset;        /* of the face */
    const source_settings *settings;
    const code_set *codes; /* those that the font lacks are passed over */
} outline_order;

/* Reports its failures. */
bool outline_draw_guarded(typeface *face, const char *path, outline_order order);

typedef enum outline_status {
    OUTLINE_DONE = 0,
    OUTLINE_UNREADABLE,
    OUTLINE_TOO_LARGE
} outline_status;

/* Called before the work on each glyph. */
typedef void outline_progress(void *context, uint32_t code);

/* It can crash or hang on a damaged font. */
outline_status outline_draw(typeface *face, const outline_order *order, outline_progress *progress,
                            void *context);

#endif
