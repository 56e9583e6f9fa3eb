#include "pictures.h"

#include "../cpu/window.h"
#include "boxes.h"

#if !ST7920_SMALL

/* Some bytes of each row of a picture, on their way to the panel. */
typedef struct column {
    const st7920i_picture *picture;
    st7920i_address from, from_stride; /* `from` is the lowest address in its top row */
    uint8_t *to;
    st7920i_bits shown;
    uint8_t x, bytes;
    uint8_t skipped; /* bits of a single byte that lie left of x */
    uint8_t stride, rows, rows_past_fold;
    uint8_t ink;
    bool opaque, inverted, reversed;
} column;

/* In the order of the panel. */
ST7920I_ALWAYS_INLINE st7920i_bits read_any_bits(const column *c, st7920i_address from,
                                                 st7920i_u8 bytes)
{
    st7920i_bits bits = st7920i_bits_at(from, bytes);
    if (c->picture->lsb_first != c->reversed) {
        bits = st7920i_bits_mirrored(bits, bytes);
    }
    if (bytes != 1) {
        return c->reversed ? st7920i_bytes_reversed(bits, bytes) : bits;
    }
    return c->skipped != 0 ? (uint8_t)(bits * st7920i_low_bit(c->skipped)) : bits;
}

enum kind {
    SET_ONES, /* as they are stored, in ink SET */
    COPY,     /* as they are stored or inverted, and opaque */
    ANY
};

ST7920I_ALWAYS_INLINE void ink_rows(const column *c, st7920i_u8 bytes, enum kind kind)
{
    const st7920i_u8 shifter = st7920i_window_shifter(c->x);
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
            if (kind == SET_ONES) {
                const st7920i_bits bits = st7920i_bits_at(from, bytes) & shown;
                to = st7920i_window_ink(to, stride, shifter, bytes, 0, bits, 0);
            } else if (kind == COPY) {
                const st7920i_bits bits = (st7920i_bits_at(from, bytes) & shown) ^ inversion;
                to = st7920i_window_ink(to, stride, shifter, bytes, shown, bits, 0);
            } else {
                st7920i_bits mask = shown;
                if (c->picture->to_mask != 0) {
                    mask &= read_any_bits(c, from + c->picture->to_mask, bytes);
                }
                const st7920i_bits bits = (read_any_bits(c, from, bytes) ^ inversion) & mask;
                const st7920i_bits erase = c->opaque ? mask : c->ink != ST7920_INK_XOR ? bits : 0;
                to = st7920i_window_ink(to, stride, shifter, bytes, erase, 0,
                                        c->ink != ST7920_INK_CLEAR ? bits : 0);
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

ST7920I_ALWAYS_INLINE void ink_column(const column *c, enum kind kind)
{
    if (c->bytes == ST7920I_MOST_BYTES) {
        ink_rows(c, ST7920I_MOST_BYTES, kind);
    } else if (c->bytes == 1) {
        ink_rows(c, 1, kind);
    } else if (ST7920I_MOST_BYTES > 2) {
        ink_rows(c, 2, kind);
    }
}

static ST7920I_NEVER_INLINE void set_ones(const column *c)
{
    ink_column(c, SET_ONES);
}

static ST7920I_NEVER_INLINE void copy(const column *c)
{
    ink_column(c, COPY);
}

static ST7920I_NEVER_INLINE void ink_any(const column *c)
{
    ink_column(c, ANY);
}

ST7920I_FLATTEN bool st7920i_fast_picture(const st7920_canvas *canvas,
                                          const st7920i_picture *picture, bool opaque)
{
    if (picture->enlargement != 0 || (canvas->orientation & ST7920I_SWAP) != 0) {
        return false;
    }
    column c;
    c.picture = picture;
    c.opaque = opaque && canvas->ink != ST7920_INK_XOR;
    /* An opaque picture in ink CLEAR is its inverse in ink SET. */
    c.ink = c.opaque ? ST7920_INK_SET : canvas->ink;
    c.inverted = picture->inverted != (c.ink != canvas->ink);
    c.reversed = (canvas->orientation & ST7920I_REVERSE_X) != 0;
    c.stride = canvas->stride;

    /* The picture's dot that comes out top left on the panel. */
    const bool upward = (canvas->orientation & ST7920I_REVERSE_Y) != 0;
    st7920i_box box = picture->seen;
    const unsigned x = (uint16_t)((c.reversed ? box.x.last : box.x.first) - (unsigned)picture->x);
    const unsigned y = (uint16_t)((upward ? box.y.last : box.y.first) - (unsigned)picture->y);
    st7920i_address from = picture->bits + x / 8;
    if (y != 0) {
        from += (st7920i_address)y * picture->stride;
    }
    c.from_stride = upward ? -picture->stride : picture->stride;
    c.skipped = (uint8_t)(c.reversed ? ~x : x) % 8;

    if (canvas->orientation != 0) {
        st7920i_box_to_panel(canvas, &box);
    }
    uint8_t *const row = st7920i_mark_box(canvas, box.x.first, box.y.first, box.x.last, box.y.last);
    c.rows_past_fold = st7920i_rows_past_fold(canvas, box.y.first, box.y.last);
    c.rows = (uint8_t)(box.y.last - box.y.first + 1 - c.rows_past_fold);

    const bool as_stored = !c.reversed && !picture->lsb_first && picture->to_mask == 0;
    for (c.x = box.x.first;; c.skipped = 0) {
        const st7920i_u8 more = (st7920i_u8)(box.x.last - c.x); /* dots after the one at x */
        c.bytes = c.skipped != 0 || more < 8            ? 1
                  : more < 8 * (ST7920I_MOST_BYTES - 1) ? 2
                                                        : ST7920I_MOST_BYTES;
        const st7920i_u8 dots = (st7920i_u8)(8 * c.bytes - c.skipped);
        c.shown = st7920i_leading_bits(more < dots ? (st7920i_u8)(more + 1) : dots, c.bytes);
        c.from = c.reversed ? from - (st7920i_u8)(c.bytes - 1) : from;
        c.to = st7920i_window_at(row, c.x);
        if (as_stored && c.skipped == 0 && c.opaque) {
            copy(&c);
        } else if (as_stored && c.skipped == 0 && c.ink == ST7920_INK_SET && !c.inverted) {
            set_ones(&c);
        } else {
            ink_any(&c);
        }
        if (more < dots) {
            return true;
        }
        c.x = (uint8_t)(c.x + dots);
        from = c.reversed ? from - c.bytes : from + c.bytes;
    }
}

#endif
