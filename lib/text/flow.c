#include "flow.h"

#include "../charset/decoder.h"
#include "../charset/utf8.h"

static st7920i_address address_of(const st7920i_flow *flow, size_t at)
{
    return st7920i_address_in(flow->pen.style->location, (const uint8_t *)flow->text) + at;
}

static ST7920I_NOINLINE uint8_t byte_at(const st7920i_flow *flow, size_t at)
{
    return at < flow->length ? st7920i_byte(address_of(flow, at)) : 0;
}

static ST7920I_NOINLINE uint8_t copy_sequence(const st7920i_flow *flow, uint8_t *bytes)
{
    uint8_t count = 0;
    do {
        bytes[count] = byte_at(flow, flow->at + count);
    } while (bytes[count] != 0 && ++count < ST7920I_LONGEST_SEQUENCE);
    return count;
}

/* Decoders read RAM, so a sequence is copied there first. */
static ST7920I_NOINLINE uint32_t read_sequence(st7920i_flow *flow)
{
    uint8_t bytes[ST7920I_LONGEST_SEQUENCE];
    const uint8_t count = copy_sequence(flow, bytes);
    const st7920_encoding *encoding = flow->pen.style->encoding;
    uint32_t code;
    const uint8_t used =
        (encoding != NULL ? encoding->decode : st7920i_utf8_decode)(bytes, count, &code);
    flow->at += used;
    return code;
}

uint32_t st7920i_flow_read(st7920i_flow *flow)
{
    const uint8_t first = byte_at(flow, flow->at);
    if (first >= 0x80) {
        return read_sequence(flow);
    }
    flow->at += first != 0;
    return first;
}

void st7920i_end_line_at_newline(st7920i_flow *flow)
{
    flow->last = flow->top >= ST7920I_LENGTH_LIMIT;
    flow->end = SIZE_MAX;
    if (!flow->measuring && flow->pen.style->align == ST7920_ALIGN_LEFT) {
        return; /* the width does not matter, and the walk will meet the end by itself */
    }
    const size_t start = flow->at;
    while (st7920i_flow_next_glyph(flow)) {
        flow->width = flow->pen.x;
    }
    st7920i_flow_rewind(flow, start);
}

void st7920i_flow_rewind(st7920i_flow *flow, size_t start)
{
    flow->at = start;
    st7920i_pen_return(&flow->pen);
    if (flow->width < 0) {
        flow->width = 0;
    }
}

static ST7920I_NOINLINE void start_line(st7920i_flow *flow)
{
    flow->ellipsis_left = 0;
    flow->width = 0;
    st7920i_flow_rewind(flow, flow->next);
    flow->end_line(flow);
}

void st7920i_flow_first_line(st7920i_flow *flow)
{
    flow->top = 0;
    flow->next = 0;
    start_line(flow);
}

bool st7920i_flow_has_more_lines(const st7920i_flow *flow)
{
    return !flow->last && byte_at(flow, flow->next) != 0;
}

void st7920i_flow_line_feed(st7920i_flow *flow)
{
    flow->top += st7920i_line_pitch(flow->pen.style);
    start_line(flow);
}

bool st7920i_flow_next_glyph(st7920i_flow *flow)
{
    uint32_t code;
    if (flow->at < flow->end) {
        code = st7920i_flow_read(flow);
        if (code == 0 || code == '\n') {
            flow->next = flow->at;
            return false;
        }
    } else if (flow->ellipsis_left != 0) {
        flow->ellipsis_left--;
        flow->pen.previous.font = NULL; /* unkerned, so that it has one width after any letter */
        code = flow->ellipsis_of_stops ? '.' : ST7920I_ELLIPSIS;
    } else {
        return false;
    }
    st7920i_pen_advance(&flow->pen, code);
    return true;
}

ST7920I_NOINLINE st7920i_length st7920i_share_before(st7920_align align, st7920i_length spare)
{
    return align == ST7920_ALIGN_RIGHT ? spare : align == ST7920_ALIGN_CENTER ? spare / 2 : 0;
}

st7920i_length st7920i_flow_glyph_x(const st7920i_flow *flow)
{
    const st7920i_pen *pen = &flow->pen;
    return st7920i_share_before(pen->style->align, flow->box_width - flow->width) + pen->x +
           (int16_t)(pen->glyph.image.x - pen->glyph.advance);
}
