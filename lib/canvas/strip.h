/* The innermost loop of a blit: a strip of the source, one lane wide, from top to bottom. */
#ifndef ST7920I_STRIP_H
#define ST7920I_STRIP_H

#include "address.h"
#include "surface.h"

/* Further inks, which write the 0 bits too. */
enum {
    ST7920I_OPAQUE_SET = 4 | ST7920_INK_SET,
    ST7920I_OPAQUE_CLEAR = 4 | ST7920_INK_CLEAR
};

typedef struct st7920i_strip {
    st7920i_address source;
    unsigned source_stride;
    uint8_t *row_dots; /* the row of the canvas on which it starts */
    int x;             /* of its leftmost dot, which may be up to a lane off the left edge */
    st7920i_small stride;
    st7920i_small rows, rows_past_fold;
    st7920i_small columns; /* the dots to draw, as a number with the leftmost on top */
    st7920i_small ink;
} st7920i_strip;

#if defined(__AVR__) && defined(__AVR_HAVE_MUL__) && !defined(__AVR_XMEGA__)
#include "strip_avr.h"
#else

/* A lane's second byte is `wide` bytes after its first: 0 where reading on could leave the source. */
ST7920I_INLINE void st7920i_ink_rows(const st7920i_strip *strip, st7920i_address source,
                                     uint8_t *target, st7920i_small rows, st7920i_pair shifter,
                                     st7920i_small ink)
{
    const bool opaque = ink >= ST7920I_OPAQUE_SET;
    const st7920i_small columns = strip->columns;
    const st7920i_small invert = strip->ink == ST7920I_OPAQUE_SET ? columns : 0;
    const size_t wide = (uint8_t)columns != 0;
    const size_t source_stride = strip->source_stride;
    const size_t stride = strip->stride;
    st7920i_small cover[2];
    st7920i_split((st7920i_pair)(columns * shifter), cover);
    for (;; source += source_stride, target += stride) {
        st7920i_lane *lanes = (st7920i_lane *)(void *)target;
        st7920i_small bits = st7920i_byte(source);
        if (sizeof *lanes == 2) {
            bits = (st7920i_small)(bits << 8 | st7920i_byte(source + wide));
        }
        bits &= columns;
        st7920i_small dots[2];
        st7920i_split((st7920i_pair)((opaque ? bits ^ invert : bits) * shifter), dots);
        /* The second lane may be the next row's or a mark; it is then written back as it was. */
        if (opaque) {
            lanes[0] = (st7920i_lane)((lanes[0] | cover[0]) ^ dots[0]);
            lanes[1] = (st7920i_lane)((lanes[1] | cover[1]) ^ dots[1]);
        } else {
            st7920i_ink_lane(&lanes[0], dots[0], ink);
            st7920i_ink_lane(&lanes[1], dots[1], ink);
        }
        if (--rows == 0) {
            return;
        }
    }
}

ST7920I_INLINE void st7920i_ink_strip(const st7920i_strip *strip)
{
    /* Off the left edge, the first lane of the pair is shifted out altogether. */
    const unsigned x = (unsigned)strip->x;
    const unsigned shift = strip->x < 0 ? ST7920I_LANE_BITS - x : ST7920I_LANE_BITS - x % ST7920I_LANE_BITS;
    const st7920i_pair shifter = (st7920i_pair)((st7920i_pair)1 << shift);
    uint8_t *target = (uint8_t *)st7920i_lane_at(strip->row_dots, strip->x < 0 ? 0 : (st7920i_small)x);
    st7920i_address source = strip->source;
    for (st7920i_small rows = strip->rows, later = strip->rows_past_fold;; rows = later, later = 0) {
        if (strip->ink >= ST7920I_OPAQUE_SET) {
            st7920i_ink_rows(strip, source, target, rows, shifter, ST7920I_OPAQUE_SET);
        } else {
            ST7920I_FOR_EACH_INK(strip->ink, st7920i_ink_rows, strip, source, target, rows, shifter);
        }
        if (later == 0) {
            return;
        }
        source += (st7920i_offset)rows * strip->source_stride;
        target += (ptrdiff_t)(rows * strip->stride) - ST7920I_FOLD_BYTES;
    }
}

#endif

#endif
