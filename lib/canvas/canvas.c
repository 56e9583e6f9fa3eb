/* Setting a canvas up, and its state. */
#include <string.h>

#include "clip.h"
#include "lines.h"
#include "marks.h"
#include "turn.h"

static const st7920i_box nothing = {1, 1, 0, 0};

/* The rows that are in memory, in panel coordinates. */
static st7920i_box held_box(const st7920_canvas *canvas)
{
    const uint8_t bottom = (uint8_t)(canvas->band_top + canvas->rows - 1);
    const st7920i_box box = {0, canvas->band_top, canvas->last_x,
                             bottom < canvas->last_y ? bottom : canvas->last_y};
    return box;
}

/* The same as drawing sees them. */
static st7920i_box reachable_box(const st7920_canvas *canvas)
{
    st7920i_box box = held_box(canvas);
    if (canvas->orientation != 0) {
        canvas->turner->from_panel(canvas, &box);
    }
    return box;
}

st7920_status st7920_canvas_init(st7920_canvas *canvas, const st7920_canvas_config *config)
{
    unsigned width = config->width;
    unsigned height = config->height;
    if ((width | height) == 0) {
        width = 128;
        height = 64;
    }
    if (!st7920i_panel_is_valid((uint16_t)width, (uint16_t)height) || config->memory == NULL ||
        config->band_rows > ST7920I_CHIP_ROWS) {
        return ST7920_ERROR_ARGUMENT;
    }
    const uint8_t rows = (uint8_t)(config->band_rows != 0 ? config->band_rows : height);
    const uint8_t columns = (uint8_t)((width + 15) / 16);
    if (config->memory_words < (size_t)columns * (uint8_t)(rows + (uint8_t)(rows + 15) / 16)) {
        return ST7920_ERROR_SPACE;
    }
    const bool folded = rows > ST7920I_CHIP_ROWS && width == ST7920I_FOLDED_WIDTH;

    memset(canvas, 0, sizeof *canvas);
    canvas->dots = (uint8_t *)config->memory;
    canvas->marks = (uint8_t *)(config->memory + rows * columns);
    canvas->stride = (uint8_t)(folded ? 32 : 2 * columns);
    canvas->fold = folded ? ST7920I_CHIP_ROWS : ST7920I_NO_FOLD;
    canvas->columns = columns;
    canvas->rows = rows;
    canvas->banded = config->band_rows != 0;
    canvas->clip.right = canvas->last_x = (uint8_t)(width - 1);
    canvas->clip.bottom = (uint8_t)(rows - 1);
    canvas->last_y = (uint8_t)(height - 1);
    st7920_canvas_clear(canvas);
    return ST7920_OK;
}

void st7920_canvas_clear(st7920_canvas *canvas)
{
    memset(canvas->dots, 0, (size_t)(canvas->marks - canvas->dots));
    st7920_canvas_touch(canvas);
}

void st7920_canvas_touch(st7920_canvas *canvas)
{
    memset(canvas->marks, 0xFF, st7920i_marks_size(canvas));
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
    canvas->clip = reachable_box(canvas);
    st7920_canvas_clear(canvas);
    return ST7920_OK;
}

int16_t st7920_canvas_width(const st7920_canvas *canvas)
{
    return (int16_t)(1 + (canvas->orientation & ST7920I_SWAP ? canvas->last_y : canvas->last_x));
}

int16_t st7920_canvas_height(const st7920_canvas *canvas)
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

bool st7920i_cut_rect(const st7920_rect *rect, st7920i_box bounds, st7920i_box *box)
{
    st7920i_range across;
    st7920i_range down;
    if (!st7920i_cut_length(rect->x, rect->width, bounds.left, bounds.right, &across) ||
        !st7920i_cut_length(rect->y, rect->height, bounds.top, bounds.bottom, &down)) {
        return false;
    }
    box->left = (uint8_t)across.first;
    box->right = (uint8_t)across.last;
    box->top = (uint8_t)down.first;
    box->bottom = (uint8_t)down.last;
    return true;
}

void st7920_canvas_set_clip(st7920_canvas *canvas, const st7920_rect *clip)
{
    canvas->clip = reachable_box(canvas);
    if (clip != NULL && !st7920i_cut_rect(clip, canvas->clip, &canvas->clip)) {
        canvas->clip = nothing;
    }
}

st7920_rect st7920_canvas_get_clip(const st7920_canvas *canvas)
{
    const st7920i_box clip = canvas->clip;
    const st7920_rect rect = {clip.left, clip.top, (int16_t)(clip.right + 1 - clip.left),
                              (int16_t)(clip.bottom + 1 - clip.top)};
    return rect;
}

bool st7920_canvas_get_pixel(const st7920_canvas *canvas, int16_t x, int16_t y)
{
    const st7920_rect dot = {x, y, 1, 1};
    st7920i_box box;
    if (!st7920i_cut_rect(&dot, reachable_box(canvas), &box)) {
        return false;
    }
    st7920i_to_panel(canvas, &box);
    const uint8_t *dots = st7920i_row_dots(canvas, st7920i_row(canvas, box.top));
    return (dots[box.left / 8] & st7920i_dot_bit(box.left)) != 0;
}
