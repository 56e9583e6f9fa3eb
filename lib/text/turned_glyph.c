/* A glyph on its side or upside down. It is drawn upright, while the canvas is turned to it. */
#include "../canvas/turner.h"
#include "st7920gfx/glyph.h"

uint8_t st7920_canvas_draw_turned_glyph(st7920_canvas *canvas, int16_t x, int16_t y,
                                        const st7920_glyph_style *style, uint32_t code,
                                        st7920_rotation rotation)
{
    const st7920i_box clip = canvas->clip;
    const uint8_t orientation = canvas->orientation;
    canvas->turner = &st7920i_canvas_turner;
    for (uint8_t turns = rotation % 4U; turns != 0; turns--) {
        /* What was x from the left is now y from the bottom. An empty clip stays so. */
        const uint8_t last = canvas->orientation & ST7920I_SWAP ? canvas->last_y : canvas->last_x;
        const st7920i_range across = canvas->clip.x;
        const int16_t down = (int16_t)st7920i_shifted(last + 1, ~x);
        canvas->clip.x = canvas->clip.y;
        canvas->clip.y.first = (uint8_t)(last - across.last);
        canvas->clip.y.last = (uint8_t)(last - across.first);
        canvas->orientation = st7920i_turned(canvas->orientation);
        x = y;
        y = down;
    }
    const uint8_t advance = st7920_canvas_draw_glyph(canvas, x, y, style, code);
    canvas->clip = clip;
    canvas->orientation = orientation;
    return advance;
}
