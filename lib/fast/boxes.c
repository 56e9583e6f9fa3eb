#include "boxes.h"

#if !ST7920_SMALL

void st7920i_ink_span(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 y, st7920i_u8 right)
{
    const st7920i_row row = st7920i_row_at(canvas, y);
    const st7920i_span span = st7920i_span_of(left, right);
    if (canvas->ink == ST7920_INK_SET) {
        st7920i_row_ink_span(&row, &span, ST7920_INK_SET);
    } else {
        st7920i_row_ink_span(&row, &span, canvas->ink);
    }
}

/* A box is drawn by groups of rows, each of which has one mark a word and lies on one side of the
 * fold. `last` counts its last row from the top of the present group. This is the bit that follows
 * that of its last row in the group, which is 0 if it has overflowed. */
ST7920I_ALWAYS_INLINE st7920i_u8 end_bit(st7920i_u8 last)
{
    return (st7920i_u8)(last < ST7920I_GROUP_ROWS ? 2 * st7920i_low_bit(last) : 0x100);
}

ST7920I_ALWAYS_INLINE st7920i_u8 from_group(const st7920_canvas *canvas, st7920i_u8 top,
                                            st7920i_u8 bottom)
{
    return (st7920i_u8)((st7920i_u8)(top - canvas->band_top) % ST7920I_GROUP_ROWS + bottom - top);
}

ST7920I_ALWAYS_INLINE void ink_column(const st7920_canvas *canvas, st7920i_row row, st7920i_u8 last,
                                      uint8_t dot, st7920i_u8 ink)
{
    const st7920i_u8 stride = canvas->stride;
    for (;; last = (st7920i_u8)(last - ST7920I_GROUP_ROWS)) {
        const st7920i_u8 end = end_bit(last);
        *row.marks |= (uint8_t)(end - row.bit);
        do {
            st7920i_ink_byte(row.dots, dot, ink);
            row.dots += stride;
            row.bit = (st7920i_u8)(row.bit * 2);
        } while (row.bit != end);
        if (last < ST7920I_GROUP_ROWS) {
            return;
        }
        st7920i_row_enter_group(&row, canvas);
    }
}

void st7920i_ink_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                        st7920i_u8 bottom)
{
    st7920i_row row = st7920i_row_at(canvas, top);
    row.dots += (st7920i_u8)(x / 8);
    row.marks += (st7920i_u8)(x / 16);
    const st7920i_u8 last = from_group(canvas, top, bottom);
    const uint8_t dot = (uint8_t)st7920i_high_bit(x);
    if (canvas->ink == ST7920_INK_SET) {
        ink_column(canvas, row, last, dot, ST7920_INK_SET);
    } else {
        ink_column(canvas, row, last, dot, canvas->ink);
    }
}

ST7920I_NEVER_INLINE uint8_t *st7920i_mark_box(const st7920_canvas *canvas, st7920i_u8 left,
                                               st7920i_u8 top, st7920i_u8 right, st7920i_u8 bottom)
{
    const st7920i_row row = st7920i_row_at(canvas, top);
    const st7920i_u8 first = left / 16;
    const st7920i_u8 words = (st7920i_u8)(right / 16 - first + 1);
    uint8_t *marks = row.marks + first;
    uint8_t rows = (uint8_t)-row.bit;
    st7920i_u8 line = (st7920i_u8)((top - canvas->band_top) | (ST7920I_GROUP_ROWS - 1));
    const st7920i_u8 last = (st7920i_u8)(bottom - canvas->band_top);
    for (;;) {
        if (line >= last) {
            rows &= (uint8_t)(2 * st7920i_low_bit(last) - 1);
        }
        st7920i_u8 word = words;
        uint8_t *mark = marks;
        do {
            mark = st7920i_put_byte(mark, *mark | rows);
        } while (--word != 0);
        if (line >= last) {
            return row.dots;
        }
        marks += (st7920i_u8)(canvas->stride / 2);
        if (++line == canvas->fold_row) {
            marks -= ST7920I_FOLD_MARKS;
        }
        line |= ST7920I_GROUP_ROWS - 1;
        rows = UINT8_MAX;
    }
}

ST7920I_ALWAYS_INLINE void ink_rows(uint8_t *dots, const st7920i_span *span, st7920i_u8 stride,
                                    st7920i_u8 count, st7920i_u8 ink)
{
    const uint16_t head = span->head;
    const uint16_t tail = span->tail;
    if (span->more == 0) {
        do {
            st7920i_ink_word((uint16_t *)(void *)dots, head & tail, ink);
            dots += stride;
        } while (--count != 0);
        return;
    }
    const st7920i_u8 length = (st7920i_u8)(2 * span->more);
    do {
        uint16_t *const first = (uint16_t *)(void *)dots;
        uint16_t *word = (uint16_t *)(void *)(dots + length);
        st7920i_ink_word(word, tail, ink);
        while (--word != first) {
            st7920i_ink_word(word, UINT16_MAX, ink);
        }
        st7920i_ink_word(word, head, ink);
        dots = (uint8_t *)word + stride;
    } while (--count != 0);
}

static ST7920I_NEVER_INLINE void ink_half(const st7920_canvas *canvas, uint8_t *dots,
                                          const st7920i_span *span, st7920i_u8 count)
{
    if (canvas->ink == ST7920_INK_SET) {
        ink_rows(dots, span, canvas->stride, count, ST7920_INK_SET);
    } else if (canvas->ink == ST7920_INK_CLEAR) {
        ink_rows(dots, span, canvas->stride, count, ST7920_INK_CLEAR);
    } else {
        ink_rows(dots, span, canvas->stride, count, ST7920_INK_XOR);
    }
}

void st7920i_ink_block(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom)
{
    const st7920i_span span = st7920i_span_of(left, right);
    const st7920i_u8 column = (st7920i_u8)(2 * span.first);
    const st7920i_u8 past_fold = st7920i_rows_past_fold(canvas, top, bottom);
    const st7920i_u8 rows = (st7920i_u8)(bottom - top + 1 - past_fold);
    ink_half(canvas, st7920i_mark_box(canvas, left, top, right, bottom) + column, &span, rows);
    if (past_fold != 0) {
        ink_half(canvas, canvas->dots + ST7920I_FOLDED_WIDTH / 8 + column, &span, past_fold);
    }
}

#endif
