#include "shadow.h"

#include <string.h>

st7920_status st7920_shadow_init(st7920_shadow *shadow, st7920_canvas *canvas, uint16_t *memory,
                                 size_t memory_words)
{
    if (canvas->banded) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (memory == NULL ||
        memory_words < (size_t)st7920i_line_count(canvas) * st7920i_line_words(canvas)) {
        return ST7920_ERROR_SPACE;
    }
    if (memory == st7920i_canvas_line(canvas, 0)) {
        return ST7920_ERROR_ARGUMENT;
    }
    memset(shadow, 0, sizeof *shadow);
    shadow->words = memory;
    shadow->rows = st7920i_line_count(canvas);
    st7920_canvas_mark_all(canvas);
    return ST7920_OK;
}

uint16_t st7920i_differing_words(const uint16_t *a, const uint16_t *b, uint8_t count)
{
    uint16_t words = 0;
    a += count;
    b += count;
    do {
        words = (uint16_t)(words << 1);
        if (*--a != *--b) {
            words |= 1;
        }
    } while (--count != 0);
    return words;
}

uint16_t st7920i_shadow_changes(const st7920_shadow *shadow, uint8_t row,
                                const st7920_canvas *canvas, uint8_t line)
{
    if (!st7920i_shadow_knows(shadow, row)) {
        return (uint16_t)(ST7920I_ALL_WORDS >> (ST7920I_ROW_WORDS - st7920i_line_words(canvas)));
    }
    return st7920i_differing_words(st7920i_canvas_line(canvas, line),
                                   st7920i_shadow_row(shadow, canvas, row),
                                   st7920i_line_words(canvas));
}

static uint8_t next_unknown(const st7920_shadow *shadow, uint8_t row)
{
    while (row < shadow->rows && st7920i_shadow_knows(shadow, row)) {
        row = shadow->known[row / 8] == UINT8_MAX ? (uint8_t)((row | 7) + 1) : (uint8_t)(row + 1);
    }
    return row;
}

uint8_t st7920i_shadow_next_change(const st7920_shadow *shadow, const st7920_canvas *canvas,
                                   uint8_t line)
{
    const uint8_t end = next_unknown(shadow, line);
    const uint8_t length = st7920i_line_words(canvas);
    const uint16_t *drawn = st7920i_canvas_line(canvas, line);
    const uint16_t *held = st7920i_shadow_row(shadow, canvas, line);
    for (; line != end && memcmp(drawn, held, length * sizeof *held) == 0; line++) {
        drawn += length;
        held += length;
    }
    return line;
}

void st7920i_shadow_store(st7920_shadow *shadow, uint8_t row, const st7920_canvas *canvas,
                          uint8_t line)
{
    memcpy(st7920i_shadow_row(shadow, canvas, row), st7920i_line_bytes(canvas, line),
           st7920i_line_words(canvas) * sizeof(uint16_t));
    st7920i_shadow_learn(shadow, row);
}
