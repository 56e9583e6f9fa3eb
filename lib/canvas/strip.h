/* The innermost loop of a blit: a strip of the source, one or two bytes wide. */
#ifndef ST7920I_STRIP_H
#define ST7920I_STRIP_H

#include "../cpu/address.h"
#include "surface.h"

/* A further ink, which writes the 0 bits too. */
enum {
    ST7920I_INK_OPAQUE = 3
};

typedef struct st7920i_strip {
    st7920i_address source;
    uint8_t *target; /* the start of the first row */
    unsigned source_stride, fold;
    unsigned columns; /* the dots to draw, with the leftmost as bit 15 */
    int x;            /* of that dot; a strip of one byte may begin up to 7 off the left edge */
    st7920i_small rows, later; /* before the fold, and past it */
    st7920i_small stride, ink;
} st7920i_strip;

#ifdef ST7920I_AVR_ASSEMBLY
#include "strip_avr.h"
#else

#define ST7920I_STRIP_BITS ST7920I_LANE_BITS

/* How many bytes of a source row a loop reads. Where no dot of the second is wanted, it may be past
 * the end of the source; the loop for either width then reads the first again. */
typedef enum st7920i_strip_width {
    ST7920I_ONE_BYTE,
    ST7920I_TWO_BYTES,
    ST7920I_EITHER_WIDTH
} st7920i_strip_width;

/* The loop is made for its last two arguments, which must be constants. */
ST7920I_INLINE void st7920i_ink_lanes(st7920i_strip strip, unsigned shift,
                                      st7920i_strip_width width, st7920i_small ink)
{
    const ST7920I_COLD unsigned source_stride = strip.source_stride;
    const ST7920I_COLD unsigned fold = strip.fold;
    ST7920I_COLD st7920i_small later = strip.later;
    const ST7920I_COLD unsigned second_byte =
        width == ST7920I_TWO_BYTES ? 1 : strip.columns >> 7 & 1;
    unsigned columns = strip.columns;
    if (width == ST7920I_ONE_BYTE) {
        columns >>= 8;
        shift += ST7920I_LANE_BITS - 8;
    }
    const st7920i_pair cover = (st7920i_pair)((st7920i_pair)columns << shift);
    const unsigned invert = strip.ink == ST7920_INK_SET ? ~0U : 0;
    const uint8_t *end = strip.target + st7920i_times(strip.rows, strip.stride);
    ST7920I_KEEP(shift);
    ST7920I_KEEP(columns);
    for (;; strip.source += source_stride) {
        unsigned bits = st7920i_byte(strip.source);
        if (width != ST7920I_ONE_BYTE) {
            bits <<= 8;
            ST7920I_KEEP(bits);
            bits |= st7920i_byte(strip.source + second_byte);
        }
        bits = (ink == ST7920I_INK_OPAQUE ? bits ^ invert : bits) & columns;
        const st7920i_pair dots = (st7920i_pair)((st7920i_pair)bits << shift);
        /* The second lane may be the next row's or a mark; it is then written back as it was. */
        if (ink == ST7920I_INK_OPAQUE) {
            st7920i_ink_pair(strip.target, cover, ST7920_INK_SET);
            st7920i_ink_pair(strip.target, dots, ST7920_INK_XOR);
        } else {
            st7920i_ink_pair(strip.target, dots, ink);
        }
        strip.target += strip.stride;
        if (strip.target == end) {
            if (later == 0) {
                return;
            }
            strip.target -= fold;
            end = strip.target + st7920i_times(later, strip.stride);
            later = 0;
        }
    }
}

ST7920I_INLINE void st7920i_ink_any_width(st7920i_strip strip, unsigned shift, st7920i_small ink)
{
    const bool may_be_wide = ST7920I_STRIP_BITS > 8;
    if (may_be_wide && ST7920I_FOR_SIZE && ink != ST7920I_INK_OPAQUE) {
        st7920i_ink_lanes(strip, shift, ST7920I_EITHER_WIDTH, ink);
    } else if (may_be_wide && (strip.columns & 0x80) != 0) {
        st7920i_ink_lanes(strip, shift, ST7920I_TWO_BYTES, ink);
    } else {
        st7920i_ink_lanes(strip, shift, ST7920I_ONE_BYTE, ink);
    }
}

/* `in_ram` and `opaque` must be constants. */
ST7920I_INLINE void st7920i_ink_strip(st7920i_strip strip, bool in_ram, bool opaque)
{
    (void)in_ram;
    /* Off the edge, the first lane of a pair is shifted out altogether. */
    if (strip.x >= 0) {
        strip.target = (uint8_t *)st7920i_lane_at(strip.target, (st7920i_small)strip.x);
        strip.x %= ST7920I_LANE_BITS;
    }
    const unsigned shift = (unsigned)(ST7920I_LANE_BITS - strip.x);
    if (opaque) {
        st7920i_ink_any_width(strip, shift, ST7920I_INK_OPAQUE);
    } else {
        ST7920I_FOR_EACH_INK(strip.ink, st7920i_ink_any_width, strip, shift);
    }
}

#endif

#endif
