/* Fills in an 8x8 pattern. */
#include "fill.h"
#include "marks.h"
#include "memory.h"
#include "orientation.h"

/* The pattern's dots for a byte of a row of the panel. */
static uint8_t pattern_byte(const st7920_canvas *canvas, uint8_t y)
{
    if (canvas->orientation == 0) {
        return canvas->pattern[y % 8];
    }
    uint8_t dots = 0;
    for (uint8_t x = 0; x < 8 && x <= canvas->last_x; x++) {
        st7920i_box dot = {{x, x}, {y, y}};
        st7920i_box_from_panel(canvas, &dot);
        if (canvas->pattern[dot.y.first % 8] & st7920i_high_bit(dot.x.first)) {
            dots |= (uint8_t)st7920i_high_bit(x);
        }
    }
    return dots;
}

static void fill_in_pattern(st7920_canvas *canvas, int left, int top, int right, int bottom)
{
    if (canvas->pattern == NULL) {
        st7920i_fill(canvas, left, top, right, bottom);
        return;
    }
    st7920i_box box = canvas->clip;
    if (!st7920i_range_cut(&box.y, top, bottom) || !st7920i_range_cut(&box.x, left, right)) {
        return;
    }
    st7920i_box_to_panel(canvas, &box);
    st7920i_touch(canvas, &box);
    for (uint8_t y = box.y.first; y <= box.y.last; y++) {
        const uint8_t pattern = pattern_byte(canvas, y);
        uint8_t *byte = st7920i_row_dots(canvas, (uint8_t)(y - canvas->band_top));
        const uint8_t *const last = byte + box.x.last / 8;
        uint8_t dots = pattern & st7920i_dots_from(box.x.first);
        for (byte += box.x.first / 8; byte != last; byte++, dots = pattern) {
            *byte = st7920i_inked(*byte, dots, canvas->ink);
        }
        *byte = st7920i_inked(*byte, dots & st7920i_dots_to(box.x.last), canvas->ink);
    }
}

void st7920_canvas_set_pattern(st7920_canvas *canvas, const uint8_t rows[8])
{
    canvas->pattern = rows;
    canvas->fill = fill_in_pattern;
}
