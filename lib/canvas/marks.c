#include "marks.h"

#include "memory.h"

uint8_t *st7920i_touch(const st7920_canvas *canvas, const st7920i_box *box)
{
    const st7920i_u8 column = box->x.first / 8;
    const st7920i_u8 words = (st7920i_u8)(box->x.last / 16U - column / 2U + 1);
    const st7920i_u8 top = (st7920i_u8)(box->y.first - canvas->band_top);
    const st7920i_u8 bottom = (st7920i_u8)(box->y.last - canvas->band_top);
    uint8_t *const corner = st7920i_row_dots(canvas, top) + column;

    uint8_t rows = (uint8_t)-st7920i_low_bit(top);
    st7920i_u8 row = top;
    do {
        row |= ST7920I_GROUP_ROWS - 1;
        if (row >= bottom) {
            rows &= (uint8_t)(2 * st7920i_low_bit(bottom) - 1);
        }
        uint8_t *mark = st7920i_row_marks(canvas, row) + (st7920i_u8)(column / 2);
        st7920i_u8 left = words;
        do {
            *mark++ |= rows;
        } while (--left != 0);
        rows = UINT8_MAX;
    } while (++row <= bottom);
    return corner;
}
