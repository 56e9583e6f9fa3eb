#include "pictures.h"

#include "../cpu/window.h"
#include "marking.h"

#if !ST7920_SMALL

/* Some bytes of each row of a picture, on their way to the panel. */
typedef struct column {
    st7920i_address from; /* the lowest address in its top row */
    st7920i_address from_stride, to_mask;
    uint8_t *to;
    st7920i_bits shown;
    uint8_t x, bytes;
    uint8_t skipped; /* bits of a single byte that lie left of x */
    uint8_t stride, rows, rows_past_fold;
    uint8_t ink; /* SET if it is opaque */
    bool opaque, inverted;
    bool bits_reversed, bytes_reversed; /* in memory, from their order on the panel */
} column;

/* What a loop may take for granted. But for ANY, the bits are in order and have no mask. */
typedef enum kind {
    ONES_SET,     /* transparent, not inverted, and in ink SET */
    OPAQUE,       /* in any part of a column */
    OPAQUE_WHOLE, /* in all of the widest */
    ANY
} kind;

ST7920I_ALWAYS_INLINE st7920i_bits in_order(const column *c, st7920i_bits bits, st7920i_u8 bytes)
{
    if (c->bits_reversed) {
        bits = st7920i_bits_mirrored(bits, bytes);
    }
    if (bytes != 1) {
        return c->bytes_reversed ? st7920i_bytes_reversed(bits, bytes) : bits;
    }
    return c->skipped != 0 ? (uint8_t)(bits * st7920i_low_bit(c->skipped)) : bits;
}

ST7920I_ALWAYS_INLINE uint8_t *ink_any_row(const column *c, uint8_t *to, st7920i_address from,
                                           st7920i_u8 shifter, st7920i_u8 bytes)
{
    st7920i_bits mask = c->shown;
    if (c->to_mask != 0) {
        mask &= in_order(c, st7920i_bits_at(from + c->to_mask, bytes), bytes);
    }
    st7920i_bits ones = in_order(c, st7920i_bits_at(from, bytes), bytes);
    ones = (c->inverted ? ~ones : ones) & mask;
    if (c->ink == ST7920_INK_XOR) {
        return st7920i_window_ink(to, c->stride, shifter, bytes, 0, 0, ones);
    }
    return st7920i_window_ink(to, c->stride, shifter, bytes, c->opaque ? mask : ones,
                              c->ink == ST7920_INK_SET ? ones : 0, 0);
}

ST7920I_ALWAYS_INLINE void ink_rows(const column *c, st7920i_u8 bytes, kind sort)
{
    const st7920i_u8 shifter = st7920i_window_shifter(c->x);
    const st7920i_bits margin = st7920i_window_margin(c->x);
    const st7920i_bits shown = c->shown;
    const st7920i_bits inversion = c->inverted ? shown : 0;
    const st7920i_address from_stride = c->from_stride;
    const st7920i_u8 stride = c->stride;
    st7920i_address from = c->from;
    uint8_t *to = c->to;
    st7920i_u8 rows = c->rows;
    st7920i_u8 rows_past_fold = c->rows_past_fold;
    for (;;) {
        do {
            if (sort == ONES_SET) {
                const st7920i_bits ones = st7920i_bits_at(from, bytes) & shown;
                to = st7920i_window_ink(to, stride, shifter, bytes, 0, ones, 0);
            } else if (sort == OPAQUE) {
                const st7920i_bits ones = (st7920i_bits_at(from, bytes) & shown) ^ inversion;
                to = st7920i_window_ink(to, stride, shifter, bytes, shown, ones, 0);
            } else if (sort == OPAQUE_WHOLE) {
                const st7920i_bits ones = st7920i_bits_at(from, bytes) ^ inversion;
                to = st7920i_window_copy(to, stride, shifter, margin, ones);
            } else {
                to = ink_any_row(c, to, from, shifter, bytes);
            }
            from += from_stride;
        } while (--rows != 0);
        if (rows_past_fold == 0) {
            return;
        }
        to -= ST7920I_FOLD_BYTES;
        rows = rows_past_fold;
        rows_past_fold = 0;
    }
}

ST7920I_ALWAYS_INLINE void ink_by_width(const column *c, kind sort)
{
    if (c->bytes == 1) {
        ink_rows(c, 1, sort);
    } else if (c->bytes == 2 || ST7920I_MOST_BYTES == 2) {
        ink_rows(c, 2, sort);
    } else {
        ink_rows(c, ST7920I_MOST_BYTES, sort);
    }
}

