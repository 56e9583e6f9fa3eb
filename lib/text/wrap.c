/* Greedy line breaking. */
#include "wrap.h"

#include "break_class.h"
#include "ellipsis.h"

/* How good a place is for a break. The last of the best that fit is taken. */
enum {
    BREAK_AGAINST_PUNCTUATION,
    BREAK_INSIDE_WORD,
    BREAK_WELCOME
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

/* A line as it fills. */
typedef struct filling {
    size_t start;
    int16_t room;
    /* Up to the last character that is not a space. */
    size_t ink_end;
    st7920i_i24 ink_width;
    uint8_t before; /* its class */
    uint8_t best;   /* the rank of the break that the paragraph holds */
} filling;

static void break_at(st7920i_paragraph *paragraph, const filling *line, size_t next)
{
    paragraph->end = line->ink_end;
    paragraph->width = line->ink_width;
    paragraph->next = next;
}

/* Sets the next character and weighs the break before it. Returns whether the line goes on. */
static bool add_character(st7920i_paragraph *paragraph, filling *line)
{
    st7920i_typesetter *setter = &paragraph->setter;
    const size_t at = paragraph->at;
    const bool is_first = !setter->glyph.previous.exists;
    const uint8_t first_byte = st7920i_paragraph_take(paragraph);
    if (first_byte == '\0' || first_byte == '\n') {
        break_at(paragraph, line, paragraph->at);
        return false;
    }
    const uint8_t class = st7920i_break_class(setter->glyph.code);
    st7920i_set_character(setter);

    const uint8_t before = line->before;
    if ((class & ST7920I_SPACE) || (setter->glyph.advance == 0 && (before & ST7920I_SPACE))) {
        line->before |= ST7920I_SPACE;
        return true;
    }
    if (setter->glyph.advance != 0) {
        const bool anywhere = paragraph->ellipsis_left != 0;
        const uint8_t rank = anywhere ? BREAK_WELCOME : rank_break(before, class);
        if (!is_first && rank >= line->best) {
            line->best = rank;
            break_at(paragraph, line, at);
        }
        if (!is_first && setter->x > line->room) {
            return false;
        }
        /* Such a dash is a sign or an option, not a hyphen. */
        const bool is_prefix =
            class == ST7920I_DASH && (before & (ST7920I_SPACE | ST7920I_OPENS | ST7920I_BINDS));
        line->before = is_prefix ? ST7920I_BINDS : class;
    }
    line->ink_end = paragraph->at;
    line->ink_width = setter->x;
    return true;
}

/* Ends the line within its room, or after its first character if even that is wider. Spaces at
 * the end belong to neither line. Before an ellipsis, it may end anywhere. */
static void fill_line(st7920i_paragraph *paragraph, filling *line)
{
    paragraph->at = line->ink_end = line->start;
    line->ink_width = 0;
    line->before = ST7920I_OPENS; /* so that an indent is the last place to break */
    line->best = BREAK_AGAINST_PUNCTUATION;
    st7920i_start_line(&paragraph->setter, paragraph->style);
    while (add_character(paragraph, line)) {
    }
}

/* Whether anything but white space follows the line. If not, the line takes that too. */
static bool text_is_left(st7920i_paragraph *paragraph)
{
    paragraph->at = paragraph->next;
    for (uint8_t first; (first = st7920i_paragraph_take(paragraph)) != '\0';) {
        if (first != '\n' && first != '\r' &&
            !(st7920i_break_class(paragraph->setter.glyph.code) & ST7920I_SPACE)) {
            return true;
        }
    }
    paragraph->next = paragraph->at;
    return false;
}

static void make_room_for_ellipsis(st7920i_paragraph *paragraph, filling *line)
{
    paragraph->ellipsis_left = st7920i_ellipsis_find(paragraph);
    const int16_t each =
        (int16_t)(paragraph->setter.glyph.advance + paragraph->style->letter_spacing);
    if (each > 0) {
        line->room = (int16_t)(line->room - paragraph->ellipsis_left * each);
    }
}

/* Takes back the room that was made. If the box is too narrow for both, the text matters more. */
static bool add_ellipsis(st7920i_paragraph *paragraph, filling *line)
{
    const int16_t width = (int16_t)(paragraph->box_width - line->room);
    line->room = paragraph->box_width;
    paragraph->width +=
        paragraph->end != line->start ? width : width - paragraph->style->letter_spacing;
    if (paragraph->width > paragraph->box_width) {
        paragraph->ellipsis_left = 0;
    }
    return paragraph->ellipsis_left != 0;
}

void st7920i_wrap_line(st7920i_paragraph *paragraph)
{
    const st7920_text_style *style = paragraph->style;
    filling line = {.start = paragraph->at, .room = paragraph->box_width};
    paragraph->ellipsis_left = 0;
    paragraph->last =
        paragraph->top + (int16_t)(st7920i_line_pitch(style) + st7920i_line_height(style)) >
        paragraph->box_height;
    fill_line(paragraph, &line);
    if (paragraph->last && text_is_left(paragraph) && paragraph->style->ellipsis) {
        make_room_for_ellipsis(paragraph, &line);
        fill_line(paragraph, &line);
        if (!add_ellipsis(paragraph, &line)) {
            fill_line(paragraph, &line);
        }
        text_is_left(paragraph);
    }
}
