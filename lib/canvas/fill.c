#include "fill.h"

#include "../cpu/build.h"
#include "marks.h"
#include "memory.h"
#include "orientation.h"

#if !ST7920_SMALL
#include "../fast/boxes.h"
#endif

/* A column of bytes at a time. */
static void ink_box(const st7920_canvas *canvas, const st7920i_box *box)
{
#if !ST7920_SMALL
    if (st7920i_fast_box(canvas, box)) {
        return;
    }
#endif
    uint8_t *column = st7920i_touch(canvas, box);
    const st7920i_u8 ink = canvas->ink;
    const st7920i_u8 stride = canvas->stride;
    const st7920i_u8 fold_row = canvas->fold_row;
    st7920i_u8 x = box->x.first;
    for (uint8_t dots = st7920i_dots_from(x);; dots = UINT8_MAX, x++) {
        x |= 7;
        if (x >= box->x.last) {
            dots &= st7920i_dots_to(box->x.last);
        }
        uint8_t *byte = column++;
        for (st7920i_u8 y = box->y.first;; byte = st7920i_step_down(byte, ++y, stride, fold_row)) {
            *byte = st7920i_inked(*byte, dots, ink);
            if (y == box->y.last) {
                break;
            }
        }
        if (x >= box->x.last) {
            return;
        }
    }
}

void st7920i_fill(st7920_canvas *canvas, int left, int top, int right, int bottom)
{
    const st7920i_box *clip = &canvas->clip;
    top = top > clip->y.first ? top : clip->y.first;
    bottom = bottom < clip->y.last ? bottom : clip->y.last;
    left = left > clip->x.first ? left : clip->x.first;
    right = right < clip->x.last ? right : clip->x.last;
    if (top > bottom || left > right) {
        return;
    }
    st7920i_box box = {{(uint8_t)left, (uint8_t)right}, {(uint8_t)top, (uint8_t)bottom}};
    if (canvas->orientation != 0) {
        canvas->turner->box_to_panel(canvas, &box);
    }
    ink_box(canvas, &box);
}
