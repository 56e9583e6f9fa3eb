/* Reads the cells of HZK and ASC files. Most go by rows from the set's first code. Those made for
 * printers go by columns and start at the hanzi, and many ASC files start at the space. */
#include <inttypes.h>
#include <stdlib.h>

#include "common/diag.h"
#include "intake.h"
#include "raw_layout.h"

enum {
    GB_SPACE = 0xA1A1,
    GB_DASH = 0xA1AA,
    GB_FIRST_HANZI = 0xB0A1,
    GB_ONE = 0xD2BB, /* a single stroke across */
    GB_LAST = 0xFEFE,
    LEVEL_1_CELLS = 3755,
    WHOLE_CELLS = 87 * RAW_GB_ROW_LENGTH,
    ASC_CELLS = 256,
    PRINTABLE_CELLS = '~' - '!' + 1
};

typedef struct raw_file {
    raw_layout layout;
    const uint8_t *bytes;
    size_t size;
} raw_file;

/* That of the library's own reader at the sizes which it opens, and of the bundled fonts. */
static int descent_of(int height)
{
    return height < 12 ? 1 : height < 32 ? 2 : height / 8;
}

static size_t cell_size(raw_layout layout)
{
    return glyph_box_size(layout.order == RAW_BY_COLUMNS
                              ? (glyph_box){0, 0, layout.height, layout.width}
                              : (glyph_box){0, 0, layout.width, layout.height});
}

static size_t cell_count(const raw_file *file)
{
    return file->size / cell_size(file->layout);
}

/* A code's place in a file that starts where its set does. */
static int32_t rank(raw_layout layout, int32_t code)
{
    return layout.is_hzk
               ? ((code >> 8) - RAW_GB_FIRST) * RAW_GB_ROW_LENGTH + (code & 0xFF) - RAW_GB_FIRST
               : code;
}

static int32_t code_at(raw_layout layout, size_t cell)
{
    const int32_t place = rank(layout, layout.first) + (int32_t)cell;
    return layout.is_hzk ? GB_SPACE + place / RAW_GB_ROW_LENGTH * 0x100 + place % RAW_GB_ROW_LENGTH
                         : place;
}

/* A cell past the end is blank. The caller frees the bits. */
static glyph read_cell(const raw_file *file, size_t cell)
{
    const raw_layout layout = file->layout;
    const bool by_columns = layout.order == RAW_BY_COLUMNS;
    /* Ink in the padding counts: the letters of ASC12 are wider than half its height. */
    const int width = by_columns ? layout.width : (layout.width + 7) / 8 * 8;
    const glyph_box box = {0, descent_of(layout.height) - layout.height, width, layout.height};
    const glyph shape = {
        .advance = layout.width, .box = box, .bits = must_allocate(glyph_box_size(box), 1)};
    const size_t stride = cell_size(layout) / (size_t)(by_columns ? layout.width : layout.height);
    for (int i = 0; cell < cell_count(file) && i < width * layout.height; i++) {
        const int x = i % width;
        const int y = i / width;
        const int along = by_columns ? y : x;
        const uint8_t *run =
            file->bytes + cell * cell_size(layout) + (size_t)(by_columns ? x : y) * stride;
        if ((run[along / 8] & 0x80 >> along % 8) != 0) {
            glyph_set_dot(&shape, x, y);
        }
    }
    return shape;
}

static glyph_box ink_of(const raw_file *file, size_t cell)
{
    const glyph shape = read_cell(file, cell);
    const glyph_box ink = glyph_ink_box(&shape);
    free(shape.bits);
    return ink;
}

static int guess_width(const raw_file *file)
{
    const int height = file->layout.height;
    if (file->layout.is_hzk) {
        return height;
    }
    /* Our own ASC files have all 256 cells, a byte wide at any height. At 24 and 32 that is also
     * the size of 128 cells of the usual width. */
    const int half = (height + 1) / 2;
    const bool is_ours = file->size == ASC_CELLS * (size_t)height && height != 24 && height != 32;
    return height < 12 || (is_ours && half > 8) ? 8 : half;
}

