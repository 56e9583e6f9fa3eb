/* Where the lines of a text box end. */
#include "breaks.h"
#include "flow.h"

/* How good a place is for a break. The last of the best that fit is taken. */
enum {
    BREAK_AGAINST_PUNCTUATION,
    BREAK_INSIDE_WORD,
    BREAK_WELCOME
};

enum {
    STOPS_IN_ELLIPSIS = 3
};

/* `before` has SPACE as well if spaces lie between the two. */
static uint8_t rank_break(uint8_t before, uint8_t after)
{
    const uint8_t either = before | after;
    if ((before & ST7920I_OPENS) || (after & ST7920I_CLOSES)) {
        return BREAK_AGAINST_PUNCTUATION;
    }
    if (before & ST7920I_SPACE) {
        return BREAK_WELCOME;
    }
    if (either & ST7920I_BINDS) {
        return BREAK_AGAINST_PUNCTUATION;
    }
    const bool after_dash = (before & ST7920I_DASH) && !(after & (ST7920I_DIGIT | ST7920I_DASH));
    return after_dash || (either & ST7920I_WIDE) ? BREAK_WELCOME : BREAK_INSIDE_WORD;
}

/* Ends the line within `room`, or after its first character if even that is wider. Spaces at
 * the end belong to neither line. */
static void fill_line(st7920i_flow *flow, int16_t room, bool anywhere)
{
    size_t ink_end = flow->at;
    st7920i_length ink_width = 0;
    uint8_t before = ST7920I_OPENS; /* so that an indent is the last place to break */
    uint8_t best = BREAK_AGAINST_PUNCTUATION;
    st7920i_pen_return(&flow->pen);
    for (;;) {
        const size_t start = flow->at;
        const bool can_break = flow->pen.previous.exists;
        const uint32_t code = st7920i_flow_read(flow);
        if (code == 0 || code == '\n') {
            break;
        }
        uint8_t class = st7920i_break_class(code);
        st7920i_pen_advance(&flow->pen, code);
        if (class & ST7920I_SPACE) {
            before |= ST7920I_SPACE;
            continue;
        }
        if (flow->pen.glyph.advance != 0) {
            const uint8_t rank = anywhere ? BREAK_WELCOME : rank_break(before, class);
            if (can_break && rank >= best) {
                best = rank;
                flow->end = ink_end;
                flow->width = ink_width;
                flow->next = start;
            }
            if (can_break && flow->pen.x > room) {
                return;
            }
            if ((before & (ST7920I_SPACE | ST7920I_OPENS | ST7920I_BINDS)) &&
                class == ST7920I_DASH) {
                class = ST7920I_BINDS; /* a sign or an option, not a hyphen */
            }
            before = class;
        } else if (before & ST7920I_SPACE) {
            continue;
        }
        ink_end = flow->at;
        ink_width = flow->pen.x;
    }
    flow->end = ink_end;
    flow->width = ink_width;
    flow->next = flow->at;
}

/* Whether anything but white space follows the line. If not, the line takes that too. */
static ST7920I_NOINLINE bool text_is_left(st7920i_flow *flow)
{
    flow->at = flow->next;
    for (uint32_t code; (code = st7920i_flow_read(flow)) != 0;) {
        if (code != '\n' && code != '\r' && !(st7920i_break_class(code) & ST7920I_SPACE)) {
            return true;
        }
    }
    flow->next = flow->at;
    return false;
}

/* Chooses the font's own ellipsis or three stops, and returns the room that it takes after text. */
static ST7920I_NOINLINE int16_t choose_ellipsis(st7920i_flow *flow)
{
    st7920i_pen *pen = &flow->pen;
    st7920i_glyph_find(pen->style->font, ST7920I_ELLIPSIS, &pen->glyph);
    flow->ellipsis_of_stops = pen->glyph.font == NULL;
    flow->ellipsis_left = flow->ellipsis_of_stops ? STOPS_IN_ELLIPSIS : 1;
    if (flow->ellipsis_of_stops) {
        st7920i_glyph_find(pen->style->font, '.', &pen->glyph);
    }
    const int16_t width =
        (int16_t)(flow->ellipsis_left * (pen->glyph.advance + pen->style->letter_spacing));
    return width > 0 ? width : 0;
}

static void end_in_ellipsis(st7920i_flow *flow, size_t start)
{
    const int16_t ellipsis = choose_ellipsis(flow);
    flow->at = start;
    fill_line(flow, (int16_t)(flow->box_width - ellipsis), true);
    flow->width += flow->end != start ? ellipsis : ellipsis - flow->pen.style->letter_spacing;
    if (flow->width > flow->box_width) { /* too narrow for both, and the text matters more */
        flow->ellipsis_left = 0;
        flow->at = start;
        fill_line(flow, flow->box_width, false);
    }
    text_is_left(flow);
}

void st7920i_end_line_by_wrapping(st7920i_flow *flow)
{
    const st7920_text_style *style = flow->pen.style;
    const size_t start = flow->at;
    fill_line(flow, flow->box_width, false);
    flow->last =
        flow->top + st7920i_line_pitch(style) + st7920i_line_height(style) > flow->box_height;
    if (flow->last && text_is_left(flow) && style->ellipsis) {
        end_in_ellipsis(flow, start);
    }
    st7920i_flow_rewind(flow, start);
}
