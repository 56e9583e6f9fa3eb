#include "picture.h"

#include "marks.h"
#include "memory.h"
#include "orientation.h"

/* A column of the picture's bytes at a time, from left to right. Each falls across two of the
 * canvas's bytes, of which `target` is the second. */
void st7920i_picture_ink(const st7920_canvas *canvas, const st7920i_picture *picture)
{
    const st7920i_u8 ink = canvas->ink;
    const st7920i_u8 stride = canvas->stride;
    const st7920i_u8 fold_row = canvas->fold_row;
    uint8_t *target = st7920i_touch(canvas, &picture->seen);

    const int column = st7920i_shifted(picture->seen.x.first, ~picture->x) + 1;
    const int row = st7920i_shifted(picture->seen.y.first, ~picture->y) + 1;
    const unsigned bytes_before = (unsigned)(picture->leftward ? 7 - column : column) / 8;
    st7920i_address source = picture->bits + (st7920i_address)row * picture->stride + bytes_before;
    const st7920i_u8 skipped = (st7920i_u8)column % 8;
    if (picture->seen.x.first % 8 > skipped) {
        target++;
    }
    const st7920i_u8 shifter = st7920i_high_bit((st7920i_u8)((unsigned)picture->x - 1));
    uint8_t shown = st7920i_dots_from(skipped);
    for (unsigned more = skipped + (unsigned)(picture->seen.x.last - picture->seen.x.first);;
         more -= 8, shown = UINT8_MAX) {
        if (more < 8) {
            shown &= st7920i_dots_to((st7920i_u8)more);
        }
        st7920i_address from = source;
        uint8_t *to = target++;
        for (st7920i_u8 y = picture->seen.y.first;; from += picture->stride) {
            uint8_t dots = st7920i_byte(from);
            if (picture->lsb_first) {
                dots = st7920i_mirrored(dots);
            }
            if (picture->inverted) {
                dots = (uint8_t)~dots;
            }
            const unsigned pair = (unsigned)(uint8_t)(dots & shown) * shifter;
            const uint8_t before = (uint8_t)(pair >> 8);
            *to = st7920i_inked(*to, (uint8_t)pair, ink);
            if (before != 0) {
                to[-1] = st7920i_inked(to[-1], before, ink);
            }
            if (y == picture->seen.y.last) {
                break;
            }
            to = st7920i_step_down(to, ++y, stride, fold_row);
        }
        if (more < 8) {
            return;
        }
        source += picture->leftward ? (st7920i_address)-1 : 1;
    }
}

void st7920i_picture_draw(st7920_canvas *canvas, st7920i_picture *picture)
{
    if ((canvas->orientation | picture->enlargement) != 0) {
        canvas->turner->draw_picture(canvas, picture);
    } else {
        st7920i_picture_ink(canvas, picture);
    }
}
