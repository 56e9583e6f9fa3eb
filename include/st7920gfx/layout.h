/* Text in any encoding: measured, aligned, scaled, turned and wrapped.
 *
 *     const st7920_text_style title = {.font = &font, .align = ST7920_ALIGN_CENTER, .scale = 2};
 *     st7920_canvas_draw_styled_text(&canvas, 64, 0, &title, "Ready", ST7920_UNTIL_NUL);
 *
 * A string ends after `length` bytes or at a NUL, whichever comes first. A newline ends a line,
 * and a tab moves to the next multiple of four spaces. A character that no font of the chain has,
 * or a broken sequence, shows as a box.
 *
 * Text is drawn in the ink of the canvas. Under XOR a dot that several glyphs share flips once.
 * Layout is exact for text of up to 2,000,000 dots each way before scaling. */
#ifndef ST7920GFX_LAYOUT_H
#define ST7920GFX_LAYOUT_H

#include "bitmap.h"
#include "canvas.h"
#include "encoding.h"
#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Directions are those of the text, so they turn with it. */
typedef enum st7920_align {
    ST7920_ALIGN_LEFT = 0,
    ST7920_ALIGN_CENTER,
    ST7920_ALIGN_RIGHT
} st7920_align;

typedef enum st7920_valign {
    ST7920_VALIGN_TOP = 0,
    ST7920_VALIGN_MIDDLE,
    ST7920_VALIGN_BOTTOM,
    ST7920_VALIGN_BASELINE /* of the first line; in a box, the same as TOP */
} st7920_valign;

typedef struct st7920_text_style {
    /* Required. Its ascent and descent set the height of a line, whatever its fallbacks' are. */
    const st7920_font *font;
    /* NULL means UTF-8. */
    const st7920_encoding *encoding;
    /* Where the strings are: FLASH for PSTR() and PROGMEM strings on AVR. */
    st7920_location location;
    /* Each line is aligned by itself, to the nearest dot of the font. */
    st7920_align align;
    st7920_valign valign;
    /* OPAQUE first fills the rectangle behind the text. With ink CLEAR, that is inverse text. */
    st7920_background background;
    /* Clockwise, on top of the orientation of the canvas. */
    st7920_rotation rotation;
    /* Each dot of the font becomes a square of this size. 0 means 1. */
    uint8_t scale;
    /* Dots added between characters and between lines, before scaling. Lines stay at least one
     * dot apart. */
    int8_t letter_spacing, line_spacing;
    /* Ignore the font's kerning pairs. */
    bool no_kerning;
    /* In a box: end the last line in an ellipsis if text is left over. */
    bool ellipsis;
} st7920_text_style;

/* Draws text aligned to the top left corner of the dot (x, y), and turned about that point. So
 * RIGHT and BOTTOM at (128, 64) put it flush in the corner of a 128x64 panel. */
void st7920_canvas_draw_styled_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_text_style *style, const char *text,
                                    size_t length);

/* The rectangle that the lines take when drawn at (0, 0), cut off 16,383 dots from that point.
 * It counts advances and line heights, so a glyph may overhang it. An empty string is one line
 * high, and a final newline adds no line. */
st7920_rect st7920_text_measure(const st7920_text_style *style, const char *text, size_t length);

/* Wraps text into a box, aligns it there and clips it to the box. OPAQUE fills the whole box.
 *
 * Lines break at spaces, after hyphens and between ideographs, but not before closing punctuation
 * or after opening punctuation. A word that is longer than a line is split. The box takes whole
 * lines only, but always one line and one character, so that paging cannot stall.
 *
 * Returns the bytes used: the next page starts at `text` plus that. When only white space would
 * be left, it is the length of the string. */
size_t st7920_canvas_draw_text_box(st7920_canvas *canvas, const st7920_rect *box,
                                   const st7920_text_style *style, const char *text, size_t length);

/* Returns the same without drawing. `bounds`, unless NULL, gets the rectangle of the lines. */
size_t st7920_text_measure_box(const st7920_text_style *style, const st7920_rect *box,
                               const char *text, size_t length, st7920_rect *bounds);

/* Whether the string can be drawn without a box for a missing or broken character. If not,
 * `offset`, unless NULL, gets the position in bytes of the first such character. */
bool st7920_text_is_covered(const st7920_text_style *style, const char *text, size_t length,
                            size_t *offset);

#ifdef __cplusplus
}
#endif

#endif
