/* The canvas as updates see it: lines of words, each of which lies within one GDRAM row.
 *
 * On a whole canvas line i is GDRAM row i; rows from 32 are those of a second chip. In a band a
 * line is one row of dots, which on the folded panel is half a GDRAM row. */
#ifndef ST7920I_LINES_H
#define ST7920I_LINES_H

#include "../cpu/compiler.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_CHIP_ROWS = 32,
    ST7920I_FOLDED_WIDTH = 128
};

/* Whether this is the size of a panel that the library drives. */
ST7920I_INLINE bool st7920i_panel_is_valid(uint16_t width, uint16_t height)
{
    return width >= 1 && width <= 256 &&
           (height == 32 || (height == 64 && width >= ST7920I_FOLDED_WIDTH));
}

/* The size of the panel, whatever the orientation. */
ST7920I_INLINE uint16_t st7920i_panel_width(const st7920_canvas *canvas)
{
    return (uint16_t)(canvas->last_x + 1);
}

ST7920I_INLINE uint8_t st7920i_panel_height(const st7920_canvas *canvas)
{
    return (uint8_t)(canvas->last_y + 1);
}

/* The last band may hang over the end of the panel; its spare lines are never marked by drawing. */
ST7920I_INLINE uint8_t st7920i_line_count(const st7920_canvas *canvas)
{
    return canvas->fold != 0 ? ST7920I_CHIP_ROWS : canvas->rows;
}

ST7920I_INLINE uint8_t st7920i_line_words(const st7920_canvas *canvas)
{
    return canvas->stride / 2;
}

/* Two bytes a word, in the order that the chip takes them. Lines follow each other. */
ST7920I_INLINE const uint8_t *st7920i_line_bytes(const st7920_canvas *canvas, uint8_t line)
{
    return canvas->dots + line * canvas->stride;
}

/* Bit n is set if drawing touched word n. */
uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line);
void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words);

/* For a whole canvas; far quicker than going line by line. */
bool st7920i_any_marks(const st7920_canvas *canvas);

void st7920i_clear_marks(st7920_canvas *canvas);

/* Where in GDRAM a line begins. */
typedef struct st7920i_place {
    uint8_t row, word;
} st7920i_place;

ST7920I_INLINE st7920i_place st7920i_line_place(const st7920_canvas *canvas, uint8_t line)
{
    st7920i_place place = {(uint8_t)(canvas->band_top + line), 0};
    if (place.row >= ST7920I_CHIP_ROWS && canvas->last_x < ST7920I_FOLDED_WIDTH) {
        place.row = (uint8_t)(place.row - ST7920I_CHIP_ROWS);
        place.word = ST7920I_FOLDED_WIDTH / 16;
    }
    return place;
}

#endif
