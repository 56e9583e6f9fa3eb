/* Adobe's Glyph Bitmap Distribution Format, 2.1 and 2.2. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../charmap.h"
#include "../twins.h"
#include "common/diag.h"
#include "lines.h"
#include "readers.h"

enum {
    MAX_SIDE = 512, /* before trimming */
    MAX_CODE = 0xFFFFFF,
    NOT_GIVEN = -MAX_CODE - 1
};

typedef struct bdf_reader {
    typeface *face;
    const char *path;
    line_reader lines;
    const char *keyword;
    char *values; /* the rest of the line */

    const char *font_name, *registry, *encoding;
    int advance; /* for glyphs that give none */
    char *charset;
    bool charset_is_known;
    charmap map;
} bdf_reader;

static bool fail(const bdf_reader *bdf, const char *cause)
{
    return diag_error_at(bdf->path, bdf->lines.number, "%s", cause);
}

static bool next_line(bdf_reader *bdf)
{
    char *line = line_reader_next(&bdf->lines);
    if (line == NULL) {
        fail(bdf, "the file ends before ENDFONT, so it is cut short");
        return false;
    }
    bdf->keyword = line;
    bdf->values = line + strcspn(line, " \t");
    if (*bdf->values != '\0') {
        *bdf->values++ = '\0';
        bdf->values += strspn(bdf->values, " \t");
    }
    return true;
}

static bool is(const bdf_reader *bdf, const char *keyword)
{
    return strcasecmp(bdf->keyword, keyword) == 0;
}

static bool take_number(bdf_reader *bdf, int min, int max, int *number)
{
    char *end;
    const long value = strtol(bdf->values, &end, 10);
    if (end == bdf->values || (*end != '\0' && *end != ' ' && *end != '\t') || value < min ||
        value > max) {
        diag_error_at(bdf->path, bdf->lines.number, "%s needs a whole number from %d to %d",
                      bdf->keyword, min, max);
        return false;
    }
    bdf->values = end;
    *number = (int)value;
    return true;
}

