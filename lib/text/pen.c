#include "pen.h"

enum {
    SPACES_A_TAB = 4
};

static void move(st7920i_pen *pen, int16_t dots)
{
    const st7920i_length x = pen->x + dots;
    if (x <= ST7920I_LENGTH_LIMIT && x >= -ST7920I_LENGTH_LIMIT) {
        pen->x = x;
    }
}

static ST7920I_NOINLINE void move_to_tab_stop(st7920i_pen *pen)
{
    const int16_t interval = (int16_t)(SPACES_A_TAB * pen->glyph.advance);
    if (interval != 0) {
        move(pen, (int16_t)(interval - (pen->x > 0 ? pen->x % interval : 0)));
    }
    pen->glyph = (st7920i_glyph){.font = NULL};
    pen->previous = (struct st7920i_neighbour){.exists = true};
}

void st7920i_pen_advance(st7920i_pen *pen, uint32_t code)
{
    if (code == '\t') {
        st7920i_glyph_find(pen->style->font, ' ', &pen->glyph);
        move_to_tab_stop(pen);
        return;
    }
    const uint16_t pair_code = code <= UINT16_MAX ? (uint16_t)code : 0;
    st7920i_glyph_find(pen->style->font, code, &pen->glyph);
    if (pen->glyph.advance == 0) {
        return; /* an accent or an invisible character does not part its neighbours */
    }
    const st7920_font *font = pen->glyph.font;
    int16_t step = pen->glyph.advance;
    if (pen->previous.exists) {
        step = (int16_t)(step + pen->style->letter_spacing);
        if (font != NULL && font->kind->kern != NULL && font == pen->previous.font &&
            !pen->style->no_kerning) {
            step = (int16_t)(step + font->kind->kern(font, pen->previous.code, pair_code));
        }
    }
    pen->previous.font = font;
    pen->previous.code = pair_code;
    pen->previous.exists = true;
    move(pen, step);
}

int16_t st7920i_line_pitch(const st7920_text_style *style)
{
    const int16_t pitch = (int16_t)(st7920i_line_height(style) + style->line_spacing);
    return pitch > 0 ? pitch : 1;
}
