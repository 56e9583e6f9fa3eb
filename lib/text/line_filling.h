/* Greedy line breaking: a line takes characters until one does not fit, and ends at the best place
 * so far. Spaces at the end belong to neither line. */
#ifndef ST7920I_LINE_FILLING_H
#define ST7920I_LINE_FILLING_H

#include "paragraph.h"

typedef struct st7920i_filling {
    size_t start;
    int16_t room;
    /* Up to the last character that is not a space. */
    size_t ink_end;
    st7920i_i24 ink_width;
    uint8_t before; /* its class */
    uint8_t best;   /* the rank of the break that the paragraph holds */
    /* The character that is being added. */
    size_t at;
    uint8_t class;
    bool is_first;
    bool revised;
} st7920i_filling;

/* The caller has set `start`, `room` and `revised`. */
void st7920i_filling_start(st7920i_filling *line, st7920i_paragraph *paragraph);

/* Reads the next character, or returns false after ending the line at a newline or the text's end.
 */
bool st7920i_filling_take(st7920i_filling *line, st7920i_paragraph *paragraph);

/* Weighs the break before that character, once it has been set. Returns false if it does not fit,
 * which the first always does. Before an ellipsis, the line may end anywhere. */
bool st7920i_filling_add(st7920i_filling *line, st7920i_paragraph *paragraph);

/* For a line that is full: sets `last`, and returns whether it is and leaves text over. */
bool st7920i_filling_cuts_text(st7920i_paragraph *paragraph);

/* Given that, returns whether to fill the line again, in the room that this has set: with less for
 * an ellipsis, and once more with all of it if that leaves the text too little. */
bool st7920i_filling_revise(st7920i_filling *line, st7920i_paragraph *paragraph, bool is_cut);

#endif
