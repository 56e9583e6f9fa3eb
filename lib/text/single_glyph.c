#include "single_glyph.h"

#include "../canvas/fill.h"

bool st7920i_single_glyph_find(const st7920_font *chain, st7920i_glyph *glyph)
{
    for (; chain != NULL; chain = chain->fallback) {
        if (chain->kind->find(chain, glyph)) {
            glyph->font = chain;
            return true;
        }
    }
    return false;
}

bool st7920_font_measure_glyph(const st7920_font *font, uint32_t code, st7920_glyph_box *box)
{
    st7920i_glyph glyph;
    glyph.code = code;
    if (!st7920i_single_glyph_find(font, &glyph)) {
        return false;
    }
    *box = (st7920_glyph_box){glyph.width, glyph.height, glyph.advance, glyph.left, glyph.top};
    return true;
}

/* Returns whether any of it shows. */
static bool place(const st7920_canvas *canvas, st7920i_glyph *glyph, int x, int y)
{
    st7920i_picture *picture = &glyph->picture;
    picture->x = st7920i_shifted(x, glyph->left);
    picture->y = st7920i_shifted(y, glyph->top);
    return glyph->width != 0 && st7920i_picture_clip(canvas, picture, glyph->width, glyph->height);
}

/* Not st7920i_glyph_draw, which would link the box for a missing glyph. */
static void paint(st7920_canvas *canvas, st7920i_glyph *glyph, bool inverted)
{
    st7920i_picture *picture = &glyph->picture;
    picture->stride = st7920i_glyph_stride(glyph);
    picture->leftward = picture->lsb_first = false;
    picture->inverted = inverted;
    picture->to_mask = 0;
    picture->enlargement = 0;
    picture->origin_x = picture->origin_y = 0;
    if (glyph->font->kind->draw != NULL) {
        glyph->font->kind->draw(canvas, glyph);
    } else {
        st7920i_picture_draw(canvas, picture);
    }
}

void st7920_canvas_draw_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code)
{
    st7920i_glyph glyph;
    glyph.code = code;
    const uint8_t ink = canvas->ink;
    /* The other dots come first. A box is quicker, but XOR needs the dots under the glyph's own. */
    for (bool others = pen->solid;; others = false) {
        if (!st7920i_single_glyph_find(pen->font, &glyph)) {
            return;
        }
        if (!place(canvas, &glyph, pen->x, pen->y)) {
            break;
        }
        if (others) {
            canvas->ink = ink == ST7920_INK_CLEAR ? ST7920_INK_SET : ST7920_INK_CLEAR;
            if (ink != ST7920_INK_XOR) {
                const st7920i_box *box = &glyph.picture.seen;
                st7920i_fill(canvas, box->x.first, box->y.first, box->x.last, box->y.last);
                canvas->ink = ink;
                others = false;
            }
        }
        paint(canvas, &glyph, others);
        canvas->ink = ink;
        if (!others) {
            break;
        }
    }
    pen->x = (int16_t)st7920i_shifted(pen->x, glyph.advance);
}
