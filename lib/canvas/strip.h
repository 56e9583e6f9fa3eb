/* The innermost loop of a blit: a strip of the source, one lane wide, down one half. */
#ifndef ST7920I_STRIP_H
#define ST7920I_STRIP_H

#include "address.h"
#include "surface.h"

/* A further ink, which writes the 0 bits too. */
enum {
    ST7920I_INK_OPAQUE = 3
};

typedef struct st7920i_strip {
    st7920i_address source;
    uint8_t *row_dots;
    unsigned source_stride;
    int x; /* of its leftmost dot, which may be less than a lane off the left edge */
    st7920i_small stride, rows;
    st7920i_small columns; /* the dots to draw, as a number with the leftmost on top */
    st7920i_small invert;  /* for the opaque ink: all ones, unless the 1 bits are to go off */
} st7920i_strip;

/* The loop is made for its last two arguments, which must be constants. */
#ifdef ST7920I_AVR_ASSEMBLY
#include "strip_avr.h"
#else

/* `second_byte` is 1, or 0 to leave the right half of a lane unread. */
ST7920I_INLINE void st7920i_ink_lanes(st7920i_strip strip, size_t second_byte, st7920i_small ink)
{
    /* Off the left edge, the first lane of the pair is shifted out altogether. */
    unsigned shift = (unsigned)(ST7920I_LANE_BITS - strip.x);
    uint8_t *target = strip.row_dots;
    if (strip.x >= 0) {
        shift = ST7920I_LANE_BITS - (unsigned)strip.x % ST7920I_LANE_BITS;
        target = (uint8_t *)st7920i_lane_at(target, (st7920i_small)strip.x);
    }
    st7920i_small cover[2];
    st7920i_split((st7920i_pair)((st7920i_pair)strip.columns << shift), cover);
    for (;; strip.source += strip.source_stride, target += strip.stride) {
        st7920i_lane *lanes = (st7920i_lane *)(void *)target;
        st7920i_small bits = st7920i_byte(strip.source);
        if (sizeof *lanes == 2) {
            bits = (st7920i_small)(bits << 8 | st7920i_byte(strip.source + second_byte));
        }
        bits = (ink == ST7920I_INK_OPAQUE ? bits ^ strip.invert : bits) & strip.columns;
        st7920i_small dots[2];
        st7920i_split((st7920i_pair)((st7920i_pair)bits << shift), dots);
        /* The second lane may be the next row's or a mark; it is then written back as it was. */
        if (ink == ST7920I_INK_OPAQUE) {
            lanes[0] = (st7920i_lane)((lanes[0] | cover[0]) ^ dots[0]);
            lanes[1] = (st7920i_lane)((lanes[1] | cover[1]) ^ dots[1]);
        } else {
            st7920i_ink_lane(&lanes[0], dots[0], ink);
            st7920i_ink_lane(&lanes[1], dots[1], ink);
        }
        if (--strip.rows == 0) {
            return;
        }
    }
}

ST7920I_INLINE void st7920i_ink_strip(st7920i_strip strip, bool in_ram, st7920i_small ink)
{
    /* Where no dot of a lane's second byte is wanted, it may be past the end of the source. */
    const bool wide = (uint8_t)strip.columns != 0;
    (void)in_ram;
#ifndef __OPTIMIZE_SIZE__
    if (!wide) {
        strip.columns &= 0xFF00U;
        st7920i_ink_lanes(strip, 0, ink);
        return;
    }
#endif
    st7920i_ink_lanes(strip, wide, ink);
}

#endif

#endif
