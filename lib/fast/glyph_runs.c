#include "glyph_runs.h"

#include "../charset/utf8.h"
#include "../cpu/window.h"
#include "../font/font_format.h"
#include "boxes.h"

#if !ST7920_SMALL

typedef struct found {
    st7920i_address bits;
    st7920i_u8 width, height, advance;
    int left, top;
} found;

ST7920I_ALWAYS_INLINE void ink_glyph(const st7920_canvas *canvas, st7920i_address from,
                                     st7920i_u8 x, st7920i_u8 top, st7920i_u8 bottom,
                                     st7920i_u8 bytes, st7920i_u8 ink)
{
    const st7920i_u8 shifter = st7920i_window_shifter(x);
    const st7920i_u8 stride = canvas->stride;
    uint8_t *to =
        st7920i_window_at(st7920i_row_dots(canvas, (st7920i_u8)(top - canvas->band_top)), x);
    st7920i_u8 rows_past_fold = st7920i_rows_past_fold(canvas, top, bottom);
    st7920i_u8 rows = (st7920i_u8)(bottom - top + 1 - rows_past_fold);
    st7920i_reader reader = st7920i_read_from(from);
    for (;;) {
        do {
            const st7920i_bits bits = st7920i_next_bits(&reader, bytes);
            if (ink == ST7920_INK_SET) {
                to = st7920i_window_ink(to, stride, shifter, bytes, 0, bits, 0);
            } else if (ink == ST7920_INK_CLEAR) {
                to = st7920i_window_ink(to, stride, shifter, bytes, bits, 0, 0);
            } else {
                to = st7920i_window_ink(to, stride, shifter, bytes, 0, 0, bits);
            }
        } while (--rows != 0);
        if (rows_past_fold == 0) {
            return;
        }
        to -= ST7920I_FOLD_BYTES;
        rows = rows_past_fold;
        rows_past_fold = 0;
    }
}

static ST7920I_NEVER_INLINE ST7920I_FLATTEN void ink_narrow(const st7920_canvas *canvas,
                                                            st7920i_address from, st7920i_u8 x,
                                                            st7920i_u8 top, st7920i_u8 bottom)
{
    if (canvas->ink == ST7920_INK_SET) {
        ink_glyph(canvas, from, x, top, bottom, 1, ST7920_INK_SET);
    } else {
        ink_glyph(canvas, from, x, top, bottom, 1, canvas->ink);
    }
}

static ST7920I_NEVER_INLINE ST7920I_FLATTEN void ink_wide(const st7920_canvas *canvas,
                                                          st7920i_address from, st7920i_u8 x,
                                                          st7920i_u8 top, st7920i_u8 bottom)
{
    if (canvas->ink == ST7920_INK_SET) {
        ink_glyph(canvas, from, x, top, bottom, 2, ST7920_INK_SET);
    } else {
        ink_glyph(canvas, from, x, top, bottom, 2, canvas->ink);
    }
}

/* Ideographs and kana take three bytes, and after their leads any two that continue are valid. */
ST7920I_ALWAYS_INLINE st7920i_u8 decode(const uint8_t *text, uint32_t *code)
{
    if (text[0] > 0xE0 && text[0] < 0xED && (text[1] & 0xC0) == 0x80 && (text[2] & 0xC0) == 0x80) {
        const uint8_t high = (uint8_t)(text[0] << 4 | (text[1] >> 2 & 0x0F));
        *code = (unsigned)high << 8 | (uint8_t)(text[1] << 6 | (text[2] & 0x3F));
        return 3;
    }
    return st7920i_utf8_decode(text, SIZE_MAX, code);
}

ST7920I_ALWAYS_INLINE void take_in(st7920i_range *range, st7920i_u8 first, st7920i_u8 last)
{
    if (first < range->first) {
        range->first = (uint8_t)first;
    }
    if (last > range->last) {
        range->last = (uint8_t)last;
    }
}

bool st7920i_fast_glyph_run(const st7920_canvas *canvas, const st7920_font *font,
                            st7920i_glyph *glyph, const uint8_t **text, st7920i_i24 *pen,
                            int baseline)
{
    if (canvas->orientation != 0 || *pen < -2048 || *pen > 2048 || !st7920i_is_near(baseline) ||
        (font->kind != &st7920i_font_v1_direct && font->kind != &st7920i_font_v1)) {
        return false;
    }
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const st7920i_u8 direct_first = st7920i_next_byte(&reader);
    const st7920i_u8 direct_count = st7920i_next_byte(&reader);
    st7920i_box drawn = {{UINT8_MAX, 0}, {UINT8_MAX, 0}};
    const uint8_t *next = *text;
    int x = (int)*pen;
    while (*next > '\n' && x < 2048) {
        found g;
        st7920i_u8 length = 1;
        const uint8_t place = (uint8_t)(*next - direct_first);
        if (*next < 0x80 && place < direct_count) {
            reader = st7920i_read_from(table + (FONT_HEADER_SIZE + place * (unsigned)ENTRY_SIZE));
            g.bits = st7920i_next_offset(&reader);
            if (g.bits == 0) {
                break;
            }
            g.bits += table;
            g.width = st7920i_next_byte(&reader);
            g.height = st7920i_next_byte(&reader);
            g.left = (int8_t)st7920i_next_byte(&reader);
            g.top = (int8_t)st7920i_next_byte(&reader);
            g.advance = st7920i_next_byte(&reader);
        } else {
            length = decode(next, &glyph->code);
            if (!font->kind->find(font, glyph)) {
                break;
            }
            g = (found){glyph->picture.bits, glyph->width, glyph->height,
                        glyph->advance,      glyph->left,  glyph->top};
        }
        if (g.width != 0) {
            int top = baseline + g.top;
            int bottom = top + (int)g.height - 1;
            const int left = x + g.left;
            const int right = left + (int)g.width - 1;
            if (top < canvas->clip.y.first) {
                g.bits += (uint16_t)((canvas->clip.y.first - top) * (g.width > 8 ? 2 : 1));
                top = canvas->clip.y.first;
            }
            if (bottom > canvas->clip.y.last) {
                bottom = canvas->clip.y.last;
            }
            if (top > bottom) {
            } else if (left >= canvas->clip.x.first && right <= canvas->clip.x.last &&
                       g.width <= 16) {
                take_in(&drawn.x, (st7920i_u8)left, (st7920i_u8)right);
                take_in(&drawn.y, (st7920i_u8)top, (st7920i_u8)bottom);
                if (g.width <= 8) {
                    ink_narrow(canvas, g.bits, (st7920i_u8)left, (st7920i_u8)top,
                               (st7920i_u8)bottom);
                } else {
                    ink_wide(canvas, g.bits, (st7920i_u8)left, (st7920i_u8)top, (st7920i_u8)bottom);
                }
            } else if (right >= canvas->clip.x.first && left <= canvas->clip.x.last) {
                break;
            }
        }
        if (g.advance != 0) {
            glyph->previous.font = NULL;
        }
        x += (int)g.advance;
        next += length;
    }
    if (drawn.y.first != UINT8_MAX) {
        st7920i_mark_box(canvas, drawn.x.first, drawn.y.first, drawn.x.last, drawn.y.last);
    }
    *text = next;
    *pen = x;
    return *next == '\0' || *next == '\n';
}

#endif
