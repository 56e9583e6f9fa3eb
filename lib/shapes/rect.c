/* Shapes whose sides follow the axes. */
#include "rect.h"

#include "st7920gfx/shapes.h"

static st7920i_i16 last_of(st7920i_i16 start, st7920i_i16 length)
{
    return st7920i_near((st7920i_i24)start + length - 1);
}

void st7920i_draw_border(st7920_canvas *canvas, st7920i_area *area, uint8_t thickness)
{
    /* Each side takes its dots from what the others have left. */
    for (unsigned sides = 4U * thickness;
         sides != 0 && area->left <= area->right && area->top <= area->bottom; sides--) {
        st7920i_area side = *area;
        switch (sides % 4) {
        case 0:
            side.bottom = area->top++;
            break;
        case 3:
            side.top = area->bottom--;
            break;
        case 2:
            side.right = area->left++;
            break;
        default:
            side.left = area->right--;
        }
        st7920i_fill(canvas, &side);
    }
}

static void fill(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height,
                 bool patterned)
{
    const st7920i_area area = {x, last_of(x, width), y, last_of(y, height), patterned};
    st7920i_fill(canvas, &area);
}

void st7920_canvas_draw_pixel(st7920_canvas *canvas, int16_t x, int16_t y)
{
    const st7920i_area dot = {x, x, y, y, false};
    st7920i_fill(canvas, &dot);
}

void st7920_canvas_draw_hline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width)
{
    fill(canvas, x, y, width, 1, false);
}

void st7920_canvas_draw_vline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t height)
{
    fill(canvas, x, y, 1, height, false);
}

void st7920_canvas_fill_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    fill(canvas, x, y, width, height, true);
}

void st7920_canvas_draw_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    st7920i_area area = {x, last_of(x, width), y, last_of(y, height), false};
    st7920i_draw_border(canvas, &area, 1);
}
