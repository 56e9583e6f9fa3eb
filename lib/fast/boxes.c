#include "boxes.h"

#if !ST7920_SMALL

/* The same span in 1 or more rows on one side of the fold. */
ST7920I_ALWAYS_INLINE void ink_lanes(uint8_t *lane, const st7920i_span *span, st7920i_u8 stride,
                                     st7920i_u8 rows, st7920i_u8 ink)
{
    const st7920i_lane head = span->head;
    const st7920i_lane tail = span->tail;
    const st7920i_u8 length = (st7920i_u8)(ST7920I_LANE_BYTES * span->more);
    const int8_t gap = (int8_t)(stride - length - ST7920I_LANE_BYTES);
    if (length == 0) {
        do {
            lane = st7920i_ink_lane(lane, head & tail, ink) + gap;
        } while (--rows != 0);
        return;
    }
    do {
        const uint8_t *const last = lane + length;
        lane = st7920i_ink_lane(lane, head, ink);
        while (lane != last) {
            lane = st7920i_unforeseen(st7920i_ink_lane(lane, ST7920I_FULL_LANE, ink));
        }
        lane = st7920i_ink_lane(lane, tail, ink) + gap;
    } while (--rows != 0);
}

static ST7920I_NEVER_INLINE void ink_rows(const st7920_canvas *canvas, uint8_t *row,
                                          const st7920i_span *span, st7920i_u8 rows)
{
    uint8_t *const lane = row + span->offset;
    if (canvas->ink == ST7920_INK_SET) {
        ink_lanes(lane, span, canvas->stride, rows, ST7920_INK_SET);
    } else if (canvas->ink == ST7920_INK_CLEAR) {
        ink_lanes(lane, span, canvas->stride, rows, ST7920_INK_CLEAR);
    } else {
        ink_lanes(lane, span, canvas->stride, rows, ST7920_INK_XOR);
    }
}

void st7920i_ink_block(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom)
{
    canvas = st7920i_as_base(canvas);
    const st7920i_span span = st7920i_span_of(left, right);
    const st7920i_u8 past_fold = st7920i_rows_past_fold(canvas, top, bottom);
    const st7920i_u8 first = left / 16;
    st7920i_mark_words(canvas, first, (st7920i_u8)(right / 16 - first), top, bottom);
    ink_rows(canvas, st7920i_dots_at(canvas, top), &span,
             (st7920i_u8)(bottom - top + 1 - past_fold));
    if (past_fold != 0) {
        ink_rows(canvas, st7920i_dots_past_fold(canvas), &span, past_fold);
    }
}

ST7920I_NEVER_INLINE void st7920i_ink_one_row(const st7920_canvas *canvas, st7920i_u8 left,
                                              st7920i_u8 y, st7920i_u8 right)
{
    st7920i_ink_row(st7920i_as_base(canvas), left, y, right);
}

void st7920i_ink_one_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                            st7920i_u8 bottom)
{
    st7920i_ink_column(st7920i_as_base(canvas), x, top, bottom);
}

/* st7920i_box_to_panel, inline. */
ST7920I_ALWAYS_INLINE st7920i_box box_on_panel(const st7920_canvas *canvas, st7920i_u8 left,
                                               st7920i_u8 top, st7920i_u8 right, st7920i_u8 bottom)
{
    const st7920i_u8 orientation = canvas->orientation;
    st7920i_box box = {{(uint8_t)left, (uint8_t)right}, {(uint8_t)top, (uint8_t)bottom}};
    if (orientation != 0) {
        if (orientation & ST7920I_SWAP) {
            box = (st7920i_box){{(uint8_t)top, (uint8_t)bottom}, {(uint8_t)left, (uint8_t)right}};
        }
        if (orientation & ST7920I_REVERSE_X) {
            box.x = (st7920i_range){(uint8_t)(canvas->last_x - box.x.last),
                                    (uint8_t)(canvas->last_x - box.x.first)};
        }
        if (orientation & ST7920I_REVERSE_Y) {
            box.y = (st7920i_range){(uint8_t)(canvas->last_y - box.y.last),
                                    (uint8_t)(canvas->last_y - box.y.first)};
        }
    }
    return box;
}

void st7920i_ink_turned_box(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                            st7920i_u8 right, st7920i_u8 bottom)
{
    const st7920i_box box = box_on_panel(canvas, left, top, right, bottom);
    if (!st7920i_fast_box(canvas, &box)) {
        st7920i_ink_block(canvas, box.x.first, box.y.first, box.x.last, box.y.last);
    }
}

/* Two columns at once, by groups of rows, each of which has one mark a word and lies on one side of
 * the fold. */
ST7920I_ALWAYS_INLINE void ink_sides(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                                     st7920i_u8 right, st7920i_u8 bottom, st7920i_u8 ink)
{
    st7920i_row row = st7920i_row_at(canvas, top);
    row.dots += (st7920i_u8)(left / 8);
    row.marks += (st7920i_u8)(left / 16);
    const st7920i_u8 bytes_apart = (st7920i_u8)(right / 8 - left / 8);
    const st7920i_u8 words_apart = (st7920i_u8)(right / 16 - left / 16);
    const st7920i_u8 left_dot = st7920i_high_bit(left);
    const st7920i_u8 right_dot = st7920i_high_bit(right);
    const st7920i_u8 stride = canvas->stride;
    /* The last row, counted from the top of the present group. */
    st7920i_u8 last =
        (st7920i_u8)((st7920i_u8)(top - canvas->band_top) % ST7920I_GROUP_ROWS + bottom - top);
    for (;; last = (st7920i_u8)(last - ST7920I_GROUP_ROWS)) {
        const st7920i_u8 end =
            (st7920i_u8)(last < ST7920I_GROUP_ROWS ? 2 * st7920i_low_bit(last) : 0x100);
        row.marks[0] |= (uint8_t)(end - row.bit);
        row.marks[words_apart] |= (uint8_t)(end - row.bit);
        do {
            st7920i_ink_byte(row.dots, left_dot, ink);
            st7920i_ink_byte(row.dots + bytes_apart, right_dot, ink);
            row.dots += stride;
            row.bit = (st7920i_u8)(row.bit * 2);
        } while (row.bit != end);
        if (last < ST7920I_GROUP_ROWS) {
            return;
        }
        st7920i_row_enter_group(&row, canvas);
    }
}

void st7920i_ink_frame(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom)
{
    if (canvas->orientation != 0) {
        const st7920i_box box = box_on_panel(canvas, left, top, right, bottom);
        left = box.x.first;
        right = box.x.last;
        top = box.y.first;
        bottom = box.y.last;
    }
    st7920i_ink_one_row(canvas, left, top++, right);
    st7920i_ink_one_row(canvas, left, bottom--, right);
    canvas = st7920i_as_base(canvas);
    if (canvas->ink == ST7920_INK_SET) {
        ink_sides(canvas, left, top, right, bottom, ST7920_INK_SET);
    } else {
        ink_sides(canvas, left, top, right, bottom, canvas->ink);
    }
}

#endif
