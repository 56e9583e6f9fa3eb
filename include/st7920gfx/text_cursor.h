/* Text that arrives a byte at a time, as from printf or Arduino's Print.
 *
 * A cursor never looks back or ahead. So it starts at the top left whatever the style's
 * alignment, wraps between any two characters, and treats each glyph as a shape of its own under
 * XOR and OPAQUE. */
#ifndef ST7920GFX_TEXT_CURSOR_H
#define ST7920GFX_TEXT_CURSOR_H

#include "layout.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_text_cursor {
    /* Private. */
    st7920_canvas *canvas;
    const st7920_text_style *style;
    st7920_rect area;
    st7920_point position;
    struct st7920i_neighbour {
        const st7920_font *font;
        uint16_t code;
        bool exists;
    } previous;
    uint8_t pending[4], pending_count;
    bool wraps;
    void (*scroll)(struct st7920_text_cursor *cursor);
} st7920_text_cursor;

/* Puts the cursor at the top left of `area`, which is copied and which clips the text. NULL means
 * the whole canvas. The canvas and the style must outlive the cursor; you may change the style
 * between characters. The cursor starts out wrapping and not scrolling. */
void st7920_text_cursor_init(st7920_text_cursor *cursor, st7920_canvas *canvas,
                             const st7920_text_style *style, const st7920_rect *area);

/* Whether a character that does not fit starts a new line, or is clipped. */
void st7920_text_cursor_set_wrap(st7920_text_cursor *cursor, bool wrap);

/* Whether a character below the last line first moves the picture in the area up, or is clipped.
 * A band cannot be moved, so leave this off in band mode. */
void st7920_text_cursor_set_scroll(st7920_text_cursor *cursor, bool scroll);

/* The position is the top left corner of the next character. It counts dots of the canvas from
 * the top left of the area as the text reads, and stops at the limits of int16_t. */
void st7920_text_cursor_set_position(st7920_text_cursor *cursor, int16_t x, int16_t y);
st7920_point st7920_text_cursor_get_position(const st7920_text_cursor *cursor);

/* Takes the next byte, and draws a character once it is whole. '\n' starts a new line and '\r'
 * returns to the start of this one. A NUL only ends a character that was cut off, as a box. */
void st7920_text_cursor_put(st7920_text_cursor *cursor, char byte);

#ifdef __cplusplus
}
#endif

#endif
