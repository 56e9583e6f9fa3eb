#include "strips.h"

#include "marks.h"

void st7920i_flash_strip(const st7920_canvas *canvas, const st7920i_image *image, unsigned columns)
{
    st7920i_draw_strip(canvas, image, columns, false, false);
}

void st7920i_draw_strips(const st7920_canvas *canvas, const st7920i_image *image,
                         st7920i_strip_function *draw)
{
    st7920i_box seen;
    ST7920I_STRUCT_POINTER(image);
    if (!st7920i_cut_image(canvas, image, &seen)) {
        return;
    }
    const st7920i_small hidden_rows = (st7920i_small)(seen.top - image->y);
    const st7920i_small hidden = (st7920i_small)(seen.left - image->x);
    st7920i_image part;
    part.bits =
        image->bits + (st7920i_offset)hidden_rows * image->stride + (st7920i_small)(hidden / 8);
    part.stride = image->stride;
    part.x = (int16_t)(seen.left - (int)(hidden % 8));
    part.y = seen.top;
    part.height = (uint8_t)(seen.bottom + 1 - seen.top);
    st7920i_mark_box(canvas, &seen);

    /* The first strip begins on a byte of the source, and so may have hidden dots. */
    unsigned columns = st7920i_dot_bit(hidden) * 0x200U - 1;
    for (st7920i_small remaining = (st7920i_small)(seen.right + 1 - part.x);; columns = 0xFFFFU) {
        st7920i_small width = part.x < 0 ? 8 : ST7920I_STRIP_BITS;
        width = width < remaining ? width : remaining;
        draw(canvas, &part, columns & st7920i_leftmost(width));
        remaining = (st7920i_small)(remaining - width);
        if (remaining == 0) {
            return;
        }
        part.bits += width / 8;
        part.x = (int16_t)(part.x + (int)width);
    }
}
