/* Fills in an 8x8 pattern. */
#include "fill.h"
#include "marks.h"
#include "memory.h"
#include "orientation.h"

/* The pattern's dots for every byte of row y of the panel. */
static uint8_t pattern_byte(const st7920_canvas *canvas, uint8_t y)
{
    if (canvas->orientation & ST7920I_REVERSE_Y) {
        y = (uint8_t)(canvas->last_y - y);
    }
    uint8_t dots = canvas->pattern[y % 8];
    if (canvas->orientation & ST7920I_SWAP) {
        const st7920i_u8 column = st7920i_high_bit(y);
        for (uint8_t row = 0; row < 8; row++) {
            dots = (uint8_t)(dots << 1 | ((canvas->pattern[row] & column) != 0));
        }
    }
    if (canvas->orientation & ST7920I_REVERSE_X) {
        /* It now starts at the right edge, which need not end a byte. */
        dots = (uint8_t)(st7920i_mirrored(dots) * 0x0101U >> (canvas->last_x + 1U) % 8);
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
    uint8_t patterns[8];
    for (uint8_t y = box.y.first; y <= box.y.last; y++) {
        if (y - box.y.first < 8) {
            patterns[y % 8] = pattern_byte(canvas, y);
        }
        const uint8_t pattern = patterns[y % 8];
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
