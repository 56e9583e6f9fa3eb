#include <stdlib.h>
#include <string.h>

#include "../table_layout.h"
#include "common/byte_order.h"
#include "common/c_source.h"
#include "common/diag.h"
#include "common/users_files.h"
#include "writers.h"

static void write_preamble(FILE *stream, const typeface *face, size_t size)
{
    fprintf(stream, GENERATED_BANNER "font2gdram: %zu glyphs in %zu bytes, lines of %d dots.",
            code_set_count(&face->codes), size, face->ascent + face->descent);
    if (face->notice != NULL) {
        char *lines = must_format("%s", face->notice);
        fputs("\n *", stream);
        for (char *line = strtok(lines, "\n"); line != NULL; line = strtok(NULL, "\n")) {
            fputs("\n * ", stream);
            c_write_comment_text(stream, line);
        }
        free(lines);
    }
    fputs(" */\n", stream);
}

static void write_declaration(FILE *stream, const char *name)
{
    fprintf(stream, "#include \"st7920gfx.h\"\n\nST7920_EXTERN const st7920_font %s;\n\n", name);
}

static bool set_is_empty(const uint8_t *table, size_t set)
{
    const size_t buckets = little_endian(table + set + SET_AT_MASK, 2) + 1;
    const uint8_t *starts = table + little_endian(table + set + SET_AT_INDEX, 3);
    return little_endian(starts + 2 * buckets, 2) == 0;
}

/* Firmware links only the look-up code that the font needs. */
static const char *initialiser_suffix(const typeface *face, const uint8_t *table)
{
    if (face->pair_count != 0) {
        return "_KERNED";
    }
    return set_is_empty(table, FONT_AT_CELL_SET) && set_is_empty(table, FONT_AT_ENTRY_SET)
               ? "_DIRECT"
               : "";
}

void font_write_c(FILE *stream, const char *name, const typeface *face, const uint8_t *table,
                  size_t size)
{
    char *table_name = must_format("%s_table", name);
    write_preamble(stream, face, size);
    write_declaration(stream, name);
    c_write_table(stream, table_name, table, size, 32);
    fprintf(stream, "\nconst st7920_font %s = ST7920_FONT_V1%s(%s, %d, %d);\n", name,
            initialiser_suffix(face, table), table_name, face->ascent, face->descent);
    free(table_name);
}

void font_write_header(FILE *stream, const char *name, const typeface *face, size_t size)
{
    write_preamble(stream, face, size);
    fprintf(stream, "#ifndef FONT2GDRAM_%s_H\n#define FONT2GDRAM_%s_H\n\n", name, name);
    write_declaration(stream, name);
    fputs("#endif\n", stream);
}
