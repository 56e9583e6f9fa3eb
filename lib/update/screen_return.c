#include "screen_return.h"

#include "shadow.h"

enum {
    WITNESSES = sizeof((st7920_scroll *)NULL)->witnesses / sizeof(struct st7920i_witness)
};

bool st7920i_screen_has_returned(const st7920_scroll *scroll, const st7920_canvas *canvas)
{
    uint8_t agreeing = 0;
    for (uint8_t i = 0; i < scroll->witness_count; i++) {
        const struct st7920i_witness *witness = &scroll->witnesses[i];
        if (st7920i_canvas_line(canvas, witness->line)[witness->word] == witness->value) {
            agreeing++;
        }
    }
    return agreeing != 0 && 2 * agreeing >= scroll->witness_count;
}

/* Blank and solid words are on too many screens to identify one. */
static bool find_witness(st7920_scroll *scroll, const st7920_canvas *canvas, uint8_t line)
{
    const uint8_t row = st7920i_scrolled_row(line, scroll->origin);
    const uint8_t length = st7920i_line_words(canvas);
    const uint16_t *drawn = st7920i_canvas_line(canvas, line);
    const uint16_t *shown = st7920i_shadow_row(&scroll->shadow, canvas, row);
    for (uint8_t i = 0; i < length && st7920i_shadow_knows(&scroll->shadow, row); i++) {
        /* From each end in turn, to hear from both halves of a folded panel. */
        const uint8_t word = (uint8_t)(scroll->witness_count % 2 != 0 ? length - 1 - i : i);
        if (shown[word] != drawn[word] && shown[word] != 0 && shown[word] != UINT16_MAX) {
            const struct st7920i_witness witness = {shown[word], line, word};
            scroll->witnesses[scroll->witness_count++] = witness;
            return true;
        }
    }
    return false;
}

void st7920i_screen_remember(st7920_scroll *scroll, const st7920_canvas *canvas)
{
    const uint8_t lines = st7920i_line_count(canvas);
    scroll->witness_count = 0;
    for (uint8_t line = 0; line < lines; line++) {
        if (find_witness(scroll, canvas, line)) {
            line |= (uint8_t)(lines / WITNESSES - 1); /* one from each group of lines */
        }
    }
}
