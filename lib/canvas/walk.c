#include "walk.h"

#include "clip.h"
#include "muldiv.h"
#include "turn.h"

void st7920i_walk_skip(st7920i_walk *walk, uint16_t steps)
{
    ST7920I_STRUCT_POINTER(walk);
    const uint32_t aside =
        st7920i_muldiv(steps, walk->minor, (uint16_t)(walk->major - 1 - walk->slack), walk->major);
    uint16_t across = steps;
    uint16_t down = st7920i_quotient(aside);
    if (walk->steep) {
        across = down;
        down = steps;
    }
    walk->slack = (uint16_t)(walk->major - 1 - st7920i_remainder(aside));
    walk->x = st7920i_shifted(walk->x, (int16_t)across);
    walk->y = st7920i_shifted(walk->y, (int16_t)(walk->upward ? 0U - down : down));
}

ST7920I_INLINE void ink_walk(const st7920_canvas *canvas, const st7920i_walk *walk, bool steep,
                             st7920i_small ink)
{
    const bool upward = walk->upward;
    const unsigned minor = walk->minor;
    const unsigned major = walk->major;
    unsigned slack = walk->slack;
    st7920i_small dots_left = (st7920i_small)(walk->steps + 1);
    st7920i_small x = (st7920i_small)walk->x;
    st7920i_small row = st7920i_row(canvas, (st7920i_small)walk->y);
    st7920i_small dot = st7920i_dot_bit(x);
    const ptrdiff_t stride = upward ? -canvas->stride : canvas->stride;
    /* Each pass takes the rows that share their marks, and so never crosses the fold. */
    for (;;) {
        const st7920i_spot spot = st7920i_spot_of(canvas, row);
        uint8_t *byte = spot.dots + x / 8;
        st7920i_mark *mark = st7920i_mark_at(spot, x);
        st7920i_mark row_bit = st7920i_row_bit(spot.row);
        for (;;) {
            st7920i_ink_byte(byte, dot, ink);
            *mark |= row_bit;
            if (--dots_left == 0) {
                return;
            }
            const bool aside = slack < minor;
            slack -= minor;
            if (aside) {
                slack += major;
            }
            if (aside || !steep) {
                dot /= 2;
                if (dot == 0) {
                    dot = 0x80;
                    byte++;
                    if (x & 8) {
                        mark += ST7920I_COLUMN_MARKS;
                    }
                    x = (st7920i_small)(x + 8);
                }
            }
            if (aside || steep) {
                row_bit = upward ? row_bit / 2 : (st7920i_mark)(row_bit * 2);
                if (row_bit == 0) {
                    break;
                }
                byte += stride;
            }
        }
        row = (st7920i_small)((row | (ST7920I_MARK_ROWS - 1)) +
                              (upward ? 0U - ST7920I_MARK_ROWS : 1));
    }
}

void st7920i_walk_draw(st7920_canvas *canvas, st7920i_walk *walk)
{
    if (canvas->orientation != 0) {
        canvas->turner->turn_walk(canvas, walk);
    }
    ST7920I_STRUCT_POINTER(walk);
    const st7920i_small ink = canvas->ink;
#ifdef __OPTIMIZE_SIZE__
    ink_walk(canvas, walk, walk->steep, ink);
#else
    if (walk->steep) {
        ST7920I_FOR_EACH_INK(ink, ink_walk, canvas, walk, true);
    } else {
        ST7920I_FOR_EACH_INK(ink, ink_walk, canvas, walk, false);
    }
#endif
}
