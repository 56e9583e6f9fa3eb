#include "blit.h"

#include "strips.h"
#include "turn.h"

static void ram_strip(const st7920_canvas *canvas, const st7920i_image *image, unsigned columns)
{
    st7920i_draw_strip(canvas, image, columns, true, false);
}

static void opaque_ram_strip(const st7920_canvas *canvas, const st7920i_image *image,
                             unsigned columns)
{
    st7920i_draw_strip(canvas, image, columns, true, true);
}

static void opaque_flash_strip(const st7920_canvas *canvas, const st7920i_image *image,
                               unsigned columns)
{
    st7920i_draw_strip(canvas, image, columns, false, true);
}

st7920i_strip_function *st7920i_strip_for(const st7920_canvas *canvas, const st7920i_image *image)
{
    const bool in_ram = st7920i_is_in_ram(image->bits);
    if (image->opaque && canvas->ink != ST7920_INK_XOR) {
        return in_ram ? opaque_ram_strip : opaque_flash_strip;
    }
    return in_ram ? ram_strip : st7920i_flash_strip;
}

void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
    } else {
        st7920i_draw_strips(canvas, image, st7920i_strip_for(canvas, image));
    }
}
