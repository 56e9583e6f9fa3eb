#include "fill.h"

#include "marks.h"
#include "memory.h"

void st7920i_fill_box(st7920_canvas *canvas, st7920i_box *box)
{
    uint8_t *column = st7920i_touch(canvas, box);
    column += box->x.first / 8;
    st7920i_u8 more = (st7920i_u8)(box->x.last / 8 - box->x.first / 8);
    for (uint8_t dots = st7920i_dots_from(box->x.first);; dots = UINT8_MAX, column++) {
        if (more == 0) {
            dots &= st7920i_dots_to(box->x.last);
        }
        uint8_t *byte = column;
        for (st7920i_u8 row = box->y.first;; byte += st7920i_step_to_row(canvas, ++row)) {
            *byte = st7920i_inked(*byte, dots, canvas->ink);
            if (row == box->y.last) {
                break;
            }
        }
        if (more-- == 0) {
            return;
        }
    }
}

void st7920i_fill(st7920_canvas *canvas, const st7920i_area *area)
{
    st7920i_box box;
    if (!st7920i_area_clip(canvas, area, &box)) {
        return;
    }
    if (area->patterned && canvas->pattern != NULL) {
        canvas->fill(canvas, &box);
    } else {
        st7920i_fill_box(canvas, &box);
    }
}

void st7920i_fill_background(st7920_canvas *canvas, const st7920i_area *area)
{
    if (canvas->ink != ST7920_INK_XOR) {
        canvas->ink ^= ST7920_INK_CLEAR;
        st7920i_fill(canvas, area);
        canvas->ink ^= ST7920_INK_CLEAR;
    }
}
