/* The canvas as updates see it: lines of words, each of which lies within one GDRAM row.
 *
 * On a whole canvas line i is GDRAM row i; rows from 32 are those of a second chip. In a band a
 * line is one row of dots, which on the folded panel is half a GDRAM row. */
#ifndef ST7920I_LINES_H
#define ST7920I_LINES_H

#include "memory.h"

/* Whether this is the size of a panel that the library drives. */
static inline bool st7920i_panel_is_valid(uint16_t width, uint16_t height)
{
    return width >= 1 && width <= 256 &&
           (height == 32 || (height == 64 && width >= ST7920I_FOLDED_WIDTH));
}

/* The size of the panel, whatever the orientation. */
static inline uint16_t st7920i_panel_width(const st7920_canvas *canvas)
{
    return (uint16_t)(canvas->last_x + 1);
}

static inline uint8_t st7920i_panel_height(const st7920_canvas *canvas)
{
    return (uint8_t)(canvas->last_y + 1);
}

/* The last band may hang over the end of the panel. */
static inline uint8_t st7920i_line_count(const st7920_canvas *canvas)
{
    return canvas->rows < canvas->fold_row ? canvas->rows : canvas->fold_row;
}

static inline uint8_t st7920i_line_words(const st7920_canvas *canvas)
{
    return canvas->stride / 2;
}

/* Two bytes a word, in the order that the chip takes them. Lines follow each other. */
static inline const uint8_t *st7920i_line_bytes(const st7920_canvas *canvas, uint8_t line)
{
    return canvas->dots + line * canvas->stride;
}

/* A mark for each word of the line, whose bit line % 8 is set if drawing touched that word. The
 * marks of the next eight lines follow. */
static inline uint8_t *st7920i_group_marks(const st7920_canvas *canvas, uint8_t line)
{
    return canvas->marks + (uint8_t)(line / ST7920I_GROUP_ROWS * st7920i_line_words(canvas));
}

/* How many bytes the marks take. */
static inline uint8_t st7920i_mark_count(const st7920_canvas *canvas)
{
    const uint8_t lines = (uint8_t)(st7920i_line_count(canvas) + ST7920I_GROUP_ROWS - 1);
    return (uint8_t)(lines / ST7920I_GROUP_ROWS * st7920i_line_words(canvas));
}

/* Where in GDRAM a line begins. */
typedef struct st7920i_place {
    uint8_t row, word;
} st7920i_place;

static inline st7920i_place st7920i_line_place(const st7920_canvas *canvas, uint8_t line)
{
    st7920i_place place = {(uint8_t)(canvas->band_top + line), 0};
    if (place.row >= ST7920I_CHIP_ROWS && canvas->last_x < ST7920I_FOLDED_WIDTH) {
        place.row = (uint8_t)(place.row - ST7920I_CHIP_ROWS);
        place.word = ST7920I_FOLDED_WIDTH / 16;
    }
    return place;
}

#endif
