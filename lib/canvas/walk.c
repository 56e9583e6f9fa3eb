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

/* Where a walk has got to: what it needs for every dot. */
typedef struct tip {
    uint8_t *byte;
    st7920i_small dot;
    st7920i_mark row_bit;
} tip;

/* And what it needs less often. */
typedef struct course {
    const st7920_canvas *canvas;
    st7920i_mark *mark;
    ptrdiff_t stride;    /* negative going up */
    st7920i_small odd;   /* all ones in the second byte of a word */
    st7920i_small group; /* of rows */
} course;

/* Leaves `dot` 0 at the end of the byte. */
ST7920I_INLINE void next_dot(tip *at)
{
    at->dot /= 2;
    ST7920I_KEEP(at->dot);
}

ST7920I_INLINE void next_byte(tip *at, ST7920I_COLD course *way)
{
    at->dot = 0x80;
    at->byte++;
    way->odd = (st7920i_small)~way->odd;
    if (way->odd == 0) {
        way->mark++;
    }
}

ST7920I_INLINE void next_row(tip *at, ST7920I_COLD course *way)
{
    const ptrdiff_t stride = way->stride;
    if (stride < 0) {
        at->row_bit /= 2;
        ST7920I_KEEP(at->row_bit);
        if (at->row_bit == 0) {
            at->row_bit = (st7920i_mark)1 << (ST7920I_MARK_ROWS - 1);
            way->mark -= way->canvas->columns;
            if (ST7920I_HALF_GROUPS == 1 || way->group-- == ST7920I_HALF_GROUPS) {
                at->byte += way->canvas->fold;
            }
        }
        at->byte += stride;
    } else {
        at->byte += stride;
        at->row_bit = (st7920i_mark)(at->row_bit * 2);
        ST7920I_KEEP(at->row_bit);
        if (at->row_bit == 0) {
            at->row_bit = 1;
            way->mark += way->canvas->columns;
            if (ST7920I_HALF_GROUPS == 1 || ++way->group == ST7920I_HALF_GROUPS) {
                at->byte -= way->canvas->fold;
            }
        }
    }
}

/* Each pass of the outer loop takes the dots that share a row and a byte, and so a mark. */
ST7920I_INLINE void ink_walk(const st7920_canvas *canvas, const st7920i_walk *walk,
                             st7920i_small is_steep, st7920i_small with_ink)
{
    const ST7920I_COLD st7920i_small steep = is_steep;
    const ST7920I_COLD st7920i_small ink = with_ink;
    const st7920i_small x = (st7920i_small)walk->x;
    const st7920i_small row = st7920i_row(canvas, (st7920i_small)walk->y);
    const st7920i_spot spot = st7920i_spot_of(canvas, row);
    tip at = {spot.dots + (st7920i_small)(x / 8), st7920i_dot_bit(x), spot.bit};
    ST7920I_COLD course way;
    way.canvas = canvas;
    way.mark = spot.marks + (st7920i_small)(x / 16);
    way.stride = walk->upward ? -canvas->stride : canvas->stride;
    way.odd = (st7920i_small)(x & 8 ? ~0U : 0);
    if (ST7920I_HALF_GROUPS > 1) {
        way.group = row / ST7920I_MARK_ROWS;
    }
    const ST7920I_COLD unsigned minor = walk->minor;
    const ST7920I_COLD unsigned refill = (unsigned)walk->major - walk->minor;
    unsigned slack = walk->slack;
    st7920i_small dots_left = (st7920i_small)(walk->steps + 1);
    for (;;) {
        *way.mark |= at.row_bit;
        for (;;) {
            st7920i_ink_byte(at.byte, at.dot, ink);
            if (!ST7920I_FOR_SIZE) {
                ST7920I_HIDE(at.byte); /* or the byte is loaded and stored apart from the ink */
            }
            dots_left--;
            ST7920I_KEEP(dots_left);
            if (dots_left == 0) {
                return;
            }
            const unsigned step = minor;
            if (slack < step) {
                slack += refill;
                next_dot(&at);
                if (at.dot == 0) {
                    next_byte(&at, &way);
                }
            } else {
                slack -= step;
                if (!steep) {
                    next_dot(&at);
                    if (at.dot != 0) {
                        continue;
                    }
                    next_byte(&at, &way);
                    break;
                }
            }
            next_row(&at, &way);
            break;
        }
    }
}

void st7920i_walk_draw(st7920_canvas *canvas, st7920i_walk *walk)
{
    if (canvas->orientation != 0) {
        canvas->turner->turn_walk(canvas, walk);
    }
    ST7920I_STRUCT_POINTER(walk);
    const st7920i_small ink = canvas->ink;
    if (ST7920I_FOR_SIZE) {
        ink_walk(canvas, walk, walk->steep, ink);
    } else if (walk->steep) {
        ST7920I_FOR_EACH_INK(ink, ink_walk, canvas, walk, true);
    } else {
        ST7920I_FOR_EACH_INK(ink, ink_walk, canvas, walk, false);
    }
}
