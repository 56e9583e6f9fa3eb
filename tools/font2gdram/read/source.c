/* Tells the kinds of source apart, by their content. */
#include <string.h>
#include <strings.h>

#include "../table_layout.h"
#include "common/bundled_fonts.h"
#include "common/diag.h"
#include "common/input.h"
#include "common/text_file.h"
#include "lines.h"
#include "os/os.h"
#include "readers.h"

#define MAX_FILE_SIZE (256 * INPUT_MIB)

static const struct {
    const char *magic, *advice;
} refusals[] = {
    {"\1fcp", "this is a PCF font; convert it with `pcf2bdf -o font.bdf font.pcf`"},
    {"\x1F\x8B", "this is packed with gzip; unpack it with `gunzip`, or convert a PCF font with "
                 "`pcf2bdf -o font.bdf font.pcf.gz`"},
    {"wOFF", "this is a WOFF font; convert it with `fonttools ttLib -o font.ttf font.woff`"},
    {"wOF2", "this is a WOFF2 font; convert it with `woff2_decompress font.woff2`"},
    {"PK\3\4", "this is a ZIP archive; unpack it and name the font inside"},
};

static bool starts_with(const uint8_t *bytes, size_t size, const char *magic)
{
    return size >= strlen(magic) && memcmp(bytes, magic, strlen(magic)) == 0;
}

static bool is_truetype(const uint8_t *bytes, size_t size)
{
    return (size >= 4 && memcmp(bytes, "\0\1\0\0", 4) == 0) || starts_with(bytes, size, "true") ||
           starts_with(bytes, size, "OTTO") || starts_with(bytes, size, "ttcf");
}

static const char *skip_comments(const char *text)
{
    for (;;) {
        text += strspn(text, " \t\n");
        if (*text != '#' && strncasecmp(text, "COMMENT", 7) != 0) {
            return text;
        }
        text += strcspn(text, "\n");
    }
}

static bool read_text(typeface *face, const char *path, const uint8_t *bytes, size_t size,
                      const char *charset)
{
    /* Only comments and notices go past ASCII, and every byte is valid in the second try. */
    text_file file;
    const bool is_text = text_file_decode(&file, bytes, size, NULL) ||
                         text_file_decode(&file, bytes, size, "ISO-8859-15");
    const char *start = is_text ? skip_comments(file.text) : "";
    bool read;
    if (strncasecmp(start, "STARTFONT", 9) == 0) {
        read = bdf_read(face, path, file.text, charset);
    } else if (hex_digit_count(start) >= 2 && start[hex_digit_count(start)] == ':') {
        read = hex_read(face, path, file.text);
    } else {
        read = diag_error(path, "%s; expected TTF, OTF, TTC, BDF, Unifont hex or a font2gdram file",
                          size == 0 ? "the file is empty" : "this is not a font of a known kind");
    }
    text_file_free(&file);
    return read;
}

static bool read_any(typeface *face, const char *path, const uint8_t *bytes, size_t size,
                     const source_settings *settings, const code_set *wanted)
{
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        if (starts_with(bytes, size, refusals[i].magic)) {
            return diag_error(path, "%s", refusals[i].advice);
        }
    }
    if (is_truetype(bytes, size)) {
        return truetype_read(face, path, bytes, size, settings, wanted);
    }
    const bool read = starts_with(bytes, size, FONT_MAGIC)
                          ? table_read(face, path, bytes, size)
                          : read_text(face, path, bytes, size, settings->charset);
    if (read && settings->size != 0 && settings->size != face->ascent + face->descent) {
        diag_warning(path, "is a bitmap font of %d dots, which --size cannot change",
                     face->ascent + face->descent);
    }
    return read;
}

typeface *source_parse(const char *path, const uint8_t *bytes, size_t size,
                       const source_settings *settings, const code_set *wanted)
{
    typeface *face = typeface_new();
    if (!read_any(face, path, bytes, size, settings, wanted)) {
        typeface_free(face);
        return NULL;
    }
    return face;
}

typeface *source_load(const char *name, const source_settings *settings, const code_set *wanted)
{
    const bundled_font *bundled = bundled_font_find(name);
    if (bundled != NULL) {
        const uint8_t *table = bundled->font->source;
        typeface *face = source_parse(name, table, table_stated_size(table), settings, wanted);
        if (face != NULL) {
            typeface_add_notice(face, bundled->notice);
        }
        return face;
    }
    if (strpbrk(name, "./\\") == NULL && strcmp(name, "-") != 0 && os_kind_of(name) == OS_ABSENT) {
        diag_error(name, "no such file, and the bundled fonts are %s", bundled_font_names());
        return NULL;
    }
    input_file file;
    if (!input_read(&file, name, MAX_FILE_SIZE)) {
        return NULL;
    }
    typeface *face = source_parse(name, file.bytes, file.size, settings, wanted);
    input_free(&file);
    return face;
}
