#include "adjust.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "select/select.h"

bool adjust_parse_moves(move_list *moves, const char *text)
{
    do {
        code_move move;
        if (!select_take_range(&text, &move.first, &move.last) || *text++ != '=' ||
            !select_take_code(&text, &move.to) || move.last - move.first >= CODE_LIMIT - move.to) {
            return false;
        }
        moves->items = must_reallocate(moves->items, moves->count + 1, sizeof *moves->items);
        moves->items[moves->count++] = move;
        text += strspn(text, ", ");
    } while (*text != '\0');
    return true;
}

void adjust_want_origins(code_set *wanted, move_list moves)
{
    for (size_t i = 0; i < moves.count; i++) {
        const code_move *move = &moves.items[i];
        for (uint32_t code = move->first; code <= move->last; code++) {
            if (code_set_has(wanted, code - move->first + move->to)) {
                code_set_add(wanted, code);
            }
        }
    }
}

static void drop_pairs_of(typeface *face, uint32_t first, uint32_t last)
{
    size_t kept = 0;
    for (size_t i = 0; i < face->pair_count; i++) {
        const kerning_pair pair = face->pairs[i];
        if ((pair.first < first || pair.first > last) &&
            (pair.second < first || pair.second > last)) {
            face->pairs[kept++] = pair;
        }
    }
    face->pair_count = kept;
}

void adjust_move(typeface *face, const char *name, move_list moves)
{
    typeface *moved = typeface_new();
    for (size_t i = 0; i < moves.count; i++) {
        const code_move move = moves.items[i];
        size_t count = 0;
        for (uint32_t code = move.first; code_set_seek(&face->codes, &code) && code <= move.last;
             code++, count++) {
            typeface_add(moved, code - move.first + move.to, typeface_find(face, code));
        }
        if (count == 0) {
            diag_warning(name, "--move finds no glyph to take from %" PRIX32 " to %" PRIX32,
                         move.first, move.last);
        }
    }
    for (size_t i = 0; i < moves.count; i++) {
        const code_move move = moves.items[i];
        for (uint32_t code = move.first; code <= move.last; code++) {
            typeface_remove(face, code);
        }
        drop_pairs_of(face, move.first, move.last);
        drop_pairs_of(face, move.to, move.to + move.last - move.first);
    }
    for (uint32_t code = 0; code_set_seek(&moved->codes, &code); code++) {
        typeface_remove(face, code);
        typeface_add(face, code, typeface_find(moved, code));
    }
    typeface_free(moved);
}

bool adjust_shift(typeface *face, const char *name, int rows)
{
    for (uint32_t code = 0; rows != 0 && code_set_seek(&face->codes, &code); code++) {
        if (!typeface_nudge(face, code, 0, rows, 0)) {
            return diag_error(name, "--shift takes U+%04" PRIX32 " over 127 dots from the baseline",
                              code);
        }
    }
    return true;
}

void adjust_equal_digits(typeface *face)
{
    int widest = 0;
    for (uint32_t code = '0'; code_set_seek(&face->codes, &code) && code <= '9'; code++) {
        const int advance = typeface_find(face, code)->advance;
        widest = advance > widest ? advance : widest;
    }
    for (uint32_t code = '0'; code_set_seek(&face->codes, &code) && code <= '9'; code++) {
        const int extra = widest - typeface_find(face, code)->advance;
        if (!typeface_nudge(face, code, extra / 2, 0, extra)) {
            typeface_nudge(face, code, 0, 0, extra);
        }
    }
    drop_pairs_of(face, '0', '9');
}
