/* A glyph on its side or upside down. It is drawn upright, while the canvas is turned to it. */
#include "../canvas/turner.h"
#include "st7920gfx/glyph.h"

/* Turns the canvas, its clip and the pen by a quarter, so that they keep their place on the panel.
 * Four turns change nothing. */
static void turn(st7920_canvas *canvas, st7920_pen *pen)
{
    const uint8_t last = canvas->orientation & ST7920I_SWAP ? canvas->last_y : canvas->last_x;
    if (!st7920i_box_is_empty(&canvas->clip)) { /* reversed, it might wrap round and be whole */
        const st7920i_range across = canvas->clip.x;
        canvas->clip.x = canvas->clip.y;
        canvas->clip.y.first = (uint8_t)(last - across.last);
        canvas->clip.y.last = (uint8_t)(last - across.first);
    }
    canvas->orientation = st7920i_turned(canvas->orientation);
    const int16_t x = pen->x;
    pen->x = pen->y;
    pen->y = (int16_t)st7920i_shifted(last + 1, ~x);
}

void st7920_canvas_draw_turned_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code,
                                     st7920_rotation rotation)
{
    canvas->turner = &st7920i_canvas_turner;
    for (uint8_t turns = 0; turns < 4; turns++) {
        if (turns == rotation % 4U) {
            st7920_canvas_draw_glyph(canvas, pen, code);
        }
        turn(canvas, pen);
    }
}
