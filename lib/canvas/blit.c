#include "blit.h"

#include "strips.h"
#include "turn.h"

ST7920I_INLINE void transparent_strip(st7920i_strip strip, st7920i_small ink)
{
    if (st7920i_is_in_ram(strip.source)) {
        ST7920I_FOR_EACH_INK(ink, st7920i_ink_strip, strip, true);
    } else {
        ST7920I_FOR_EACH_INK(ink, st7920i_ink_strip, strip, false);
    }
}

static void transparent_half(const st7920_canvas *canvas, const st7920i_cutout *part)
{
    st7920i_draw_strips(canvas, part, canvas->ink, transparent_strip);
}

ST7920I_INLINE void opaque_strip(st7920i_strip strip, st7920i_small invert)
{
    strip.invert = invert;
    if (st7920i_is_in_ram(strip.source)) {
        st7920i_ink_strip(strip, true, ST7920I_INK_OPAQUE);
    } else {
        st7920i_ink_strip(strip, false, ST7920I_INK_OPAQUE);
    }
}

static void opaque_half(const st7920_canvas *canvas, const st7920i_cutout *part)
{
    st7920i_draw_strips(canvas, part, canvas->ink == ST7920_INK_SET ? ST7920I_FULL_LANE : 0,
                        opaque_strip);
}

void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    st7920i_cutout part;
    if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
    } else if (st7920i_cut_out(canvas, image, &part)) {
        const bool opaque = image->opaque && canvas->ink != ST7920_INK_XOR;
        st7920i_draw_halves(canvas, &part, opaque ? opaque_half : transparent_half);
    }
}
