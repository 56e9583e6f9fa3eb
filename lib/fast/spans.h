/* Inking bytes, lanes and spans.
 *
 * A loop that is inlined once for ST7920_INK_SET and once for any ink spares the usual ink the
 * tests in these. */
#ifndef ST7920I_FAST_SPANS_H
#define ST7920I_FAST_SPANS_H

#include "../cpu/lanes.h"
#include "panel.h"

ST7920I_ALWAYS_INLINE void st7920i_ink_byte(uint8_t *byte, st7920i_u8 dots, st7920i_u8 ink)
{
    if (ink == ST7920_INK_SET) {
        *byte |= (uint8_t)dots;
    } else if (ink == ST7920_INK_CLEAR) {
        *byte &= (uint8_t)~dots;
    } else {
        *byte ^= (uint8_t)dots;
    }
}

/* These two return the next word or lane. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_ink_word(uint8_t *word, unsigned dots, st7920i_u8 ink)
{
    if (ink == ST7920_INK_SET) {
        return st7920i_word_change(word, 0, dots, 0);
    }
    return ink == ST7920_INK_CLEAR ? st7920i_word_change(word, dots, 0, 0)
                                   : st7920i_word_change(word, 0, 0, dots);
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_ink_lane(uint8_t *lane, st7920i_lane dots, st7920i_u8 ink)
{
    if (ink == ST7920_INK_SET) {
        return st7920i_lane_change(lane, 0, dots, 0);
    }
    return ink == ST7920_INK_CLEAR ? st7920i_lane_change(lane, dots, 0, 0)
                                   : st7920i_lane_change(lane, 0, 0, dots);
}

/* The lanes of a span: how far into a row they start, how many follow the first, and the dots in
 * the outer two. */
typedef struct st7920i_span {
    st7920i_u8 offset, more;
    st7920i_lane head, tail;
} st7920i_span;

ST7920I_ALWAYS_INLINE st7920i_span st7920i_span_of(st7920i_u8 left, st7920i_u8 right)
{
    const st7920i_u8 first = left / ST7920I_LANE_DOTS;
    return (st7920i_span){(st7920i_u8)(first * ST7920I_LANE_BYTES),
                          (st7920i_u8)(right / ST7920I_LANE_DOTS - first), st7920i_lane_from(left),
                          st7920i_lane_to(right)};
}

/* Inks and marks dots of the panel, given the start of their row. It goes by words, as marks do. */
ST7920I_ALWAYS_INLINE void st7920i_ink_span(const st7920i_row *row, st7920i_u8 left,
                                            st7920i_u8 right, st7920i_u8 ink)
{
#ifdef __AVR__
    /* AVR cannot index, so it steps pointers. */
    const uint8_t first = left / 16;
    uint8_t more = (uint8_t)(right / 16 - first);
    const uint8_t bit = row->bit;
    uint8_t *word = row->dots + (uint8_t)(2 * first);
    uint8_t *mark = row->marks + first;
    unsigned dots = st7920i_word_from(left);
    if (more != 0) {
        do {
            word = st7920i_ink_word(word, dots, ink);
            mark = st7920i_put_byte(mark, *mark | bit);
            dots = UINT16_MAX;
        } while (--more != 0);
    }
    st7920i_ink_word(word, dots & st7920i_word_to(right), ink);
    *mark |= bit;
#else
    st7920i_u8 word = left / 16;
    const st7920i_u8 last = right / 16;
    unsigned dots = st7920i_word_from(left);
    for (;; word++) {
        row->marks[word] |= (uint8_t)row->bit;
        if (word == last) {
            break;
        }
        st7920i_ink_word(row->dots + 2 * word, dots, ink);
        dots = UINT16_MAX;
    }
    st7920i_ink_word(row->dots + 2 * word, dots & st7920i_word_to(right), ink);
#endif
}

#endif
