/* Glyphs onto the canvas: one at a time, or a plain string. */
#include "st7920gfx/text.h"

#include "../canvas/clip.h"
#include "../canvas/marks.h"
#include "../canvas/strips.h"
#include "../canvas/turn.h"
#include "../charset/utf8.h"
#include "../font/glyph.h"
#include "st7920gfx/shapes.h"

void st7920i_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph)
{
    ST7920I_STRUCT_POINTER(glyph);
    const st7920i_image *const image = &glyph->image;
    if (glyph->font == NULL) {
        st7920_canvas_draw_rect(canvas, image->x, image->y, image->width, image->height);
    } else if (glyph->font->kind->draw != NULL) {
        glyph->font->kind->draw(canvas, glyph);
    } else if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
    } else {
        st7920i_draw_strips(canvas, image, st7920i_flash_strip);
    }
}

/* A line of plain text on its way. */
typedef struct line {
    st7920i_glyph glyph;
    /* Glyphs within this box need no clipping, and are marked together. */
    st7920i_box safe;
    st7920i_small unmarked_right;
    int16_t x, baseline;
    /* The character before, for kerning. */
    const st7920_font *previous_font;
    uint32_t previous;
} line;

/* Stops at INT16_MAX, and so never comes round onto the canvas again. */
ST7920I_INLINE int16_t advanced(int16_t at, uint8_t distance)
{
    const int16_t sum = st7920i_shifted(at, distance);
    return (int16_t)(sum < at ? INT16_MAX : sum);
}

/* Moves the glyph to the pen, and the pen past it. */
ST7920I_INLINE void place(line *at)
{
    at->glyph.image.x = st7920i_shifted(at->x, at->glyph.image.x);
    at->glyph.image.y = st7920i_shifted(at->baseline, at->glyph.image.y);
    at->x = advanced(at->x, at->glyph.advance);
}

/* Searches the whole chain, kerns, and places the glyph. */
ST7920I_NOINLINE static void find_any(line *at, const st7920_font *chain, uint32_t code)
{
    st7920i_glyph_find(chain, code, &at->glyph);
    ST7920I_STRUCT_POINTER(at);
    const st7920_font *const font = at->glyph.font;
    if (at->glyph.advance != 0) {
        const uint32_t previous = at->previous;
        at->previous = code;
        if (font != at->previous_font) {
            at->previous_font = font;
        } else if (font != NULL && font->kind->kern != NULL && at->x != INT16_MAX) {
            at->x = st7920i_shifted(at->x, font->kind->kern(font, previous, code));
        }
    }
    place(at);
}

/* A glyph that is one strip inside the safe box goes straight to the kernel. */
ST7920I_INLINE void draw_plain(st7920_canvas *canvas, line *at)
{
    const st7920i_image *const image = &at->glyph.image;
    const st7920i_small width = image->width;
    if (width == 0) {
        return;
    }
    if (width <= ST7920I_STRIP_BITS &&
        ST7920I_ALL_WITHIN(image->x, width, at->safe.left, at->safe.right) &&
        ST7920I_ALL_WITHIN(image->y, image->height, at->safe.top, at->safe.bottom)) {
        const st7920i_small right = (st7920i_small)((st7920i_small)image->x + width - 1);
        if (right >= at->unmarked_right) {
            at->unmarked_right = right;
        }
        st7920i_flash_strip(canvas, image, st7920i_leftmost(width));
    } else {
        st7920i_draw_strips(canvas, image, st7920i_flash_strip);
    }
}

/* Sets the safe box. False if every glyph must go the long way. */
ST7920I_INLINE bool find_safe_box(const st7920_canvas *canvas, const st7920_font *font, line *at)
{
    const st7920_rect rect = {at->x, st7920i_shifted(at->baseline, (int16_t)-font->ascent),
                              INT16_MAX, (int16_t)(font->ascent + font->descent)};
    return canvas->orientation == 0 && font->kind->kern == NULL && font->kind->draw == NULL &&
           st7920i_cut_rect(&rect, canvas->clip, &at->safe);
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    line at;
    for (at.baseline = advanced(y, font->ascent);; bytes++) {
        at.x = x;
        at.previous_font = NULL;
        at.unmarked_right = 0;
        bool (*const find_plain)(const st7920_font *, uint32_t, st7920i_glyph *) =
            find_safe_box(canvas, font, &at) ? font->kind->find : NULL;
        while (*bytes != '\0' && *bytes != '\n') {
            uint32_t code = *bytes;
            if (*bytes < 0x80) {
                bytes++;
            } else {
                uint32_t decoded;
                bytes += st7920i_utf8_decode(bytes, SIZE_MAX, &decoded);
                code = decoded;
            }
            if (find_plain != NULL && find_plain(font, code, &at.glyph)) {
                at.previous_font = NULL;
                place(&at);
                draw_plain(canvas, &at);
            } else {
                find_any(&at, font, code);
                st7920i_glyph_draw(canvas, &at.glyph);
            }
        }
        if (find_plain != NULL && at.unmarked_right >= at.safe.left) {
            at.safe.right = (uint8_t)at.unmarked_right;
            st7920i_mark_box(canvas, &at.safe);
        }
        if (*bytes == '\0') {
            return at.x;
        }
        at.baseline = advanced(at.baseline, (uint8_t)(font->ascent + font->descent));
    }
}
