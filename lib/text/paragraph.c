#include "paragraph.h"

#include "../charset/decoder.h"
#include "../charset/utf8.h"

static uint8_t byte_at(const st7920i_paragraph *paragraph, size_t at)
{
    if (at >= paragraph->length) {
        return 0;
    }
    return st7920i_byte(
        st7920i_address_in(paragraph->style->location, (const uint8_t *)paragraph->text) + at);
}

uint8_t st7920i_paragraph_take(st7920i_paragraph *paragraph)
{
    /* Decoders read RAM, so a sequence is copied there first. */
    uint8_t bytes[ST7920I_LONGEST_SEQUENCE];
    uint8_t count = 0;
    do {
        bytes[count] = byte_at(paragraph, paragraph->at + count);
    } while (bytes[count] != 0 && ++count < sizeof bytes && bytes[0] >= 0x80);

    const st7920_encoding *encoding = paragraph->style->encoding;
    if (count != 0) {
        paragraph->at += (encoding != NULL ? encoding->decode : st7920i_utf8_decode)(
            bytes, count, &paragraph->setter.glyph.code);
    }
    return bytes[0];
}

bool st7920i_paragraph_read(st7920i_typesetter *setter)
{
    st7920i_paragraph *paragraph = st7920i_paragraph_of(setter);
    while (paragraph->at < paragraph->end) {
        const uint8_t first = st7920i_paragraph_take(paragraph);
        if (first == '\0' || first == '\n') {
            break;
        }
        if (first != '\t') {
            return true;
        }
        setter->glyph.code = ' ';
        st7920i_glyph_find(setter->font, &setter->glyph);
        st7920i_pass_tab(setter);
    }
    return false;
}

static void set_line(st7920i_paragraph *paragraph)
{
    st7920i_start_line(&paragraph->setter, paragraph->style);
    st7920i_set_line(&paragraph->setter);
}

void st7920i_paragraph_set(st7920i_paragraph *paragraph)
{
    st7920i_typesetter *setter = &paragraph->setter;
    st7920i_paint_function *const paint = setter->paint;
    paragraph->next = 0;
    for (paragraph->top = 0;; paragraph->top += (uint16_t)st7920i_line_pitch(paragraph->style)) {
        paragraph->at = paragraph->next;
        if (paragraph->wrap != NULL) {
            paragraph->wrap(paragraph);
        } else if (paint != NULL && paragraph->style->align != ST7920_ALIGN_LEFT) {
            setter->paint = NULL;
            set_line(paragraph);
            setter->paint = paint;
            paragraph->at = paragraph->next;
            paragraph->width = setter->x > 0 ? setter->x : 0;
        }
        if (paint != NULL || paragraph->wrap == NULL) {
            set_line(paragraph);
        }
        if (paragraph->wrap == NULL) {
            paragraph->next = paragraph->at;
            paragraph->width = setter->x;
        }
        if (paragraph->width > paragraph->widest) {
            paragraph->widest = paragraph->width;
        }
        if (paragraph->last || paragraph->top >= ST7920I_LENGTH_LIMIT ||
            byte_at(paragraph, paragraph->next) == '\0') {
            return;
        }
    }
}

st7920i_i24 st7920i_paragraph_indent(const st7920i_paragraph *paragraph)
{
    const st7920i_i24 spare = paragraph->box_width - paragraph->width;
    const st7920_align align = paragraph->style->align;
    return align == ST7920_ALIGN_RIGHT ? spare : align == ST7920_ALIGN_CENTER ? spare / 2 : 0;
}
