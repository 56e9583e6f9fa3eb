#include "paragraph.h"

#include "../charset/decoder.h"
#include "../charset/utf8.h"

uint8_t st7920i_paragraph_peek(const st7920i_paragraph *paragraph, uint8_t ahead)
{
    const size_t at = paragraph->at + ahead;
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
    bytes[0] = st7920i_paragraph_peek(paragraph, 0);
    if (bytes[0] == '\0') {
        return '\0';
    }
    uint8_t count = 1;
    while (bytes[0] >= 0x80 && count != sizeof bytes &&
           (bytes[count] = st7920i_paragraph_peek(paragraph, count)) != '\0') {
        count++;
    }
    const st7920_encoding *encoding = paragraph->style->encoding;
    const uint8_t used = (encoding != NULL ? encoding->decode : st7920i_utf8_decode)(
        bytes, count, &paragraph->setter.glyph.code);
    paragraph->at += used;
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
        st7920i_find_space(setter);
        st7920i_pass_tab(setter);
    }
    return false;
}

/* Sets the line's `width`. Unless it wraps, that takes it to its end. */
static void measure_line(st7920i_paragraph *paragraph)
{
    if (paragraph->wrap != NULL) {
        paragraph->wrap(paragraph);
        return;
    }
    st7920i_start_line(&paragraph->setter, paragraph->style);
    while (st7920i_next_glyph(&paragraph->setter)) {
    }
    paragraph->width = paragraph->setter.x > 0 ? paragraph->setter.x : 0;
}

void st7920i_paragraph_start_line(st7920i_paragraph *paragraph)
{
    if (paragraph->wrap != NULL || paragraph->style->align != ST7920_ALIGN_LEFT) {
        const size_t start = paragraph->at;
        measure_line(paragraph);
        paragraph->at = start;
    }
    st7920i_start_line(&paragraph->setter, paragraph->style);
}

bool st7920i_paragraph_next_line(st7920i_paragraph *paragraph)
{
    if (paragraph->wrap != NULL) {
        paragraph->at = paragraph->next;
    }
    if (paragraph->last || paragraph->top >= ST7920I_LENGTH_LIMIT ||
        st7920i_paragraph_peek(paragraph, 0) == '\0') {
        return false;
    }
    const uint16_t pitch = (uint16_t)st7920i_line_pitch(paragraph->style);
    paragraph->top += pitch;
    return true;
}

void st7920i_paragraph_measure(st7920i_paragraph *paragraph)
{
    st7920i_i24 widest = 0;
    do {
        measure_line(paragraph);
        widest = paragraph->width > widest ? paragraph->width : widest;
    } while (st7920i_paragraph_next_line(paragraph));
    paragraph->width = widest;
}

st7920i_i24 st7920i_paragraph_indent(const st7920i_paragraph *paragraph)
{
    const st7920i_i24 spare = paragraph->box_width - paragraph->width;
    const st7920_align align = paragraph->style->align;
    return align == ST7920_ALIGN_RIGHT ? spare : align == ST7920_ALIGN_CENTER ? spare / 2 : 0;
}
