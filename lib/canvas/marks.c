#include "marks.h"

#include "memory.h"
#include "orientation.h"

uint8_t *st7920i_touch(const st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->orientation != 0) {
        st7920i_box_to_panel(canvas, box);
    }
    const st7920i_u8 top = box->y.first = (uint8_t)(box->y.first - canvas->band_top);
    const st7920i_u8 bottom = box->y.last = (uint8_t)(box->y.last - canvas->band_top);
    const st7920i_u8 first_word = box->x.first / 16;
    const st7920i_u8 words = (st7920i_u8)(box->x.last / 16U + 1 - first_word);

    uint8_t rows = (uint8_t)-st7920i_low_bit(top);
    for (st7920i_u8 row = top; row <= bottom; row++, rows = UINT8_MAX) {
        row |= ST7920I_GROUP_ROWS - 1;
        if (row >= bottom) {
            rows &= (uint8_t)(2 * st7920i_low_bit(bottom) - 1);
        }
        uint8_t *mark = st7920i_row_marks(canvas, row) + first_word;
        st7920i_u8 left = words;
        do {
            *mark++ |= rows;
        } while (--left != 0);
    }
    return st7920i_row_dots(canvas, top);
}
