#include "picture_runs.h"

#include "fill.h"

enum {
    LONGEST_RUN = 64 /* squares, so that no run is 2^15 dots long */
};

static bool is_on(const st7920i_picture *picture, st7920i_u8 x, st7920i_u8 y)
{
    const unsigned column = (uint16_t)(x - (unsigned)picture->x);
    const st7920i_address byte =
        picture->bits + (uint16_t)(y - (unsigned)picture->y) * picture->stride + column / 8;
    uint8_t dots = st7920i_byte(byte);
    if (picture->inverted) {
        dots = (uint8_t)~dots;
    }
    if (picture->to_mask != 0) {
        dots &= st7920i_byte(byte + picture->to_mask);
    }
    return (dots & st7920i_high_bit((st7920i_u8)(picture->lsb_first ? ~column : column))) != 0;
}

/* A short run is off the canvas modulo 2^16 if it truly is. */
static void fill_run(st7920_canvas *canvas, const st7920i_picture *picture, st7920i_u8 first,
                     st7920i_u8 last, st7920i_u8 y)
{
    const st7920i_u8 size = (st7920i_u8)(picture->enlargement + 1);
    const int top = st7920i_shifted(picture->origin_y, (int)((unsigned)y * size));
    const int left = st7920i_shifted(picture->origin_x, (int)((unsigned)first * size));
    const int right = st7920i_shifted(picture->origin_x, (int)((unsigned)last * size));
    st7920i_fill(canvas, left, top, st7920i_shifted(right, picture->enlargement),
                 st7920i_shifted(top, picture->enlargement));
}

void st7920i_picture_fill_runs(st7920_canvas *canvas, const st7920i_picture *picture)
{
    st7920i_u8 y = picture->seen.y.first;
    do {
        st7920i_u8 x = picture->seen.x.first;
        st7920i_u8 length = 0;
        do {
            const bool on = is_on(picture, x, y);
            length = (st7920i_u8)(length + on);
            if (length != 0 && (!on || x == picture->seen.x.last || length == LONGEST_RUN)) {
                const st7920i_u8 last = (st7920i_u8)(x - !on);
                fill_run(canvas, picture, (st7920i_u8)(last + 1 - length), last, y);
                length = 0;
            }
        } while (x++ != picture->seen.x.last);
    } while (y++ != picture->seen.y.last);
}
