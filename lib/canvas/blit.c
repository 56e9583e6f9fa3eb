/* The blit kernel. It cuts an image into strips one lane wide and runs down each, so that the
 * shift and the masks are worked out once a strip. */
#include "blit.h"

#include "clip.h"
#include "turn.h"

enum {
    /* Further inks: one that writes the 0 bits too, and its inverse. */
    INK_OPAQUE = 3
};

typedef struct strip {
    st7920i_address source;
    unsigned source_stride;
    st7920i_small second_byte; /* 1, or 0 where reading on would leave the source row */
    uint8_t *target;
    st7920i_small target_stride;
    st7920i_lane columns; /* the source dots to draw */
    st7920i_lane invert;
    st7920i_pair shifter; /* multiplying by it moves them to their place in a pair */
} strip;

ST7920I_INLINE st7920i_lane read_lane(st7920i_address source, st7920i_small second_byte)
{
    if (sizeof(st7920i_lane) == 1) {
        return st7920i_byte(source);
    }
    return (st7920i_lane)(st7920i_byte(source) << 8 | st7920i_byte(source + second_byte));
}

/* Always rewrites two lanes. The second may be the next row's or the first mark, unchanged. */
ST7920I_INLINE void run_down(const strip *s, st7920i_small rows, uint8_t ink)
{
    st7920i_address source = s->source;
    uint8_t *target = s->target;
    st7920i_lane cover[2];
    st7920i_split((st7920i_pair)(s->columns * s->shifter), cover);
    for (;;) {
        st7920i_lane *lanes = st7920i_lanes(target);
        st7920i_lane bits = read_lane(source, s->second_byte);
        st7920i_lane dots[2];
        if (ink == INK_OPAQUE) {
            bits ^= s->invert;
        }
        st7920i_split((st7920i_pair)((st7920i_lane)(bits & s->columns) * s->shifter), dots);
        if (ink == INK_OPAQUE) {
            lanes[0] = (lanes[0] | cover[0]) ^ dots[0];
            lanes[1] = (lanes[1] | cover[1]) ^ dots[1];
        } else {
            st7920i_ink_lane(&lanes[0], dots[0], ink);
            st7920i_ink_lane(&lanes[1], dots[1], ink);
        }
        if (--rows == 0) {
            return;
        }
        source += s->source_stride;
        target += s->target_stride;
    }
}

void st7920i_panel_blit(st7920_canvas *canvas, const st7920i_image *image, st7920i_small left,
                        st7920i_small top, st7920i_small right, st7920i_small bottom)
{
    const st7920i_small last_column = (uint8_t)(right - (uint8_t)image->x);
    strip s;
    s.source_stride = image->stride;
    s.target_stride = canvas->stride;
    s.invert = canvas->ink == ST7920_INK_SET ? ST7920I_FULL_LANE : 0;
    do {
        const st7920i_small row = st7920i_row(canvas, top);
        st7920i_small rows = (st7920i_small)(bottom + 1 - top);
        rows = st7920i_rows_before_fold(canvas, row, rows);
        uint8_t *const dots = st7920i_row_dots(canvas, row);
        const st7920i_address bits =
            image->bits + (st7920i_offset)(uint8_t)(top - (uint8_t)image->y) * image->stride;
        st7920i_small x = left;
        for (;;) {
            const st7920i_small column = (uint8_t)(x - (uint8_t)image->x);
            const st7920i_small skipped = column % ST7920I_LANE_BITS;
            const st7920i_small start = (st7920i_small)(column - skipped);
            const st7920i_small reach = (st7920i_small)(last_column - start);
            s.source = bits + start / 8;
            s.second_byte = reach >= 8;
            s.columns = st7920i_dots_from(skipped);
            if (reach < ST7920I_LANE_BITS) {
                s.columns &= (st7920i_lane)~st7920i_dots_after(reach);
            }
            s.target = dots + x / ST7920I_LANE_BITS * sizeof(st7920i_lane);
            s.shifter = st7920i_pair_bit(
                (st7920i_small)(ST7920I_LANE_BITS + skipped - x % ST7920I_LANE_BITS));
            if (image->opaque && canvas->ink != ST7920_INK_XOR) {
                run_down(&s, rows, INK_OPAQUE);
            } else {
                ST7920I_WITH_INK(canvas->ink, run_down, &s, rows);
            }
            if (reach < ST7920I_LANE_BITS) {
                break;
            }
            x = (st7920i_small)(x + ST7920I_LANE_BITS - skipped);
        }
        top = (st7920i_small)(top + rows);
    } while (top <= bottom);
}

void st7920i_blit_unmarked(st7920_canvas *canvas, const st7920i_image *image, st7920i_box *unmarked)
{
    st7920i_range across;
    st7920i_range down;
    if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
        return;
    }
    if (!st7920i_cut_length(image->x, image->width, canvas->clip.left, canvas->clip.right,
                            &across) ||
        !st7920i_cut_length(image->y, image->height, canvas->clip.top, canvas->clip.bottom,
                            &down)) {
        return;
    }
    if (across.first < unmarked->left) {
        unmarked->left = (uint8_t)across.first;
    }
    if (across.last > unmarked->right) {
        unmarked->right = (uint8_t)across.last;
    }
    if (down.first < unmarked->top) {
        unmarked->top = (uint8_t)down.first;
    }
    if (down.last > unmarked->bottom) {
        unmarked->bottom = (uint8_t)down.last;
    }
    st7920i_panel_blit(canvas, image, across.first, down.first, across.last, down.last);
}

void st7920i_mark_unmarked(st7920_canvas *canvas, const st7920i_box *unmarked)
{
    st7920i_mark(canvas, unmarked->left, unmarked->top, unmarked->right, unmarked->bottom);
}

void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    st7920i_box unmarked;
    st7920i_nothing_unmarked(&unmarked);
    st7920i_blit_unmarked(canvas, image, &unmarked);
    st7920i_mark_unmarked(canvas, &unmarked);
}
