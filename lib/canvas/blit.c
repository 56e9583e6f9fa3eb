/* Cuts an image into strips one lane wide, so that the shift and the masks are worked out once a
 * strip. */
#include "blit.h"

#include "clip.h"
#include "marks.h"
#include "strip.h"
#include "turn.h"

/* Draws the rows of `seen`, the image's visible box, from `top` to the end of their half. */
ST7920I_NOINLINE static st7920i_small blit_half(const st7920_canvas *canvas, const st7920i_image *image,
                                       const st7920i_box *seen, st7920i_small top)
{
    st7920i_strips strips;
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_small row = st7920i_row(canvas, top);
    strips.rows = (st7920i_small)(st7920i_end_of_half(row, st7920i_row(canvas, seen->bottom)) + 1 - row);
    strips.stride = canvas->stride;
    strips.ink = canvas->ink;
    uint8_t *const row_dots = st7920i_row_dots(canvas, row);

    ST7920I_STRUCT_POINTER(image);
    if (image->opaque && strips.ink != ST7920_INK_XOR) {
        strips.ink |= ST7920I_OPAQUE_SET;
    }
    strips.source_stride = image->stride;
    const st7920i_small hidden_rows = (st7920i_small)((int)top - image->y);
    const st7920i_small hidden_columns = (st7920i_small)(seen->left - image->x);
    const st7920i_small hidden_lanes = hidden_columns / ST7920I_LANE_BITS;
    int x = image->x + (int)hidden_lanes * ST7920I_LANE_BITS;
    st7920i_address source = image->bits + (st7920i_offset)hidden_rows * image->stride +
                             hidden_lanes * sizeof(st7920i_lane);
    strips.columns = st7920i_all_but(hidden_columns % ST7920I_LANE_BITS);
    st7920i_small reach = (st7920i_small)(seen->right - x);
    for (; reach >= ST7920I_LANE_BITS; reach = (st7920i_small)(reach - ST7920I_LANE_BITS)) {
        st7920i_ink_strip(&strips, source, row_dots, x);
        source += sizeof(st7920i_lane);
        x += ST7920I_LANE_BITS;
        strips.columns = ST7920I_FULL_LANE;
    }
    strips.columns &= (st7920i_small) ~(st7920i_all_but(reach) / 2);
    st7920i_ink_strip(&strips, source, row_dots, x);
    return strips.rows;
}

void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    st7920i_box seen;
    if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
    } else if (st7920i_cut_box(image->x, image->y, image->width, image->height, &canvas->clip, &seen)) {
        st7920i_mark_box(canvas, &seen);
        for (st7920i_small top = seen.top; top <= seen.bottom;) {
            top = (st7920i_small)(top + blit_half(canvas, image, &seen, top));
        }
    }
}
