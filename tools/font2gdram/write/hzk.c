/* HZK and ASC files: bare cells, at places that follow from their codes. */
#include <stdlib.h>

#include "../code_list.h"
#include "common/diag.h"
#include "st7920gfx/encoding.h"
#include "writers.h"

enum {
    GB_FIRST = 0xA1,
    GB_ROW_LENGTH = 94,
    GB_ROWS = 87,
    ASC_WIDTH = 8,
    ASC_CELLS = 256
};

/* Each gives CODE_LIMIT for a cell that stays blank. */
static uint32_t hzk_character(size_t cell)
{
    const uint32_t character = st7920_gb2312_to_unicode(
        (uint16_t)((GB_FIRST + cell / GB_ROW_LENGTH) << 8 | (GB_FIRST + cell % GB_ROW_LENGTH)));
    return character != 0 ? character : CODE_LIMIT;
}

static uint32_t asc_character(size_t cell)
{
    return cell < 0x80 ? (uint32_t)cell : CODE_LIMIT;
}

static size_t write_cells(FILE *stream, const typeface *face, int width, size_t count,
                          uint32_t (*character)(size_t cell))
{
    const glyph_box box = {0, -face->ascent, width, face->ascent + face->descent};
    const size_t cell_size = glyph_box_size(box);
    uint8_t *cells = must_allocate(count, cell_size);
    code_set *clipped = must_allocate(1, sizeof *clipped);
    size_t filled = 0;
    for (size_t i = 0; i < count; i++) {
        const glyph *shape = typeface_find(face, character(i));
        if (shape != NULL) {
            glyph_paint(shape, box, cells + i * cell_size);
            filled++;
            if (!glyph_box_holds(box, shape->box)) {
                code_set_add(clipped, shape->code);
            }
        }
    }
    if (code_set_count(clipped) != 0) {
        char *list = code_list_describe(clipped);
        diag_warning(NULL, "cells of %dx%d dots cut the edges off %s", box.width, box.height, list);
        free(list);
    }
    fwrite(cells, cell_size, count, stream);
    free(clipped);
    free(cells);
    return filled;
}

/* ASCII is left to the ASC file that goes with this one, so it needs no warning. */
static void warn_of_others(const typeface *face)
{
    code_set *others = must_allocate(1, sizeof *others);
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        if (code >= 0x80 && st7920_gb2312_from_unicode(code) == 0) {
            code_set_add(others, code);
        }
    }
    if (code_set_count(others) != 0) {
        char *list = code_list_describe(others);
        diag_warning(NULL, "an HZK file holds only GB2312, which leaves out %s", list);
        free(list);
    }
    free(others);
}

size_t font_write_hzk(FILE *stream, const typeface *face)
{
    const size_t glyphs = write_cells(stream, face, face->ascent + face->descent,
                                      (size_t)GB_ROWS * GB_ROW_LENGTH, hzk_character);
    if (glyphs == 0) {
        diag_error(NULL, "an HZK file holds only GB2312, and the font has none of it");
    } else {
        warn_of_others(face);
    }
    return glyphs;
}

size_t font_write_asc(FILE *stream, const typeface *face)
{
    const size_t glyphs = write_cells(stream, face, ASC_WIDTH, ASC_CELLS, asc_character);
    if (glyphs == 0) {
        diag_error(NULL, "an ASC file holds only ASCII, and the font has none of it");
    }
    return glyphs;
}
