/* Changes that the user asks for in the glyphs of a typeface. */
#ifndef FONT2GDRAM_ADJUST_H
#define FONT2GDRAM_ADJUST_H

#include "typeface.h"

/* The glyphs from `first` to `last` get the codes from `to` on, all below CODE_LIMIT. */
typedef struct code_move {
    uint32_t first, last, to;
} code_move;

typedef struct move_list {
    code_move *items;
    size_t count;
} move_list;

/* Appends such as "40-50=E000,1=2190". Returns false if it is not that. */
bool adjust_parse_moves(move_list *moves, const char *text);

/* Adds the codes whose glyphs the moves bring to those in `wanted`. */
void adjust_want_origins(code_set *wanted, move_list moves);

/* The moves happen at once, so two ranges can swap, and a glyph that is moved replaces one that
 * stays. Warns of a move that finds no glyph; `name` is for that. */
void adjust_move(typeface *face, const char *name, move_list moves);

/* Moves every glyph down by `rows`, and leaves the line. Reports a glyph that goes too far. */
bool adjust_shift(typeface *face, const char *name, int rows);

/* Centres each of 0 to 9 in the advance of the widest, and drops their kerning. */
void adjust_equal_digits(typeface *face);

#endif