/* The space shows where a file starts. */
static int32_t guess_first(const raw_file *file)
{
    const size_t count = cell_count(file);
    const bool starts_blank = ink_of(file, 0).width == 0;
    if (file->layout.is_hzk) {
        return !starts_blank && count >= LEVEL_1_CELLS && count < WHOLE_CELLS ? GB_FIRST_HANZI
                                                                              : GB_SPACE;
    }
    if (count == PRINTABLE_CELLS && !starts_blank) {
        return '!';
    }
    const bool has_controls = count == ASC_CELLS / 2 || count >= ASC_CELLS;
    return starts_blank && !has_controls ? ' ' : 0;
}

/* Read by rows, a level stroke stands upright if the file goes by columns. */
static raw_order guess_order(const raw_file *file)
{
    static const int32_t strokes[] = {GB_ONE, GB_DASH};
    const raw_layout layout = file->layout;
    for (size_t i = 0; layout.is_hzk && i < sizeof strokes / sizeof *strokes; i++) {
        const int32_t cell = rank(layout, strokes[i]) - rank(layout, layout.first);
        const glyph_box ink = cell >= 0 ? ink_of(file, (size_t)cell) : (glyph_box){0};
        if (ink.width != 0) {
            return ink.height > 3 * ink.width ? RAW_BY_COLUMNS : RAW_BY_ROWS;
        }
    }
    return RAW_BY_ROWS;
}

static void settle_layout(raw_file *file)
{
    raw_layout *layout = &file->layout;
    layout->width = layout->width != 0 ? layout->width : guess_width(file);
    layout->first = layout->first != RAW_FIRST_UNSTATED ? layout->first : guess_first(file);
    layout->order = layout->order != RAW_ORDER_UNSTATED ? layout->order : guess_order(file);
}

/* The cell's width, or more if the letters need it. */
static int advance_of(const raw_file *file, size_t count)
{
    int advance = file->layout.width;
    for (size_t cell = 0; !file->layout.is_hzk && cell < count; cell++) {
        const glyph_box ink = ink_of(file, cell);
        advance = ink.left + ink.width > advance ? ink.left + ink.width : advance;
    }
    return advance;
}

/* Files leave cells blank for codes without a character, and subsets for all that they lack. */
static void add_cells(intake *glyphs, const raw_file *file, size_t count)
{
    const int advance = advance_of(file, count);
    for (size_t cell = 0; cell < count; cell++) {
        const int32_t code = code_at(file->layout, cell);
        glyph shape = read_cell(file, cell);
        shape.advance = advance;
        if (code == ' ' || code == GB_SPACE || !glyph_is_blank(&shape)) {
            intake_add(glyphs, code, shape, 0, 0);
        }
        free(shape.bits);
    }
}

bool raw_read(typeface *face, const source_request *request, raw_layout layout,
              const uint8_t *bytes, size_t size)
{
    raw_file file = {layout, bytes, size};
    settle_layout(&file);
    const bool was_stated =
        layout.first != RAW_FIRST_UNSTATED && layout.order != RAW_ORDER_UNSTATED;
    layout = file.layout;
    const size_t room = (size_t)(rank(layout, layout.is_hzk ? GB_LAST : ASC_CELLS - 1) -
                                 rank(layout, layout.first)) +
                        1;
    const size_t count = cell_count(&file);
    if (count == 0 || count > room) {
        return diag_error(request->path,
                          "it has %zu bytes, where 1 to %zu cells of %dx%d dots take %zu each; "
                          "give another size with --raw, such as hzk24 or asc8x16",
                          size, room, layout.width, layout.height, cell_size(layout));
    }
    if (!was_stated) {
        diag_note(request->path, "read as --raw %s%dx%d,%s,%02" PRIX32 "; that option changes it",
                  layout.is_hzk ? "hzk" : "asc", layout.width, layout.height,
                  layout.order == RAW_BY_ROWS ? "rows" : "columns", (uint32_t)layout.first);
    }
    if (size % cell_size(layout) != 0) {
        diag_warning(request->path,
                     "its last %zu bytes make no whole cell, so it is cut short or of another size",
                     size % cell_size(layout));
    }
    face->descent = descent_of(layout.height);
    face->ascent = layout.height - face->descent;
    /* ASC files come from DOS, and their upper half is that of the PC's display. */
    const char *given = request->settings.charset;
    intake glyphs = intake_open(face, request,
                                layout.is_hzk   ? "gb2312"
                                : given != NULL ? given
                                                : "CP437");
    add_cells(&glyphs, &file, count);
    intake_close(&glyphs);
    return true;
}
