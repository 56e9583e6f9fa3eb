#include "glyph_runs.h"

#include "../cpu/bits.h"
#include "../font/font_format.h"
#include "glyph_rows.h"
#include "glyph_search.h"
#include "marking.h"

#if !ST7920_SMALL

/* The ASCII characters of the direct range, less the controls that end a line. */
typedef struct quick_range {
    st7920i_address entries;
    st7920i_u8 first, count;
} quick_range;

ST7920I_ALWAYS_INLINE quick_range quick_range_of(st7920i_address table)
{
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const int first = st7920i_next_byte(&reader);
    const int end = st7920i_least(first + st7920i_next_byte(&reader), 0x80);
    const int start = st7920i_most(first, '\n' + 1);
    return (quick_range){table + (FONT_HEADER_SIZE + (unsigned)(start - first) * ENTRY_SIZE),
                         (st7920i_u8)start, (st7920i_u8)st7920i_most(end - start, 0)};
}

/* What has been drawn. It is within the clip, so only a glyph that goes beyond it is held against
 * the clip. */
typedef struct extent {
    int left, top, right, bottom;
} extent;

typedef struct placed_glyph {
    st7920i_address bits;
    int left, top;
    st7920i_u8 width, height, advance;
} placed_glyph;

ST7920I_ALWAYS_INLINE void read_box(st7920i_reader reader, placed_glyph *g)
{
    g->width = st7920i_next_byte(&reader);
    g->height = st7920i_next_byte(&reader);
    g->left = (int)(int8_t)st7920i_next_byte(&reader);
    g->top = (int)(int8_t)st7920i_next_byte(&reader);
    g->advance = st7920i_next_byte(&reader);
}

/* For a glyph that is between the sides of the clip. Up to `usual_width`, it can take the quickest
 * writers. */
ST7920I_ALWAYS_INLINE void draw(const st7920_canvas *canvas, placed_glyph *g, extent *drawn,
                                st7920i_u8 usual_width)
{
    int bottom = g->top + (int)g->height - 1;
    if (g->top < drawn->top) {
        if (g->top < canvas->clip.y.first) {
            g->bits +=
                (unsigned)(uint8_t)(canvas->clip.y.first - g->top) * st7920i_bytes_for(g->width);
            g->top = canvas->clip.y.first;
        }
        drawn->top = g->top;
    }
    if (bottom > drawn->bottom) {
        drawn->bottom = bottom = st7920i_least(bottom, canvas->clip.y.last);
    }
    if (g->top > bottom) {
        return;
    }
    const st7920i_u8 x = (st7920i_u8)g->left;
    const st7920i_u8 y = st7920i_narrow(g->top);
    const st7920i_u8 last = st7920i_narrow(bottom);
    const st7920i_u8 rows = (st7920i_u8)(last - y + 1);
    if (g->width > usual_width) {
        st7920i_ink_any_glyph(canvas, st7920i_read_from(g->bits), x, y, rows,
                              st7920i_bytes_for(g->width));
    } else if (y < ST7920I_CHIP_ROWS && last >= ST7920I_CHIP_ROWS) {
        st7920i_ink_folded_glyph(canvas, g->bits, x, y, rows, g->width > 8);
    } else if (g->width <= 8) {
        st7920i_ink_narrow_glyph(canvas, st7920i_read_from(g->bits), x, y, rows);
    } else {
        st7920i_ink_wide_glyph(canvas, st7920i_read_from(g->bits), x, y, rows);
    }
}

static void mark(const st7920_canvas *canvas, const extent *drawn)
{
    st7920i_box box = {{(uint8_t)drawn->left, (uint8_t)drawn->right},
                       {(uint8_t)drawn->top, (uint8_t)drawn->bottom}};
    if (canvas->orientation != 0) {
        st7920i_box_to_panel(canvas, &box);
    }
    st7920i_mark_box(canvas, box.x.first, box.y.first, box.x.last, box.y.last);
}

bool st7920i_fast_glyph_run(const st7920_canvas *canvas, const st7920_font *font,
                            st7920i_glyph *glyph, const uint8_t **text, st7920i_i24 *pen,
                            int baseline)
{
    if ((canvas->orientation & ST7920I_SWAP) != 0 || *pen < -ST7920I_NEAR || *pen > ST7920I_NEAR ||
        !st7920i_is_near(baseline) ||
        (font->kind != &st7920i_font_v1_direct && font->kind != &st7920i_font_v1)) {
        return false;
    }
    const st7920i_u8 usual_width = canvas->orientation == 0 ? 16 : 0;
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    const quick_range quick = quick_range_of(table);
    const int first_x = canvas->clip.x.first;
    const int last_x = canvas->clip.x.last;
    extent drawn = {last_x + 1, canvas->clip.y.last + 1, -1, -1};
    const uint8_t *next = *text;
    int x = (int)*pen;
    for (;;) {
        placed_glyph g;
        const uint8_t *end = next + 1;
        const st7920i_u8 place = (st7920i_u8)(*next - quick.first);
        if (place < quick.count) {
            st7920i_reader reader = st7920i_read_from(quick.entries + place * (unsigned)ENTRY_SIZE);
            g.bits = st7920i_next_number(&reader, 3);
            if (g.bits == 0) {
                break;
            }
            g.bits += table;
            read_box(reader, &g);
        } else {
            st7920i_found_glyph found;
            end = *next > '\n' ? next + st7920i_glyph_search(table, next, &found) : next;
            if (end == next) {
                break;
            }
            g.bits = found.bits;
            read_box(st7920i_read_from(found.box), &g);
        }
        g.left += x;
        g.top += baseline;
        const int right = g.left + (int)g.width - 1;
        if (g.width != 0 && right <= last_x && g.left >= first_x) {
            drawn.left = st7920i_least(drawn.left, g.left);
            drawn.right = st7920i_most(drawn.right, right);
            draw(canvas, &g, &drawn, usual_width);
        } else if (x >= ST7920I_NEAR || (g.width != 0 && right >= first_x && g.left <= last_x)) {
            break; /* the pen is far off, or the glyph crosses a side */
        }
        x += (int)g.advance;
        next = end;
    }
    if (drawn.top <= drawn.bottom) {
        mark(canvas, &drawn);
    }
    if (x != *pen) { /* nothing is kerned with these */
        glyph->previous.font = NULL;
    }
    *text = next;
    *pen = x;
    return *next == '\0' || *next == '\n';
}

#endif
