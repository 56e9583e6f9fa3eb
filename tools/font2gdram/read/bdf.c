/* Adobe's Glyph Bitmap Distribution Format, 2.1 and 2.2. Many files in use were written by scripts
 * for u8g2's converter, which needs only ENCODING, DWIDTH, BBX and BITMAP, and so does this. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/diag.h"
#include "intake.h"
#include "lines.h"

enum {
    MAX_SIDE = 512, /* before trimming */
    MAX_NUMBER = 0xFFFFFF,
    NOT_GIVEN = -MAX_NUMBER - 1
};

typedef struct bdf_reader {
    const char *path;
    line_reader lines;
    const char *keyword; /* NULL at the end of the file */
    char *values;        /* the rest of the line */
    /* A glyph that leaves these out has those of the one before, or of the header. */
    glyph_box box;
    int advance;
} bdf_reader;

typedef struct bdf_header {
    const char *font_name, *registry, *encoding;
    int ascent, descent, glyph_count;
    bool is_grey;
} bdf_header;

static bool fail(const bdf_reader *bdf, const char *cause)
{
    return diag_error_at(bdf->path, bdf->lines.number, "%s", cause);
}

static bool next_line(bdf_reader *bdf)
{
    char *line = line_reader_next(&bdf->lines);
    bdf->keyword = line;
    if (line == NULL) {
        return false;
    }
    bdf->values = line + strcspn(line, " \t");
    if (*bdf->values != '\0') {
        *bdf->values++ = '\0';
        bdf->values += strspn(bdf->values, " \t");
    }
    return true;
}

static bool is(const bdf_reader *bdf, const char *keyword)
{
    return bdf->keyword != NULL && strcasecmp(bdf->keyword, keyword) == 0;
}

static bool starts_glyph(const bdf_reader *bdf)
{
    return is(bdf, "STARTCHAR") || is(bdf, "ENCODING");
}

/* Leaves `number` as it is unless the next value is within the limit on either side of 0.
 * Quotes, commas and fractions are passed over. */
static bool take_number(bdf_reader *bdf, int limit, int *number)
{
    char *start = bdf->values + strspn(bdf->values, " \t,\"");
    const long long value = strtoll(start, &bdf->values, strncasecmp(start, "0x", 2) ? 10 : 16);
    if (bdf->values == start || value < -limit || value > limit) {
        return false;
    }
    bdf->values += strspn(bdf->values, ".0123456789");
    *number = (int)value;
    return true;
}

/* The offsets may be left out. Some tools give a blank glyph wild ones, or negative sides. */
static bool take_box(bdf_reader *bdf)
{
    int width = 0;
    int height = 0;
    int left = 0;
    int bottom = 0;
    if (!take_number(bdf, MAX_NUMBER, &width) || !take_number(bdf, MAX_NUMBER, &height) ||
        width > MAX_SIDE || height > MAX_SIDE ||
        (*bdf->values != '\0' && !take_number(bdf, MAX_NUMBER, &left)) ||
        (*bdf->values != '\0' && !take_number(bdf, MAX_NUMBER, &bottom))) {
        return false;
    }
    width = width > 0 ? width : 0;
    height = height > 0 ? height : 0;
    bdf->box = (glyph_box){left, -bottom - height, width, height};
    return true;
}

/* Inside quotes, two quotes stand for one. */
static const char *take_string(bdf_reader *bdf)
{
    if (*bdf->values == '"') {
        char *out = bdf->values;
        for (const char *in = out + 1; *in != '\0' && (*in != '"' || *++in == '"'); in++) {
            *out++ = *in;
        }
        *out = '\0';
    }
    return bdf->values;
}

