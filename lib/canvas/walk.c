#include "walk.h"

#include "clip.h"
#include "turn.h"

uint16_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor, uint16_t *remainder)
{
    uint32_t value = (uint32_t)a * b + c;
#if defined(__AVR__) || defined(__ARM_ARCH_6M__)
    if (value < divisor) {
        *remainder = (uint16_t)value;
        return 0;
    }
    /* The quotient enters at the bottom as the dividend leaves at the top. */
    const uint32_t half = ((uint32_t)divisor << 16) / 2;
    for (st7920i_small bits = 16; bits != 0; bits--) {
        value = value >= half ? (value - half) * 2 + 1 : value * 2;
    }
    *remainder = (uint16_t)(value >> 16);
    return (uint16_t)value;
#else
    *remainder = (uint16_t)(value % divisor);
    return (uint16_t)(value / divisor);
#endif
}

void st7920i_walk_skip(st7920i_walk *walk, uint16_t steps)
{
    const uint16_t most = (uint16_t)(walk->major - 1);
    uint16_t used;
    const uint16_t aside =
        st7920i_muldiv(steps, walk->minor, (uint16_t)(most - walk->slack), walk->major, &used);
    const uint16_t across = walk->steep ? aside : steps;
    walk->slack = (uint16_t)(most - used);
    walk->x = st7920i_shifted(walk->x, (int16_t)(walk->leftward ? 0U - across : across));
    walk->y = st7920i_shifted(walk->y, (int16_t)(walk->steep ? steps : aside));
}

enum {
    MOVE_RIGHT = 1,
    MOVE_LEFT = 2,
    MOVE_DOWN = 4
};

ST7920I_INLINE void ink_walk(st7920_canvas *canvas, const st7920i_walk *walk, uint8_t ink)
{
    const st7920i_small sideways = walk->leftward ? MOVE_LEFT : MOVE_RIGHT;
    const st7920i_small straight = walk->steep ? MOVE_DOWN : sideways;
    const unsigned minor = walk->minor;
    const unsigned major = walk->major;
    unsigned slack = walk->slack;
    st7920i_small steps = (st7920i_small)walk->steps;
    st7920i_small x = (st7920i_small)walk->x;
    st7920i_small row = st7920i_row(canvas, (st7920i_small)walk->y);
    uint8_t *byte = st7920i_row_dots(canvas, row) + x / 8;
    st7920i_lane *mark = st7920i_row_marks(canvas, row) + x / 16;
    st7920i_small dot = st7920i_dot_bit(x);
    st7920i_lane row_bit = st7920i_lane_bit(row);
    const st7920i_small stride = canvas->stride;
    for (;;) {
        st7920i_ink_byte(byte, dot, ink);
        *mark |= row_bit;
        if (steps-- == 0) {
            return;
        }
        st7920i_small moves = straight;
        if (slack < minor) {
            slack += major;
            moves = sideways | MOVE_DOWN;
        }
        slack -= minor;
        if (moves & MOVE_RIGHT) {
            dot >>= 1;
            if (dot == 0) {
                dot = 0x80;
                byte++;
                x ^= 8;
                mark += !(x & 8);
            }
        } else if (moves & MOVE_LEFT) {
            dot = (uint8_t)(dot << 1);
            if (dot == 0) {
                dot = 0x01;
                byte--;
                mark -= !(x & 8);
                x ^= 8;
            }
        }
        if (moves & MOVE_DOWN) {
            byte += stride;
            row_bit = (st7920i_lane)(row_bit << 1);
            if (row_bit == 0) {
                row_bit = 1;
                mark += canvas->columns;
                row = (st7920i_small)((row | (ST7920I_LANE_BITS - 1)) + 1);
                if (row == canvas->fold) {
                    byte -= ST7920I_FOLD_BYTES;
                }
            }
        }
    }
}

void st7920i_walk_draw(st7920_canvas *canvas, st7920i_walk *walk)
{
    if (canvas->orientation != 0) {
        canvas->turner->turn_walk(canvas, walk);
    }
    const uint8_t ink = canvas->ink;
#ifdef __OPTIMIZE_SIZE__
    ink_walk(canvas, walk, ink);
#else
    ST7920I_WITH_INK(ink, ink_walk, canvas, walk);
#endif
}
