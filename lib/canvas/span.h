/* The innermost loops of solid fills. */
#ifndef ST7920I_SPAN_H
#define ST7920I_SPAN_H

#include "marks.h"

/* Inks one or more whole bytes, which only XOR has to read. Returns the byte after them. */
ST7920I_INLINE uint8_t *st7920i_ink_whole_bytes(uint8_t *byte, st7920i_small count,
                                                st7920i_small ink)
{
    if (ink == ST7920_INK_XOR) {
        do {
            *byte = (uint8_t) ~*byte;
            byte++;
        } while (--count != 0);
    } else {
        const uint8_t dots = (uint8_t)(ink - ST7920_INK_CLEAR); /* all ones for SET */
        do {
            *byte = dots;
            byte++;
            ST7920I_KEEP(byte);
        } while (--count != 0);
    }
    return byte;
}

/* Where a lane is a byte, marks and dots each take a loop. */
ST7920I_INLINE void st7920i_span_of_bytes(st7920i_spot spot, st7920i_small left,
                                          st7920i_small right, st7920i_small ink)
{
    const st7920i_small word = left / 16;
    st7920i_mark_across(spot.marks + word, (st7920i_small)(right / 16 + 1 - word), spot.bit);
    uint8_t *byte = spot.dots + (st7920i_small)(left / 8);
    st7920i_small more = (st7920i_small)(right / 8 - left / 8);
    st7920i_small dots = st7920i_lane_from(left);
    if (more != 0) {
        st7920i_ink_byte(byte++, dots, ink);
        dots = UINT8_MAX;
        if (--more != 0) {
            byte = st7920i_ink_whole_bytes(byte, more, ink);
        }
    }
    st7920i_ink_byte(byte, dots & st7920i_lane_to(right), ink);
}

/* Inks and marks a word, and `more` after it. */
ST7920I_INLINE void st7920i_ink_words(st7920i_lane *word, st7920i_mark *mark, st7920i_mark bit,
                                      st7920i_small more, st7920i_small first_dots,
                                      st7920i_small last_dots, st7920i_small ink)
{
    if (more == 0) {
        last_dots &= first_dots;
    } else {
        st7920i_ink_lane(word, first_dots, ink);
        for (;;) {
            *mark |= bit;
            mark++;
            word++;
            ST7920I_KEEP(mark);
            ST7920I_HIDE(word); /* or a call of memset may stand in for these few stores */
            if (--more == 0) {
                break;
            }
            st7920i_ink_lane(word, ST7920I_FULL_LANE, ink);
        }
    }
    *mark |= bit;
    st7920i_ink_lane(word, last_dots, ink);
}

/* Where it is a word, one loop does both. */
ST7920I_INLINE void st7920i_span_of_words(st7920i_spot spot, st7920i_small left,
                                          st7920i_small right, st7920i_small ink)
{
    st7920i_mark *const mark = spot.marks + left / 16;
    st7920i_lane *const word = st7920i_lane_at(spot.dots, left);
    const st7920i_small more = (st7920i_small)(right / 16 - left / 16);
    const st7920i_small first_dots = st7920i_lane_from(left);
    const st7920i_small last_dots = st7920i_lane_to(right);
    ST7920I_FOR_EACH_INK(ink, st7920i_ink_words, word, mark, spot.bit, more, first_dots, last_dots);
}

/* Inks and marks dots `left` to `right` of a row. */
ST7920I_INLINE void st7920i_draw_span(st7920i_spot spot, st7920i_small left, st7920i_small right,
                                      st7920i_small ink)
{
    if (ST7920I_LANE_BITS == 8) {
        st7920i_span_of_bytes(spot, left, right, ink);
    } else {
        st7920i_span_of_words(spot, left, right, ink);
    }
}

/* Inks the same dots in `rows` rows of one half: of a lane, or of a byte if `size` is 1.
 * Returns the same place in the row after them. */
ST7920I_INLINE uint8_t *st7920i_ink_down(void *top, size_t size, st7920i_small stride,
                                         st7920i_small rows, st7920i_small dots, st7920i_small ink)
{
    uint8_t *bytes = (uint8_t *)top;
    if (sizeof(st7920i_lane) == 1) {
        do {
            st7920i_ink_byte(bytes, dots, ink);
            bytes += stride;
            ST7920I_KEEP(bytes);
        } while (--rows != 0);
        return bytes;
    }
    /* Going up lets one register both count and address. */
    const unsigned extent = st7920i_times(rows, stride);
    ptrdiff_t offset = (ptrdiff_t)(extent - stride);
    do {
        if (size == 1) {
            st7920i_ink_byte(bytes + offset, dots, ink);
        } else {
            st7920i_ink_lane((st7920i_lane *)(void *)(bytes + offset), dots, ink);
        }
        offset -= (ptrdiff_t)stride;
    } while (offset >= 0);
    return bytes + extent;
}

#endif