/* Files that have no STARTPROPERTIES state these all the same. */
static void read_property(bdf_reader *bdf, bdf_header *header, typeface *face)
{
    int depth = 1;
    if (is(bdf, "FONT") && header->font_name == NULL) {
        header->font_name = take_string(bdf);
    } else if (is(bdf, "CHARSET_REGISTRY")) {
        header->registry = take_string(bdf);
    } else if (is(bdf, "CHARSET_ENCODING")) {
        header->encoding = take_string(bdf);
    } else if (is(bdf, "COPYRIGHT") || is(bdf, "NOTICE")) {
        typeface_add_notice(face, take_string(bdf));
    } else if (is(bdf, "FONT_ASCENT")) {
        take_number(bdf, MAX_SIDE, &header->ascent);
    } else if (is(bdf, "FONT_DESCENT")) {
        take_number(bdf, MAX_SIDE, &header->descent);
    } else if (is(bdf, "CHARS")) {
        take_number(bdf, MAX_NUMBER, &header->glyph_count);
    } else if (is(bdf, "BITS_PER_PIXEL") && take_number(bdf, MAX_SIDE, &depth)) {
        header->is_grey = depth > 1;
    }
}

/* A property of one of these names means something else. */
static void read_global(bdf_reader *bdf, bdf_header *header)
{
    if (is(bdf, "FONTBOUNDINGBOX")) {
        take_box(bdf);
    } else if (is(bdf, "DWIDTH")) {
        take_number(bdf, MAX_SIDE, &bdf->advance);
    } else if (is(bdf, "SIZE")) {
        /* Grey fonts add their bits a pixel after the size and the two resolutions. */
        int number = 0;
        size_t count = 0;
        while (count < 4 && take_number(bdf, MAX_NUMBER, &number)) {
            count++;
        }
        header->is_grey = header->is_grey || (count == 4 && number > 1);
    }
}

/* Stops at the first glyph. */
static bdf_header read_header(bdf_reader *bdf, typeface *face)
{
    bdf_header header = {.ascent = NOT_GIVEN, .descent = NOT_GIVEN};
    bool in_properties = false;
    while (next_line(bdf) && !(in_properties ? is(bdf, "STARTCHAR") : starts_glyph(bdf))) {
        in_properties = in_properties ? !is(bdf, "ENDPROPERTIES") : is(bdf, "STARTPROPERTIES");
        read_property(bdf, &header, face);
        if (!in_properties) {
            read_global(bdf, &header);
        }
    }
    const int ascent = header.ascent != NOT_GIVEN ? header.ascent : -bdf->box.top;
    const int descent =
        header.descent != NOT_GIVEN ? header.descent : bdf->box.top + bdf->box.height;
    face->ascent = ascent > 0 ? ascent : 0;
    face->descent = descent > 0 ? descent : 0;
    return header;
}

/* Without the properties, the set is in the last two fields of the X11 font name. */
static char *named_charset(const bdf_header *header)
{
    if (header->registry != NULL && *header->registry != '\0') {
        return header->encoding != NULL ? must_format("%s-%s", header->registry, header->encoding)
                                        : must_format("%s", header->registry);
    }
    const char *last = "";
    const char *before_last = "";
    for (const char *at = header->font_name; at != NULL && (at = strchr(at, '-')) != NULL;) {
        before_last = last;
        last = ++at;
    }
    return must_format("%s", before_last);
}

/* Returns its flaws. */
static unsigned read_row(const char *digits, const glyph *shape, int row)
{
    const glyph_box box = shape->box;
    const int width = row < box.height ? box.width : 0;
    const size_t length = strlen(digits);
    unsigned flaws = 4 * length < (size_t)width ? 1U << FLAW_BROKEN_ROWS : 0;
    for (size_t x = 0; x < 4 * length; x++) {
        const int digit = hex_digit_value(digits[x / 4]);
        if (digit < 0) {
            flaws |= 1U << FLAW_BROKEN_ROWS;
        } else if ((digit & 8 >> x % 4) != 0 && x < (size_t)width) {
            glyph_set_dot(shape, (int)x, row);
        } else if ((digit & 8 >> x % 4) != 0) {
            flaws |= 1U << FLAW_INK_OUTSIDE_BOX;
        }
    }
    return flaws;
}