static ST7920I_NEVER_INLINE void set_ones(const column *c)
{
    ink_by_width(c, ONES_SET);
}

static ST7920I_NEVER_INLINE void copy_part(const column *c)
{
    ink_by_width(c, OPAQUE);
}

static ST7920I_NEVER_INLINE void copy_whole(const column *c)
{
    ink_rows(c, ST7920I_MOST_BYTES, OPAQUE_WHOLE);
}

static ST7920I_NEVER_INLINE void ink_any(const column *c)
{
    ink_by_width(st7920i_as_base(c), ANY);
}

ST7920I_ALWAYS_INLINE void ink_column(const column *c)
{
    const bool as_stored =
        (c->bits_reversed | c->bytes_reversed | c->skipped) == 0 && c->to_mask == 0;
    if (as_stored && c->opaque) {
        if (c->shown == UINT_MAX) {
            copy_whole(c);
        } else {
            copy_part(c);
        }
    } else if (as_stored && c->ink == ST7920_INK_SET && !c->inverted) {
        set_ones(c);
    } else {
        ink_any(c);
    }
}

/* From left to right on the panel. `from` is the first byte, and `row` the start of the top row. */
ST7920I_ALWAYS_INLINE void ink_columns(column *c, st7920i_address from, uint8_t *row,
                                       st7920i_u8 last_x)
{
    for (;; c->skipped = 0) {
        const st7920i_u8 more = (st7920i_u8)(last_x - c->x); /* dots after the one at x */
        if (c->skipped != 0 || more < 8) {
            c->bytes = 1;
        } else {
            c->bytes = more < 8 * (ST7920I_MOST_BYTES - 1) ? 2 : ST7920I_MOST_BYTES;
        }
        const st7920i_u8 dots = (st7920i_u8)(8 * c->bytes - c->skipped);
        c->shown = st7920i_leading_bits(more < dots ? (st7920i_u8)(more + 1) : dots, c->bytes);
        c->to = st7920i_window_at(row, c->x);
        if (c->bytes_reversed) {
            from -= c->bytes;
            c->from = from + 1;
        } else {
            c->from = from;
            from += c->bytes;
        }
        ink_column(c);
        if (more < dots) {
            return;
        }
        c->x = (uint8_t)(c->x + dots);
    }
}

void st7920i_ink_picture(const st7920_canvas *canvas, const st7920i_picture *picture, bool opaque)
{
    const bool leftward = (canvas->orientation & ST7920I_REVERSE_X) != 0;
    const bool upward = (canvas->orientation & ST7920I_REVERSE_Y) != 0;
    column c;
    c.from_stride = upward ? -picture->stride : picture->stride;
    c.to_mask = picture->to_mask;
    c.bytes_reversed = leftward;
    c.bits_reversed = picture->lsb_first != leftward;
    c.opaque = opaque;
    /* An opaque picture in ink CLEAR is its inverse in ink SET. */
    c.ink = opaque ? ST7920_INK_SET : canvas->ink;
    c.inverted = picture->inverted != (c.ink != canvas->ink);
    c.stride = canvas->stride;

    /* The picture's dot that comes out top left on the panel. */
    st7920i_box box = picture->seen;
    const unsigned x = (uint16_t)((leftward ? box.x.last : box.x.first) - (unsigned)picture->x);
    const unsigned y = (uint16_t)((upward ? box.y.last : box.y.first) - (unsigned)picture->y);
    st7920i_address from = picture->bits + x / 8;
    if (y != 0) {
        from += (st7920i_address)y * picture->stride;
    }
    c.skipped = (uint8_t)(leftward ? ~x : x) % 8;

    if (canvas->orientation != 0) {
        st7920i_box_to_panel(canvas, &box);
    }
    st7920i_mark_box(canvas, box.x.first, box.y.first, box.x.last, box.y.last);
    c.x = box.x.first;
    c.rows_past_fold = st7920i_rows_past_fold(canvas, box.y.first, box.y.last);
    c.rows = (uint8_t)(box.y.last - box.y.first + 1 - c.rows_past_fold);
    ink_columns(&c, from, st7920i_dots_at(canvas, box.y.first), box.x.last);
}

#endif
