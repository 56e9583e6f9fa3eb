/* GNU Unifont's format: "0041:0000...", a code and 16 rows of one to four bytes. */
#include <stdlib.h>

#include "common/diag.h"
#include "intake.h"
#include "lines.h"
#include "marks.h"

enum {
    ASCENT = 14,
    ROWS = 16,
    MAX_STRIDE = 4,
    MAX_CODE_DIGITS = 6
};

/* The file has no metrics, so a combining mark is known by its code. It is drawn in place over the
 * cell before it. */
static glyph shape_of(uint32_t code, int width)
{
    const bool is_mark = mark_is_nonspacing(code);
    const int left = !is_mark ? 0 : mark_is_double(code) && width > 8 ? -width / 2 : -width;
    return (glyph){.advance = is_mark ? 0 : width, .box = {left, -ASCENT, width, ROWS}};
}

static bool read_lines(intake *glyphs, const char *path, char *text)
{
    line_reader lines = {0};
    lines.rest = text;
    for (const char *line; (line = line_reader_next(&lines)) != NULL;) {
        if (line[0] == '#') {
            continue;
        }
        const size_t code_digits = hex_digit_count(line);
        const unsigned long code = strtoul(line, NULL, 16);
        if (code_digits == 0 || code_digits > MAX_CODE_DIGITS || line[code_digits] != ':' ||
            code >= CODE_LIMIT) {
            return diag_error_at(path, lines.number, "expected a code up to 10FFFF and a colon");
        }
        const char *rows = line + code_digits + 1;
        const size_t digits = hex_digit_count(rows);
        const size_t stride = digits / 2 / ROWS;
        if (rows[digits] != '\0' || stride == 0 || stride > MAX_STRIDE ||
            digits != stride * 2 * ROWS) {
            return diag_error_at(path, lines.number,
                                 "expected 32, 64, 96 or 128 hexadecimal digits after the colon");
        }
        uint8_t bits[ROWS * MAX_STRIDE];
        hex_to_bytes(rows, bits, digits / 2);
        glyph shape = shape_of((uint32_t)code, (int)stride * 8);
        shape.bits = bits;
        intake_add(glyphs, (int32_t)code, shape, 0, lines.number);
    }
    return true;
}

bool hex_read(typeface *face, const source_request *request, char *text)
{
    face->ascent = ASCENT;
    face->descent = ROWS - ASCENT;
    intake glyphs = intake_open(face, request, "unicode");
    const bool read = read_lines(&glyphs, request->path, text);
    intake_close(&glyphs);
    return read;
}
