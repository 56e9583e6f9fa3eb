/* Setting a canvas up, and its state. */
#include <string.h>

#include "clip.h"
#include "lines.h"
#include "marks.h"
#include "turn.h"

/* Not a const object, which would take RAM on AVR. */
ST7920I_INLINE void make_empty(st7920i_box *box)
{
    box->left = box->top = 1;
    box->right = box->bottom = 0;
}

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
    if (canvas->rows == 0) {
        make_empty(&box);
    } else if (canvas->orientation != 0) {
        canvas->turner->from_panel(canvas, &box);
    }
    return box;
}

st7920_status st7920_canvas_init(st7920_canvas *canvas, const st7920_canvas_config *config)
{
    /* Until all is well it holds no rows, so that a caller who ignores an error draws nothing. */
    memset(canvas, 0, sizeof *canvas);
    ST7920I_STRUCT_POINTER(canvas);
    canvas->clip.left = 1;
    canvas->marks = canvas->dots = (uint8_t *)canvas;

    ST7920I_STRUCT_POINTER(config);
    unsigned width = config->width;
    unsigned height = config->height;
    if ((width | height) == 0) {
        width = 128;
        height = 64;
    }
    st7920i_small rows = config->band_rows;
    uint16_t *const memory = config->memory;
    if (!st7920i_panel_is_valid((uint16_t)width, (uint16_t)height) || memory == NULL ||
        rows > ST7920I_HALF_ROWS) {
        return ST7920_ERROR_ARGUMENT;
    }
    const bool banded = rows != 0;
    const st7920i_small last_x = (st7920i_small)(width - 1);
    const st7920i_small columns = (st7920i_small)(last_x / 16 + 1);
    rows = (st7920i_small)(banded ? rows : height);
    const st7920i_small mark_rows = rows > ST7920I_HALF_ROWS ? 4 : 2;
    if (config->memory_words <= (size_t)columns * (st7920i_small)(rows + mark_rows)) {
        return ST7920_ERROR_SPACE;
    }
    canvas->clip.left = 0;
    canvas->banded = banded;
    canvas->clip.right = canvas->last_x = (uint8_t)last_x;
    canvas->clip.bottom = (uint8_t)(rows - 1);
    canvas->last_y = (uint8_t)(height - 1);
    canvas->columns = (uint8_t)columns;
    canvas->rows = (uint8_t)rows;
    canvas->stride = (uint8_t)(2 * columns);
    if (rows > ST7920I_HALF_ROWS && last_x < ST7920I_FOLDED_WIDTH) {
        canvas->stride = 2 * ST7920I_FOLDED_WIDTH / 8;
        canvas->fold = (2 * ST7920I_HALF_ROWS - 1) * ST7920I_FOLDED_WIDTH / 8;
    }
    /* The spare word lets the marks be aligned. */
    uint16_t *const end = memory + (size_t)rows * columns;
    canvas->marks = end + ((uintptr_t)end % sizeof(st7920i_mark) != 0);
    canvas->dots = (uint8_t *)memory;
    st7920_canvas_clear(canvas);
    return ST7920_OK;
}

void st7920_canvas_clear(st7920_canvas *canvas)
{
    st7920_canvas_mark_all(canvas);
    memset(canvas->dots, 0, (size_t)((uint8_t *)canvas->marks - canvas->dots));
}

void st7920_canvas_mark_all(st7920_canvas *canvas)
{
    size_t size = st7920i_marks_size(canvas);
    ST7920I_HIDE(size); /* a compiler that knows it to be small makes a slower memset of its own */
    memset(canvas->marks, 0xFF, size);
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
    canvas->clip = reachable_box(canvas);
    if (clip != NULL && !st7920i_cut_rect(clip, canvas->clip, &canvas->clip)) {
        make_empty(&canvas->clip);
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
    st7920i_box box = reachable_box(canvas);
    if (!st7920i_cut_rect(&dot, box, &box)) {
        return false;
    }
    st7920i_to_panel(canvas, &box);
    const uint8_t *dots = st7920i_row_dots(canvas, st7920i_row(canvas, box.top));
    return (dots[box.left / 8] & st7920i_dot_bit(box.left)) != 0;
}