/* Stops at the line that ends the glyph. Returns the flaws. */
static unsigned read_rows(bdf_reader *bdf, const glyph *shape)
{
    unsigned flaws = 0;
    int rows = 0;
    while (next_line(bdf) && !is(bdf, "ENDCHAR") && !is(bdf, "ENDFONT") && !starts_glyph(bdf)) {
        if (!is(bdf, "COMMENT")) {
            flaws |= read_row(bdf->keyword, shape, rows++);
        }
    }
    return rows < shape->box.height && shape->box.width != 0 ? flaws | 1U << FLAW_BROKEN_ROWS
                                                             : flaws;
}

/* Stops at BITMAP, at the ENDCHAR of a glyph that has none, or at the end of the file. */
static bool read_metrics(bdf_reader *bdf, int *code)
{
    do {
        if (is(bdf, "ENCODING")) {
            if (!take_number(bdf, INT32_MAX, code)) {
                return fail(bdf, "ENCODING needs a whole number up to 2147483647");
            }
        } else if (is(bdf, "DWIDTH") && !take_number(bdf, MAX_NUMBER, &bdf->advance)) {
            return fail(bdf, "DWIDTH needs a whole number");
        } else if (is(bdf, "BBX") && !take_box(bdf)) {
            return fail(bdf, "BBX needs a whole number for each value, and sides of at most 512");
        }
    } while (!is(bdf, "BITMAP") && !is(bdf, "ENDCHAR") && next_line(bdf));
    return true;
}

/* Starts at the glyph's first line, and stops at the line that ends it. */
static bool read_glyph(bdf_reader *bdf, intake *glyphs)
{
    const size_t line = bdf->lines.number;
    int code = INTAKE_NO_CODE;
    if (!read_metrics(bdf, &code)) {
        return false;
    }
    if (is(bdf, "ENDCHAR") && glyph_box_size(bdf->box) != 0) {
        return fail(bdf, "the glyph has no BITMAP");
    }
    const glyph shape = {.advance = bdf->advance != NOT_GIVEN ? bdf->advance : bdf->box.width,
                         .box = bdf->box,
                         .bits = must_allocate(glyph_box_size(bdf->box), 1)};
    const unsigned flaws = is(bdf, "BITMAP") ? read_rows(bdf, &shape) : 0;
    const bool is_whole = bdf->keyword != NULL;
    if (is_whole) {
        intake_add(glyphs, code, shape, flaws, line);
    }
    free(shape.bits);
    return is_whole || fail(bdf, "the file ends inside a glyph, so it is cut short");
}

/* ENDFONT may be missing, or have more glyphs behind it. */
static bool read_glyphs(bdf_reader *bdf, intake *glyphs, int promised)
{
    int count = 0;
    bool is_closed = false;
    while (bdf->keyword != NULL) {
        if (starts_glyph(bdf) || is(bdf, "BBX") || is(bdf, "BITMAP")) {
            if (!read_glyph(bdf, glyphs)) {
                return false;
            }
            count++;
        } else {
            is_closed = is_closed || is(bdf, "ENDFONT");
            next_line(bdf);
        }
    }
    if (!is_closed && count < promised) {
        diag_warning(bdf->path, "it ends after %d of its %d glyphs, so it may be cut short", count,
                     promised);
    }
    return count != 0 || diag_error(bdf->path, "the font has no glyphs, or is cut short");
}

bool bdf_read(typeface *face, const source_request *request, char *text)
{
    bdf_reader bdf = {.path = request->path, .advance = NOT_GIVEN};
    bdf.lines.rest = text;
    const bdf_header header = read_header(&bdf, face);
    if (header.is_grey) {
        return diag_error(bdf.path, "the font has grey levels; save it with 1 bit");
    }
    char *named = named_charset(&header);
    const char *given = request->settings.charset;
    intake glyphs = intake_open(face, request, given != NULL ? given : named);
    free(named);
    const bool read = read_glyphs(&bdf, &glyphs, header.glyph_count);
    intake_close(&glyphs);
    if (read && (face->ascent == 0 || face->ascent + face->descent > GLYPH_MAX_SIDE)) {
        typeface_reach(face, &face->ascent, &face->descent);
        diag_note(bdf.path, "it states no usable height, so the line is as high as its glyphs; "
                            "--ascent and --descent change that");
    }
    return read;
}
