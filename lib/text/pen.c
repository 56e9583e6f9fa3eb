#include "pen.h"

enum {
    SPACES_A_TAB = 4
};

static void move(st7920i_pen *pen, int16_t dots)
{
    ST7920I_STRUCT_POINTER(pen);
    const st7920i_length x = pen->x + dots;
    if (x <= ST7920I_LENGTH_LIMIT && x >= -ST7920I_LENGTH_LIMIT) {
        pen->x = x;
    }
}

static ST7920I_NOINLINE void move_to_tab_stop(st7920i_pen *pen)
{
    ST7920I_STRUCT_POINTER(pen);
    const int16_t interval = (int16_t)(SPACES_A_TAB * pen->glyph.advance);
    pen->glyph = (st7920i_glyph){.font = NULL};
    pen->previous = (struct st7920i_neighbour){.exists = true};
    if (interval != 0) {
        const st7920i_offset past_stop =
            pen->x > 0 ? (st7920i_offset)pen->x % (uint16_t)interval : 0;
        move(pen, (int16_t)(interval - (int16_t)past_stop));
    }
}

static ST7920I_NOINLINE void move_past_glyph(st7920i_pen *pen, uint16_t pair_code)
{
    ST7920I_STRUCT_POINTER(pen);
    const st7920_font *font = pen->glyph.font;
    const uint16_t previous_code = pen->previous.code;
    int16_t step = 0;
    pen->previous.code = pair_code;
    if (pen->previous.exists) {
        if (font != NULL && font->kind->kern != NULL && font == pen->previous.font &&
            !pen->style->no_kerning) {
            step = (int16_t)font->kind->kern(font, previous_code, pair_code);
        }
        step = (int16_t)(step + pen->style->letter_spacing);
    }
    pen->previous.font = pen->glyph.font;
    pen->previous.exists = true;
    move(pen, (int16_t)(step + pen->glyph.advance));
}

void st7920i_pen_advance(st7920i_pen *pen, uint32_t code)
{
    ST7920I_STRUCT_POINTER(pen);
    bool is_tab = false;
    if (code == '\t') {
        is_tab = true;
        code = ' ';
    }
    ST7920I_KEEP(is_tab);
    /* As st7920i_glyph_find, but with nothing more to keep in registers, and so on the stack. */
    pen->glyph.font = pen->style->font;
    while (!pen->glyph.font->kind->find(pen->glyph.font, code, &pen->glyph)) {
        pen->glyph.font = pen->glyph.font->fallback;
        if (pen->glyph.font == NULL) {
            st7920i_glyph_missing(pen->style->font, code, &pen->glyph);
            break;
        }
    }
    pen->glyph.image.opaque = false;
    if (is_tab) {
        move_to_tab_stop(pen);
    } else if (pen->glyph.advance != 0) { /* an accent does not part its neighbours */
        move_past_glyph(pen, code >> 16 == 0 ? (uint16_t)code : 0);
    }
}

int16_t st7920i_line_pitch(const st7920_text_style *style)
{
    const int16_t pitch = (int16_t)(st7920i_line_height(style) + style->line_spacing);
    return pitch > 0 ? pitch : 1;
}
