#include "placement.h"

#include <stdlib.h>

#include "../table_layout.h"
#include "common/diag.h"

enum {
    LEFT,
    TOP,
    RIGHT,
    BOTTOM,
    SIDES
};

/* The direct range is the fastest to search, but a hole in it costs a whole entry. This takes
 * the stretch of ASCII that scores best at two points a glyph, less one a hole. */
static void choose_direct_range(const typeface *face, placement *places)
{
    int best = 0;
    int score = 0;
    uint32_t first = ' ';
    for (uint32_t code = ' '; code <= '~'; code++) {
        score += typeface_find(face, code) != NULL ? 2 : -1;
        if (score > best) {
            best = score;
            places->direct_first = first;
            places->direct_count = code + 1 - first;
        } else if (score <= 0) {
            score = 0;
            first = code + 1;
        }
    }
}

static int commonest_advance(glyph_list glyphs)
{
    size_t counts[GLYPH_MAX_SIDE + 1] = {0};
    int best = 0;
    for (size_t i = 0; i < glyphs.count; i++) {
        const int advance = glyphs.items[i].advance;
        if (++counts[advance] > counts[best]) {
            best = advance;
        }
    }
    return best;
}

/* The bytes that a glyph saves as a cell; negative if it does not fit or is better off apart. */
static int64_t saving(const glyph *cell, const glyph *shape)
{
    if (shape->advance != cell->advance || !glyph_box_holds(cell->box, shape->box)) {
        return -1;
    }
    return (int64_t)(ENTRY_SIZE + glyph_box_size(shape->box)) - (int64_t)glyph_box_size(cell->box);
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

/* A few tall or wide glyphs must not enlarge every cell, so this tries boxes that leave out
 * the 0, 1, 2, 4... outermost glyphs on each side. */
static glyph choose_cell(glyph_list glyphs)
{
    glyph cell = {.advance = commonest_advance(glyphs)};
    int *edges[SIDES]; /* signed so that the outermost sorts first */
    for (int side = 0; side < SIDES; side++) {
        edges[side] = must_allocate(glyphs.count, sizeof(int));
    }
    size_t count = 0;
    for (size_t i = 0; i < glyphs.count; i++) {
        const glyph_box box = glyphs.items[i].box;
        if (glyphs.items[i].advance == cell.advance && box.width != 0) {
            edges[LEFT][count] = box.left;
            edges[TOP][count] = box.top;
            edges[RIGHT][count] = -(box.left + box.width);
            edges[BOTTOM][count++] = -(box.top + box.height);
        }
    }
    for (int side = 0; side < SIDES; side++) {
        qsort(edges[side], count, sizeof(int), compare_ints);
    }
    glyph best = {0};
    int64_t best_total = 0;
    for (size_t out = 0; 2 * out < count; out = out == 0 ? 1 : 2 * out) {
        cell.box =
            (glyph_box){edges[LEFT][out], edges[TOP][out], -edges[RIGHT][out] - edges[LEFT][out],
                        -edges[BOTTOM][out] - edges[TOP][out]};
        int64_t total = 0;
        for (size_t i = 0; i < glyphs.count; i++) {
            const int64_t saved = saving(&cell, &glyphs.items[i]);
            total += saved > 0 ? saved : 0;
        }
        if (total > best_total && cell.box.width <= GLYPH_MAX_SIDE &&
            cell.box.height <= GLYPH_MAX_SIDE) {
            best = cell;
            best_total = total;
        }
    }
    for (int side = 0; side < SIDES; side++) {
        free(edges[side]);
    }
    return best;
}

placement placement_choose(const typeface *face)
{
    placement places = {0};
    choose_direct_range(face, &places);

    glyph_list rest = {must_allocate(code_set_count(&face->codes), sizeof(glyph)), 0};
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        if (code - places.direct_first >= places.direct_count) {
            rest.items[rest.count++] = *typeface_find(face, code);
        }
    }
    places.cell = choose_cell(rest);
    places.cells.items = must_allocate(rest.count, sizeof(glyph));
    places.entries.items = must_allocate(rest.count, sizeof(glyph));
    for (size_t i = 0; i < rest.count; i++) {
        const bool is_cell = places.cell.box.width != 0 &&
                             places.cells.count < TABLE_MAX_SET_GLYPHS &&
                             saving(&places.cell, &rest.items[i]) >= 0;
        glyph_list *list = is_cell ? &places.cells : &places.entries;
        list->items[list->count++] = rest.items[i];
    }
    free(rest.items);
    return places;
}

void placement_free(placement *places)
{
    free(places->cells.items);
    free(places->entries.items);
}