static bool take_box(bdf_reader *bdf, glyph_box *box)
{
    int bottom = 0;
    const bool taken = take_number(bdf, 0, MAX_SIDE, &box->width) &&
                       take_number(bdf, 0, MAX_SIDE, &box->height) &&
                       take_number(bdf, -MAX_SIDE, MAX_SIDE, &box->left) &&
                       take_number(bdf, -MAX_SIDE, MAX_SIDE, &bottom);
    box->top = -bottom - box->height;
    return taken;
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

/* Grey fonts add their bits a pixel after the size and the two resolutions. */
static bool check_depth(bdf_reader *bdf)
{
    char *at = bdf->values;
    for (int i = 0; i < 3; i++) {
        (void)strtod(at, &at);
    }
    return strtol(at, NULL, 10) <= 1 || fail(bdf, "the font has grey levels; save it with 1 bit");
}

/* Stops at the first STARTCHAR, or at ENDFONT. */
static bool read_header(bdf_reader *bdf)
{
    glyph_box bounds = {0};
    int ascent = NOT_GIVEN;
    int descent = NOT_GIVEN;
    bool good = true;
    while (good && (good = next_line(bdf)) && !is(bdf, "STARTCHAR") && !is(bdf, "ENDFONT")) {
        if (is(bdf, "FONT") && bdf->font_name == NULL) {
            bdf->font_name = take_string(bdf);
        } else if (is(bdf, "CHARSET_REGISTRY")) {
            bdf->registry = take_string(bdf);
        } else if (is(bdf, "CHARSET_ENCODING")) {
            bdf->encoding = take_string(bdf);
        } else if (is(bdf, "COPYRIGHT") || is(bdf, "NOTICE")) {
            typeface_add_notice(bdf->face, take_string(bdf));
        } else if (is(bdf, "SIZE")) {
            good = check_depth(bdf);
        } else if (is(bdf, "FONTBOUNDINGBOX")) {
            good = take_box(bdf, &bounds);
        } else if (is(bdf, "FONT_ASCENT")) {
            good = take_number(bdf, -MAX_SIDE, MAX_SIDE, &ascent);
        } else if (is(bdf, "FONT_DESCENT")) {
            good = take_number(bdf, -MAX_SIDE, MAX_SIDE, &descent);
        } else if (is(bdf, "DWIDTH")) {
            good = take_number(bdf, -MAX_SIDE, MAX_SIDE, &bdf->advance);
        }
    }
    ascent = ascent != NOT_GIVEN ? ascent : -bounds.top;
    descent = descent != NOT_GIVEN ? descent : bounds.top + bounds.height;
    bdf->face->ascent = ascent > 0 ? ascent : 0;
    bdf->face->descent = descent > 0 ? descent : 0;
    return good;
}

/* Without the properties, the set is in the last two fields of the X11 font name. */
static char *named_charset(const bdf_reader *bdf)
{
    if (bdf->registry != NULL && *bdf->registry != '\0') {
        return bdf->encoding != NULL ? must_format("%s-%s", bdf->registry, bdf->encoding)
                                     : must_format("%s", bdf->registry);
    }
    const char *last = "";
    const char *before_last = "";
    for (const char *at = bdf->font_name; at != NULL && (at = strchr(at, '-')) != NULL;) {
        before_last = last;
        last = ++at;
    }
    return must_format("%s", before_last);
}

static bool read_rows(bdf_reader *bdf, const glyph *shape)
{
    const size_t stride = glyph_box_stride(shape->box);
    int rows = 0;
    for (; next_line(bdf); rows++) {
        if (is(bdf, "ENDCHAR")) {
            return rows == shape->box.height || stride == 0 ||
                   fail(bdf, "the bitmap has fewer rows than BBX says");
        }
        const size_t digits = hex_digit_count(bdf->keyword);
        if (bdf->keyword[digits] != '\0' || *bdf->values != '\0' || digits < 2 * stride) {
            return diag_error_at(bdf->path, bdf->lines.number,
                                 "expected a row of %zu hexadecimal digits, or ENDCHAR",
                                 2 * stride);
        }
        if (rows < shape->box.height) {
            hex_to_bytes(bdf->keyword, shape->bits + (size_t)rows * stride, stride);
        } else if (bdf->keyword[strspn(bdf->keyword, "0")] != '\0') {
            return fail(bdf, "the bitmap has more rows than BBX says");
        }
    }
    return false;
}

/* A negative code marks a glyph that has none. */
static bool add_glyph(bdf_reader *bdf, int code, const glyph *shape)
{
    if (code < 0) {
        return true;
    }
    if (!bdf->charset_is_known && code >= 0x80) {
        return diag_error(bdf->path,
                          "the character set '%.40s' is not known; name it with --charset, such "
                          "as unicode, gb2312, big5, jisx0208, ksc5601 or iso8859-1",
                          bdf->charset);
    }
    const uint32_t character =
        bdf->charset_is_known ? charmap_to_unicode(&bdf->map, (uint32_t)code) : (uint32_t)code;
    return typeface_add(bdf->face, character, shape) ||
           fail(bdf, "the glyph is past the limits: 255 dots in width, height and advance, and "
                     "127 from the pen to its top left corner");
}

static bool read_glyph(bdf_reader *bdf)
{
    int code = NOT_GIVEN;
    glyph shape = {.advance = bdf->advance, .box.width = NOT_GIVEN};
    bool good = true;
    while (good && (good = next_line(bdf)) && !is(bdf, "BITMAP")) {
        if (is(bdf, "ENCODING")) {
            good = take_number(bdf, -MAX_CODE, MAX_CODE, &code);
        } else if (is(bdf, "DWIDTH")) {
            good = take_number(bdf, -MAX_SIDE, MAX_SIDE, &shape.advance);
        } else if (is(bdf, "BBX")) {
            good = take_box(bdf, &shape.box);
        } else if (is(bdf, "ENDCHAR") || is(bdf, "STARTCHAR")) {
            good = fail(bdf, "the glyph has no BITMAP");
        }
    }
    if (!good) {
        return false;
    }
    if (code == NOT_GIVEN || shape.box.width == NOT_GIVEN || shape.advance == NOT_GIVEN) {
        return fail(bdf, "the glyph needs ENCODING, DWIDTH and BBX before its BITMAP");
    }
    shape.bits = must_allocate(glyph_box_size(shape.box), 1);
    good = read_rows(bdf, &shape) && add_glyph(bdf, code, &shape);
    free(shape.bits);
    return good;
}

static bool read_glyphs(bdf_reader *bdf)
{
    while (!is(bdf, "ENDFONT")) {
        if (is(bdf, "BITMAP")) {
            return fail(bdf, "the glyph has no STARTCHAR");
        }
        if ((is(bdf, "STARTCHAR") && !read_glyph(bdf)) || !next_line(bdf)) {
            return false;
        }
    }
    return true;
}

bool bdf_read(typeface *face, const char *path, char *text, const char *charset)
{
    bdf_reader bdf = {.face = face, .path = path, .advance = NOT_GIVEN};
    bdf.lines.rest = text;
    if (!read_header(&bdf)) {
        return false;
    }
    bdf.charset = charset != NULL ? must_format("%s", charset) : named_charset(&bdf);
    bdf.charset_is_known = charmap_open(&bdf.map, bdf.charset);
    const bool read = read_glyphs(&bdf);
    if (read && charmap_is_wide(&bdf.map)) {
        /* Other mappings of the same set give some of its codes to other characters. */
        twins_stand_in(face, face, NULL);
    }
    charmap_close(&bdf.map);
    free(bdf.charset);
    return read;
}
