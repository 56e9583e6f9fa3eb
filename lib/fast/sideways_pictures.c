#include "sideways_pictures.h"

#include "marking.h"
#include "spans.h"

#if !ST7920_SMALL

/* With bit 7 leftmost. */
ST7920I_ALWAYS_INLINE uint8_t read_byte(const st7920i_picture *picture, st7920i_address from)
{
    const uint8_t bits = st7920i_byte(from);
    return picture->lsb_first ? st7920i_mirrored(bits) : bits;
}

/* What shows of the row at y, which starts `skipped` bits into a byte, becomes a column of the
 * panel. */
static ST7920I_NEVER_INLINE void ink_row(const st7920_canvas *canvas,
                                         const st7920i_picture *picture, st7920i_address from,
                                         st7920i_u8 skipped, st7920i_u8 y, bool opaque)
{
    const st7920i_dot start = st7920i_dot_on_panel(canvas, picture->seen.x.first, (int)y);
    const st7920i_u8 column = (st7920i_u8)(st7920i_narrow(start.x) / 8);
    const st7920i_u8 dot = st7920i_high_bit(st7920i_narrow(start.x));
    const int8_t step = canvas->orientation & ST7920I_REVERSE_Y ? -1 : 1;
    const st7920i_u8 ink = canvas->ink;
    st7920i_u8 row = st7920i_narrow(start.y);
    st7920i_u8 more = (st7920i_u8)(picture->seen.x.last - picture->seen.x.first);
    for (st7920i_u8 bit = st7920i_high_bit(skipped);; bit = 0x80, from++) {
        const uint8_t mask =
            picture->to_mask != 0 ? read_byte(picture, from + picture->to_mask) : UINT8_MAX;
        const uint8_t ones = (uint8_t)(read_byte(picture, from) ^ -picture->inverted);
        const uint8_t written = (uint8_t)(opaque ? mask : mask & ones);
        do {
            if (written & bit) {
                st7920i_ink_byte(st7920i_dots_at(canvas, row) + column, dot,
                                 (st7920i_u8)(ones & bit ? ink : ink ^ ST7920_INK_CLEAR));
            }
            if (more-- == 0) {
                return;
            }
            row = (st7920i_u8)((int)row + step);
            bit /= 2;
        } while (bit != 0);
    }
}

void st7920i_ink_sideways_picture(const st7920_canvas *canvas, const st7920i_picture *picture,
                                  bool opaque)
{
    st7920i_box box = picture->seen;
    st7920i_box_to_panel(canvas, &box);
    st7920i_mark_box(canvas, box.x.first, box.y.first, box.x.last, box.y.last);

    const unsigned column = (uint16_t)(picture->seen.x.first - (unsigned)picture->x);
    st7920i_u8 y = picture->seen.y.first;
    st7920i_address from =
        picture->bits + (uint16_t)(y - (unsigned)picture->y) * picture->stride + column / 8;
    do {
        ink_row(canvas, picture, from, (st7920i_u8)(column % 8), y, opaque);
        from += picture->stride;
    } while (y++ != picture->seen.y.last);
}

#endif
