/* The blit kernel. It cuts an image into strips one lane wide and runs down each, so that the
 * shift and the masks are worked out once a strip. */
#include "blit.h"

#include "clip.h"
#include "strip.h"
#include "turn.h"

ST7920I_INLINE void widen(uint8_t *low, uint8_t *high, st7920i_range range)
{
    if (range.first < *low) {
        *low = (uint8_t)range.first;
    }
    if (range.last > *high) {
        *high = (uint8_t)range.last;
    }
}

void st7920i_blit_unmarked(st7920_canvas *canvas, const st7920i_image *image, st7920i_box *unmarked)
{
    if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
        return;
    }
    const st7920i_range across =
        st7920i_cut(image->x, image->width, canvas->clip.left, canvas->clip.right);
    if (ST7920I_IS_EMPTY(across)) {
        return;
    }
    const st7920i_range down =
        st7920i_cut(image->y, image->height, canvas->clip.top, canvas->clip.bottom);
    if (ST7920I_IS_EMPTY(down)) {
        return;
    }
    ST7920I_STRUCT_POINTER(unmarked);
    widen(&unmarked->left, &unmarked->right, across);
    widen(&unmarked->top, &unmarked->bottom, down);

    st7920i_strip strip;
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_small row = st7920i_row(canvas, down.first);
    const st7920i_small before_fold = (st7920i_small)(canvas->fold - 1 - row);
    strip.rows = (st7920i_small)(down.last - down.first);
    strip.rows_past_fold = 0;
    if (strip.rows > before_fold) {
        strip.rows_past_fold = (st7920i_small)(strip.rows - before_fold);
        strip.rows = before_fold;
    }
    strip.rows++;
    strip.row_dots = st7920i_row_dots(canvas, row);
    strip.stride = canvas->stride;
    strip.ink = canvas->ink;

    ST7920I_STRUCT_POINTER(image);
    if (image->opaque && strip.ink != ST7920_INK_XOR) {
        strip.ink |= ST7920I_OPAQUE_SET;
    }
    const st7920i_small hidden_columns = (st7920i_small)((int)across.first - image->x);
    const st7920i_small hidden_rows = (st7920i_small)((int)down.first - image->y);
    strip.source_stride = image->stride;
    strip.source = image->bits;
    strip.x = image->x;
    strip.columns = ST7920I_FULL_LANE;
    if ((hidden_columns | hidden_rows) != 0) {
        const st7920i_small lanes = hidden_columns / ST7920I_LANE_BITS;
        strip.source += (st7920i_offset)hidden_rows * strip.source_stride + lanes * sizeof(st7920i_lane);
        strip.x += (int)lanes * ST7920I_LANE_BITS;
        strip.columns = st7920i_all_but(hidden_columns % ST7920I_LANE_BITS);
    }
    for (;;) {
        const st7920i_small reach = (st7920i_small)((int)across.last - strip.x);
        if (reach < ST7920I_LANE_BITS) {
            strip.columns &= (st7920i_small)~(st7920i_all_but(reach) / 2);
        }
        st7920i_ink_strip(&strip);
        if (reach < ST7920I_LANE_BITS) {
            return;
        }
        strip.source += sizeof(st7920i_lane);
        strip.x += ST7920I_LANE_BITS;
        strip.columns = ST7920I_FULL_LANE;
    }
}

void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    st7920i_box unmarked;
    st7920i_nothing_unmarked(&unmarked);
    st7920i_blit_unmarked(canvas, image, &unmarked);
    st7920i_mark_box(canvas, &unmarked);
}
