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

/* A line as it fills. Finding a glyph takes much of the stack, so only one frame lies between it
 * and the caller: steps that move the pen are inline, and the others are not. */
typedef struct filling {
    size_t start;
    int16_t room;
    /* Up to the last character that is not a space. */
    size_t ink_end;
    st7920i_length ink_width;
    uint8_t before; /* its class */
    uint8_t best;   /* the rank of the break that the flow holds */
    /* The character that is being added. */
    size_t at;
    uint8_t class;
    bool is_first;
} filling;

static ST7920I_NOINLINE void break_at(st7920i_flow *flow, const filling *line, size_t next)
{
    flow->end = line->ink_end;
    flow->width = line->ink_width;
    flow->next = next;
}

/* Returns the next character, or 0 after ending the line at a newline or the end of the text. */
static ST7920I_NOINLINE uint32_t take_character(st7920i_flow *flow, filling *line)
{
    line->at = flow->at;
    line->is_first = !flow->pen.previous.exists;
    const uint32_t code = st7920i_flow_read(flow);
    if (code == 0 || code == '\n') {
        break_at(flow, line, flow->at);
        return 0;
    }
    line->class = st7920i_break_class(code);
    return code;
}

/* Weighs the break before the character that the pen has just passed. Returns whether it fits. */
static ST7920I_NOINLINE bool add_character(st7920i_flow *flow, filling *line)
{
    const uint8_t before = line->before;
    if ((line->class & ST7920I_SPACE) ||
        (flow->pen.glyph.advance == 0 && (before & ST7920I_SPACE))) {
        line->before |= ST7920I_SPACE;
        return true;
    }
    if (flow->pen.glyph.advance != 0) {
        const bool anywhere = flow->ellipsis_left != 0;
        const uint8_t rank = anywhere ? BREAK_WELCOME : rank_break(before, line->class);
        if (!line->is_first && rank >= line->best) {
            line->best = rank;
            break_at(flow, line, line->at);
        }
        if (!line->is_first && flow->pen.x > line->room) {
            return false;
        }
        /* Such a dash is a sign or an option, not a hyphen. */
        const bool is_prefix = line->class == ST7920I_DASH &&
                               (before & (ST7920I_SPACE | ST7920I_OPENS | ST7920I_BINDS));
        line->before = is_prefix ? ST7920I_BINDS : line->class;
    }
    line->ink_end = flow->at;
    line->ink_width = flow->pen.x;
    return true;
}

static ST7920I_NOINLINE void start_filling(st7920i_flow *flow, filling *line)
{
    flow->at = line->ink_end = line->start;
    line->ink_width = 0;
    line->before = ST7920I_OPENS; /* so that an indent is the last place to break */
    line->best = BREAK_AGAINST_PUNCTUATION;
    st7920i_pen_return(&flow->pen);
}

/* Ends the line within its room, or after its first character if even that is wider. Spaces at
 * the end belong to neither line. Before an ellipsis, it may end anywhere. */
ST7920I_INLINE void fill_line(st7920i_flow *flow, filling *line)
{
    start_filling(flow, line);
    do {
        const uint32_t code = take_character(flow, line);
        if (code == 0) {
            return;
        }
        st7920i_pen_advance(&flow->pen, code);
    } while (add_character(flow, line));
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

/* Chooses the font's own ellipsis or three stops, and leaves its glyph in the pen. */
ST7920I_INLINE void choose_ellipsis(st7920i_flow *flow)
{
    st7920i_pen_advance(&flow->pen, ST7920I_ELLIPSIS);
    flow->ellipsis_of_stops = flow->pen.glyph.font == NULL;
    flow->ellipsis_left = 1;
    if (flow->ellipsis_of_stops) {
        flow->ellipsis_left = STOPS_IN_ELLIPSIS;
        st7920i_pen_advance(&flow->pen, '.');
    }
}

static ST7920I_NOINLINE void make_room_for_ellipsis(const st7920i_flow *flow, filling *line)
{
    const int16_t width = (int16_t)(flow->ellipsis_left *
                                    (flow->pen.glyph.advance + flow->pen.style->letter_spacing));
    if (width > 0) {
        line->room = (int16_t)(line->room - width);
    }
}

/* Takes back the room that was made. If the box is too narrow for both, the text matters more. */
static ST7920I_NOINLINE bool add_ellipsis(st7920i_flow *flow, filling *line)
{
    const int16_t width = (int16_t)(flow->box_width - line->room);
    line->room = flow->box_width;
    flow->width += flow->end != line->start ? width : width - flow->pen.style->letter_spacing;
    if (flow->width > flow->box_width) {
        flow->ellipsis_left = 0;
    }
    return flow->ellipsis_left != 0;
}

static ST7920I_NOINLINE bool is_last_line(const st7920i_flow *flow)
{
    const st7920_text_style *style = flow->pen.style;
    return flow->top + (int16_t)(st7920i_line_pitch(style) + st7920i_line_height(style)) >
           flow->box_height;
}

void st7920i_end_line_by_wrapping(st7920i_flow *flow)
{
    filling line;
    line.start = flow->at;
    line.room = flow->box_width;
    fill_line(flow, &line);
    flow->last = is_last_line(flow);
    if (flow->last && text_is_left(flow) && flow->pen.style->ellipsis) {
        choose_ellipsis(flow);
        make_room_for_ellipsis(flow, &line);
        fill_line(flow, &line);
        if (!add_ellipsis(flow, &line)) {
            fill_line(flow, &line);
        }
        text_is_left(flow);
    }
    st7920i_flow_rewind(flow, line.start);
}
