/* Setting a canvas up, and its state. */
#include <string.h>

#include "../cpu/build.h"
#include "fill.h"
#include "lines.h"
#include "orientation.h"

#if !ST7920_SMALL
#include "../fast/blank_words.h"
#endif

static void start_afresh(st7920_canvas *canvas)
{
    memset(canvas->dots, 0, (size_t)(canvas->marks - canvas->dots));
    st7920_canvas_mark_all(canvas);
}

st7920_status st7920_canvas_init(st7920_canvas *canvas, const st7920_canvas_config *config)
{
    /* Until all is well it holds no rows, so that a caller who ignores an error draws nothing. */
    memset(canvas, 0, sizeof *canvas);
    st7920i_box_make_empty(&canvas->clip);
    canvas->fill = st7920i_fill;

    uint16_t width = config->width;
    uint16_t height = config->height;
    if ((width | height) == 0) {
        width = ST7920I_FOLDED_WIDTH;
        height = 2 * ST7920I_CHIP_ROWS;
    }
    if (!st7920i_panel_is_valid(width, height) || config->memory == NULL ||
        config->band_rows > ST7920I_CHIP_ROWS) {
        return ST7920_ERROR_ARGUMENT;
    }
    const uint8_t last_x = (uint8_t)(width - 1);
    const uint8_t rows = (uint8_t)(config->band_rows != 0 ? config->band_rows : height);
    const uint8_t row_words = (uint8_t)(last_x / 16 + 1);
    const uint8_t rows_with_marks = (uint8_t)(rows + (rows > ST7920I_CHIP_ROWS ? 4 : 2));
    if (config->memory_words <= (size_t)rows_with_marks * row_words) {
        return ST7920_ERROR_SPACE;
    }

    canvas->clip.x.first = canvas->clip.y.first = 0;
    canvas->clip.x.last = canvas->last_x = last_x;
    canvas->clip.y.last = (uint8_t)(rows - 1);
    canvas->last_y = (uint8_t)(height - 1);
    canvas->banded = config->band_rows != 0;
    canvas->rows = rows;
    canvas->stride = (uint8_t)(2 * row_words);
    canvas->dots = (uint8_t *)config->memory;
    canvas->marks = canvas->dots + rows * canvas->stride;
    canvas->fold_row = ST7920I_NO_FOLD;
    if (rows > ST7920I_CHIP_ROWS && last_x < ST7920I_FOLDED_WIDTH) {
        canvas->fold_row = ST7920I_CHIP_ROWS;
        canvas->stride = 2 * ST7920I_FOLDED_WIDTH / 8;
    }
    start_afresh(canvas);
    return ST7920_OK;
}

void st7920_canvas_clear(st7920_canvas *canvas)
{
    /* What others wrote on the glass may be anywhere. */
    if (canvas->foreign_dots) {
        canvas->foreign_dots = false;
        st7920_canvas_mark_all(canvas);
    }
    canvas->cleared = true;
#if !ST7920_SMALL
    if (st7920i_fast_clear(canvas)) {
        return;
    }
#endif
    uint16_t *word = (uint16_t *)(void *)canvas->dots;
    uint8_t *marks = canvas->marks;
    const uint8_t length = st7920i_line_words(canvas);
    for (uint8_t bit = 1; (uint8_t *)word != canvas->marks;) {
        uint8_t *mark = marks;
        for (st7920i_u8 left = length; left != 0; left--, word++, mark++) {
            if (*word != 0) {
                *word = 0;
                *mark |= bit;
            }
        }
        bit = (uint8_t)(bit << 1 | bit >> 7);
        if (bit == 1) { /* the next group */
            marks = mark;
        }
    }
}

void st7920_canvas_mark_all(st7920_canvas *canvas)
{
    uint8_t *mark = canvas->marks;
    for (st7920i_u8 left = st7920i_mark_count(canvas); left != 0; left--) {
        *mark++ = UINT8_MAX;
    }
}

st7920_status st7920_canvas_select_band(st7920_canvas *canvas, uint8_t top)
{
    if (!canvas->banded) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (top > canvas->last_y) {
        return ST7920_ERROR_ARGUMENT;
    }
    canvas->band_top = top;
    st7920i_canvas_reach(canvas, &canvas->clip);
    start_afresh(canvas);
    return ST7920_OK;
}

int16_t st7920_canvas_get_width(const st7920_canvas *canvas)
{
    return (int16_t)(1 + (canvas->orientation & ST7920I_SWAP ? canvas->last_y : canvas->last_x));
}

int16_t st7920_canvas_get_height(const st7920_canvas *canvas)
{
    return (int16_t)(1 + (canvas->orientation & ST7920I_SWAP ? canvas->last_x : canvas->last_y));
}

void st7920_canvas_set_ink(st7920_canvas *canvas, st7920_ink ink)
{
    canvas->ink = (uint8_t)ink;
}

st7920_ink st7920_canvas_get_ink(const st7920_canvas *canvas)
{
    return (st7920_ink)canvas->ink;
}

void st7920_canvas_set_clip(st7920_canvas *canvas, const st7920_rect *clip)
{
    st7920i_canvas_reach(canvas, &canvas->clip);
    if (clip != NULL) {
        st7920i_box_cut(&canvas->clip, clip);
    }
}

st7920_rect st7920_canvas_get_clip(const st7920_canvas *canvas)
{
    const st7920i_box *clip = &canvas->clip;
    const st7920_rect rect = {clip->x.first, clip->y.first,
                              (int16_t)(clip->x.last + 1 - clip->x.first),
                              (int16_t)(clip->y.last + 1 - clip->y.first)};
    return rect;
}

bool st7920_canvas_get_pixel(const st7920_canvas *canvas, int16_t x, int16_t y)
{
    st7920i_box dot;
    st7920i_canvas_reach(canvas, &dot);
    if (!st7920i_range_cut(&dot.x, x, x) || !st7920i_range_cut(&dot.y, y, y)) {
        return false;
    }
    st7920i_box_to_panel(canvas, &dot);
    const uint8_t *dots = st7920i_row_dots(canvas, (uint8_t)(dot.y.first - canvas->band_top));
    return (dots[dot.x.first / 8] & st7920i_high_bit(dot.x.first)) != 0;
}
