#include "glyph_rows.h"

#include "../cpu/window.h"
#include "spans.h"

#if !ST7920_SMALL

ST7920I_ALWAYS_INLINE void ink_rows(uint8_t *to, st7920i_reader reader, st7920i_u8 shifter,
                                    st7920i_u8 stride, st7920i_u8 rows, st7920i_u8 bytes,
                                    st7920i_u8 ink)
{
    do {
        const st7920i_bits bits = st7920i_next_bits(&reader, bytes);
        to = st7920i_window_ink(to, stride, shifter, bytes, ink == ST7920_INK_CLEAR ? bits : 0,
                                ink == ST7920_INK_SET ? bits : 0, ink == ST7920_INK_XOR ? bits : 0);
    } while (--rows != 0);
}

ST7920I_ALWAYS_INLINE void ink_glyph(const st7920_canvas *canvas, st7920i_reader reader,
                                     st7920i_u8 x, st7920i_u8 y, st7920i_u8 rows, st7920i_u8 bytes)
{
    const st7920i_u8 shifter = st7920i_window_shifter(x);
    uint8_t *const to = st7920i_window_at(st7920i_dots_at(canvas, y), x);
    if (canvas->ink == ST7920_INK_SET) {
        ink_rows(to, reader, shifter, canvas->stride, rows, bytes, ST7920_INK_SET);
    } else if (canvas->ink == ST7920_INK_CLEAR) {
        ink_rows(to, reader, shifter, canvas->stride, rows, bytes, ST7920_INK_CLEAR);
    } else {
        ink_rows(to, reader, shifter, canvas->stride, rows, bytes, ST7920_INK_XOR);
    }
}

ST7920I_NEVER_INLINE void st7920i_ink_narrow_glyph(const st7920_canvas *canvas,
                                                   st7920i_reader reader, st7920i_u8 x,
                                                   st7920i_u8 y, st7920i_u8 rows)
{
    ink_glyph(canvas, reader, x, y, rows, 1);
}

ST7920I_NEVER_INLINE void st7920i_ink_wide_glyph(const st7920_canvas *canvas, st7920i_reader reader,
                                                 st7920i_u8 x, st7920i_u8 y, st7920i_u8 rows)
{
    ink_glyph(canvas, reader, x, y, rows, 2);
}

void st7920i_ink_folded_glyph(const st7920_canvas *canvas, st7920i_address bits, st7920i_u8 x,
                              st7920i_u8 y, st7920i_u8 rows, bool wide)
{
    const st7920i_u8 above = (st7920i_u8)(ST7920I_CHIP_ROWS - y);
    const st7920i_u8 below = (st7920i_u8)(rows - above);
    if (wide) {
        st7920i_ink_wide_glyph(canvas, st7920i_read_from(bits), x, y, above);
        st7920i_ink_wide_glyph(canvas, st7920i_read_from(bits + 2U * above), x, ST7920I_CHIP_ROWS,
                               below);
    } else {
        st7920i_ink_narrow_glyph(canvas, st7920i_read_from(bits), x, y, above);
        st7920i_ink_narrow_glyph(canvas, st7920i_read_from(bits + above), x, ST7920I_CHIP_ROWS,
                                 below);
    }
}

/* A product spreads each byte over two. What spills from the last is inked only if it has dots,
 * since otherwise it may be off the canvas. */
ST7920I_ALWAYS_INLINE void ink_row(uint8_t *to, st7920i_reader *reader, st7920i_u8 factor,
                                   st7920i_u8 bytes, bool leftward, st7920i_u8 ink)
{
    uint8_t spill = 0;
    for (;; to += leftward ? -1 : 1) {
        const uint8_t dots = st7920i_next_byte(reader);
        const unsigned pair =
            leftward ? (unsigned)st7920i_mirrored(dots) * factor : (unsigned)dots * factor * 2;
        const uint8_t high = (uint8_t)(pair >> 8);
        const uint8_t low = (uint8_t)pair;
        st7920i_ink_byte(to, (uint8_t)(spill | (leftward ? low : high)), ink);
        spill = leftward ? high : low;
        if (--bytes == 0) {
            break;
        }
    }
    if (spill != 0) {
        st7920i_ink_byte(leftward ? to - 1 : to + 1, spill, ink);
    }
}

void st7920i_ink_any_glyph(const st7920_canvas *canvas, st7920i_reader reader, st7920i_u8 x,
                           st7920i_u8 y, st7920i_u8 rows, st7920i_u8 bytes)
{
    canvas = st7920i_as_base(canvas);
    const st7920i_u8 ink = canvas->ink;
    const bool leftward = (canvas->orientation & ST7920I_REVERSE_X) != 0;
    const bool upward = (canvas->orientation & ST7920I_REVERSE_Y) != 0;
    x = (st7920i_u8)(leftward ? canvas->last_x - x : x);
    y = (st7920i_u8)(upward ? canvas->last_y - y : y);
    const st7920i_u8 factor = st7920i_high_bit(x);
    const st7920i_u8 column = x / 8;
    do {
        uint8_t *const to = st7920i_dots_at(canvas, y) + column;
        if (leftward) {
            ink_row(to, &reader, factor, bytes, true, ink);
        } else {
            ink_row(to, &reader, factor, bytes, false, ink);
        }
        y = (st7920i_u8)(upward ? y - 1 : y + 1);
    } while (--rows != 0);
}

#endif
