/* A walk through a string, line by line and glyph by glyph, that draws nothing. */
#ifndef ST7920I_FLOW_H
#define ST7920I_FLOW_H

#include "pen.h"

enum {
    ST7920I_ELLIPSIS = 0x2026
};

typedef struct st7920i_flow {
    st7920i_pen pen;
    const char *text;
    size_t length;
    /* Lays out the line that starts at `at`, and rewinds. A pointer, so that only programs with a
     * text box link the rules for wrapping. */
    void (*end_line)(struct st7920i_flow *flow);
    /* The box in text space; 0 by 0 for text at a point. */
    int16_t box_width, box_height;

    /* The current line: its glyphs run from `at` to `end` or a newline, and the next line starts
     * at `next`. Without `measuring`, that is known only once the glyphs have been walked. */
    size_t at, end, next;
    st7920i_length top, width;
    bool last : 1;
    /* Whether a left-aligned line needs its width, which costs a look-up of each glyph. */
    bool measuring : 1;
    bool ellipsis_of_stops : 1;
    /* Characters of an ellipsis that are still to come after `end`. */
    uint8_t ellipsis_left;
} st7920i_flow;

/* The two ways to end a line. */
void st7920i_end_line_at_newline(st7920i_flow *flow);
void st7920i_end_line_by_wrapping(st7920i_flow *flow);

/* For them: goes back to the start of the line. */
void st7920i_flow_rewind(st7920i_flow *flow, size_t start);

/* There is always a first line. */
void st7920i_flow_first_line(st7920i_flow *flow);

bool st7920i_flow_has_more_lines(const st7920i_flow *flow);
void st7920i_flow_line_feed(st7920i_flow *flow);

ST7920I_INLINE bool st7920i_flow_next_line(st7920i_flow *flow)
{
    if (!st7920i_flow_has_more_lines(flow)) {
        return false;
    }
    st7920i_flow_line_feed(flow);
    return true;
}

/* Puts the next glyph of the line in the pen. */
bool st7920i_flow_next_glyph(st7920i_flow *flow);

/* Decodes the character at `at` and moves past it. At the end of the string, stays and gives 0. */
uint32_t st7920i_flow_read(st7920i_flow *flow);

/* The part of `spare` room that goes before the text. */
st7920i_length st7920i_share_before(st7920_align align, st7920i_length spare);

/* Where the top left corner of the pen's glyph is in text space. */
st7920i_length st7920i_flow_glyph_x(const st7920i_flow *flow);

ST7920I_INLINE st7920i_length st7920i_flow_glyph_y(const st7920i_flow *flow)
{
    return flow->top + (int16_t)(flow->pen.style->font->ascent + flow->pen.glyph.image.y);
}

#endif
