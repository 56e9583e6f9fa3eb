#include "line_filling.h"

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

static void break_at(st7920i_paragraph *paragraph, const st7920i_filling *line, size_t next)
{
    paragraph->end = line->ink_end;
    paragraph->width = line->ink_width;
    paragraph->next = next;
}

void st7920i_filling_start(st7920i_filling *line, st7920i_paragraph *paragraph)
{
    paragraph->at = line->ink_end = line->start;
    line->ink_width = 0;
    line->before = ST7920I_OPENS; /* so that an indent is the last place to break */
    line->best = BREAK_AGAINST_PUNCTUATION;
    st7920i_start_line(&paragraph->setter, paragraph->style);
}

bool st7920i_filling_take(st7920i_filling *line, st7920i_paragraph *paragraph)
{
    line->at = paragraph->at;
    line->is_first = !paragraph->setter.glyph.previous.exists;
    const uint8_t first_byte = st7920i_paragraph_take(paragraph);
    if (first_byte == '\0' || first_byte == '\n') {
        break_at(paragraph, line, paragraph->at);
        return false;
    }
    line->class = st7920i_break_class(paragraph->setter.glyph.code);
    return true;
}

bool st7920i_filling_add(st7920i_filling *line, st7920i_paragraph *paragraph)
{
    const st7920i_typesetter *setter = &paragraph->setter;
    const uint8_t class = line->class;
    const uint8_t before = line->before;
    if ((class & ST7920I_SPACE) || (setter->glyph.advance == 0 && (before & ST7920I_SPACE))) {
        line->before |= ST7920I_SPACE;
        return true;
    }
    if (setter->glyph.advance != 0) {
        const bool anywhere = paragraph->ellipsis_left != 0;
        const uint8_t rank = anywhere ? BREAK_WELCOME : rank_break(before, class);
        if (!line->is_first && rank >= line->best) {
            line->best = rank;
            break_at(paragraph, line, line->at);
        }
        if (!line->is_first && setter->x > line->room) {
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

bool st7920i_filling_cuts_text(st7920i_paragraph *paragraph)
{
    const st7920_text_style *style = paragraph->style;
    const int16_t both = (int16_t)(st7920i_line_pitch(style) + st7920i_line_height(style));
    paragraph->last = paragraph->top + both > paragraph->box_height;
    return paragraph->last && text_is_left(paragraph);
}

bool st7920i_filling_revise(st7920i_filling *line, st7920i_paragraph *paragraph, bool is_cut)
{
    const st7920_text_style *style = paragraph->style;
    const int16_t each = (int16_t)(paragraph->ellipsis.advance + style->letter_spacing);
    const uint8_t marks = st7920i_ellipsis_marks(paragraph);
    const int16_t width = (int16_t)(each > 0 ? marks * each : 0);
    if (!line->revised) {
        line->revised = true;
        if (!is_cut || !style->ellipsis) {
            return false;
        }
        paragraph->ellipsis_left = marks;
        line->room = (int16_t)(line->room - width);
        return true;
    }
    if (paragraph->ellipsis_left == 0) {
        return false;
    }
    paragraph->width += paragraph->end != line->start ? width : width - style->letter_spacing;
    if (paragraph->width <= paragraph->box_width) {
        return false;
    }
    paragraph->ellipsis_left = 0; /* the text matters more */
    line->room = paragraph->box_width;
    return true;
}
