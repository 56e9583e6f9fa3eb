#include "orientation.h"

static void swap_axes(const st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->orientation & ST7920I_SWAP) {
        *box = (st7920i_box){{box->y.first, box->y.last}, {box->x.first, box->x.last}};
    }
}

static void reverse(st7920i_range *range, uint8_t last)
{
    const uint8_t first = range->first;
    range->first = (uint8_t)(last - range->last);
    range->last = (uint8_t)(last - first);
}

static void reverse_axes(const st7920_canvas *canvas, st7920i_box *box)
{
    const uint8_t orientation = canvas->orientation;
    if (orientation & ST7920I_REVERSE_X) {
        reverse(&box->x, canvas->last_x);
    }
    if (orientation & ST7920I_REVERSE_Y) {
        reverse(&box->y, canvas->last_y);
    }
}

void st7920i_box_to_panel(const st7920_canvas *canvas, st7920i_box *box)
{
    swap_axes(canvas, box);
    reverse_axes(canvas, box);
}

void st7920i_box_from_panel(const st7920_canvas *canvas, st7920i_box *box)
{
    reverse_axes(canvas, box);
    swap_axes(canvas, box);
}

void st7920i_canvas_reach(const st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->rows == 0) {
        st7920i_box_make_empty(box);
        return;
    }
    const uint8_t bottom = (uint8_t)(canvas->band_top + canvas->rows - 1);
    box->x.first = 0;
    box->x.last = canvas->last_x;
    box->y.first = canvas->band_top;
    box->y.last = bottom < canvas->last_y ? bottom : canvas->last_y;
    st7920i_box_from_panel(canvas, box);
}
