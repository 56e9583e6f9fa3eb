/* The shadow's rows. A plain shadow has one for each line of the canvas; one for scrolling has
 * all 64 of each chip. A row is known once the chip is sure to hold every word of it. */
#ifndef ST7920I_SHADOW_H
#define ST7920I_SHADOW_H

#include "runs.h"

/* Bit n is set if word n differs. `count` is 1 to 16. */
uint16_t st7920i_differing_words(const uint16_t *a, const uint16_t *b, uint8_t count);

/* The words of a line of the canvas that a row does not hold, or may not. */
uint16_t st7920i_shadow_changes(const st7920_shadow *shadow, uint8_t row,
                                const st7920_canvas *canvas, uint8_t line);

/* The first line from `line` on that has changes against a plain shadow, or the line count. */
uint8_t st7920i_shadow_next_change(const st7920_shadow *shadow, const st7920_canvas *canvas,
                                   uint8_t line);

/* Records that the chip holds a line of the canvas in a row. */
void st7920i_shadow_store(st7920_shadow *shadow, uint8_t row, const st7920_canvas *canvas,
                          uint8_t line);

static inline const uint16_t *st7920i_canvas_line(const st7920_canvas *canvas, uint8_t line)
{
    return (const uint16_t *)(const void *)st7920i_line_bytes(canvas, line);
}

static inline uint16_t *st7920i_shadow_row(const st7920_shadow *shadow, const st7920_canvas *canvas,
                                           uint8_t row)
{
    return shadow->words + (size_t)row * st7920i_line_words(canvas);
}

/* The row of a scrolling shadow in which a line shows at an address. */
static inline uint8_t st7920i_scrolled_row(uint8_t line, uint8_t address)
{
    const uint8_t chip = line / ST7920I_CHIP_ROWS;
    const uint8_t row = (uint8_t)(line % ST7920I_CHIP_ROWS + address) % ST7920I_GDRAM_ROWS;
    return (uint8_t)(chip * ST7920I_GDRAM_ROWS + row);
}

static inline bool st7920i_shadow_knows(const st7920_shadow *shadow, uint8_t row)
{
    return (shadow->known[row / 8] >> row % 8 & 1) != 0;
}

static inline void st7920i_shadow_learn(st7920_shadow *shadow, uint8_t row)
{
    shadow->known[row / 8] = (uint8_t)(shadow->known[row / 8] | 1U << row % 8);
}

static inline void st7920i_shadow_forget(st7920_shadow *shadow, uint8_t row)
{
    shadow->known[row / 8] &= (uint8_t) ~(1U << row % 8);
}

#endif
