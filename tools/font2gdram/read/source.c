/* Tells the kinds of source apart: by their content, and only then by their name. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../table_layout.h"
#include "common/bundled_fonts.h"
#include "common/c_array.h"
#include "common/cli.h"
#include "common/diag.h"
#include "common/input.h"
#include "common/text_file.h"
#include "lines.h"
#include "os/os.h"
#include "raw_layout.h"

#define MAX_FILE_SIZE (256 * INPUT_MIB)
#define TO_BDF(kind, extension)                                                                    \
    "this is " kind "; convert it to BDF with `monobit-convert font." extension " to font.bdf`"

static const struct {
    const char *magic, *advice;
} refusals[] = {
    {"\1fcp", "this is a PCF font; convert it with `pcf2bdf -o font.bdf font.pcf`"},
    {"\x1F\x8B", "this is packed with gzip; unpack it with `gunzip`, or convert a PCF font with "
                 "`pcf2bdf -o font.bdf font.pcf.gz`"},
    {"wOFF", "this is a WOFF font; convert it with `fonttools ttLib -o font.ttf font.woff`"},
    {"wOF2", "this is a WOFF2 font; convert it with `woff2_decompress font.woff2`"},
    {"PK\3\4", "this is a ZIP archive; unpack it and name the font inside"},
    {"MZ", TO_BDF("a Windows FON font, or a program", "fon") ", or with FontForge or Fony"},
    {"\x36\x04", TO_BDF("a PSF console font", "psf") ", or with gbdfed"},
    {"\x72\xB5\x4A\x86", TO_BDF("a PSF console font", "psf") ", or with gbdfed"},
};

static bool starts_with(const uint8_t *bytes, size_t size, const char *magic)
{
    return size >= strlen(magic) && memcmp(bytes, magic, strlen(magic)) == 0;
}

/* NULL unless it is a kind of file that we know and do not read. */
static const char *advice_for(const char *path, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        if (starts_with(bytes, size, refusals[i].magic)) {
            return refusals[i].advice;
        }
    }
    const bool is_fnt = size >= 2 && bytes[0] == 0 && bytes[1] >= 1 && bytes[1] <= 3 &&
                        cli_same_name(cli_extension(path), "fnt");
    return is_fnt ? TO_BDF("a Windows FNT font", "fnt") ", or with FontForge or Fony" : NULL;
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

static bool is_bdf(const char *text)
{
    return strncasecmp(skip_comments(text), "STARTFONT", 9) == 0 ||
           (strstr(text, "\nBBX ") != NULL && strstr(text, "\nBITMAP") != NULL);
}

static bool is_hex(const char *text)
{
    const char *start = skip_comments(text);
    return hex_digit_count(start) >= 2 && start[hex_digit_count(start)] == ':';
}

/* The text is NULL if the bytes are none. Only comments and notices go past ASCII, and every byte
 * is valid in the second try. Some tools leave zeros in their BDF files. */
static text_file decode(const uint8_t *bytes, size_t size)
{
    text_file file;
    if (!text_file_decode(&file, bytes, size, NULL)) {
        const bool forgives_zeros = starts_with(bytes, size, "STARTFONT");
        uint8_t *copy = must_allocate(size, 1);
        for (size_t i = 0; i < size; i++) {
            copy[i] = bytes[i] == 0 && forgives_zeros ? ' ' : bytes[i];
        }
        text_file_decode(&file, copy, size, "ISO-8859-15");
        free(copy);
    }
    return file;
}

static bool refuse(const char *path, size_t size)
{
    return diag_error(path,
                      "%s; expected TTF, OTF, TTC, BDF, Unifont hex, a u8g2 array or a font2gdram "
                      "file, or else give --raw for one like HZK16",
                      size == 0 ? "the file is empty" : "this is not a font of a known kind");
}

static bool read_text(typeface *face, const source_request *request, char *text,
                      const uint8_t *bytes, size_t size)
{
    if (is_bdf(text)) {
        return bdf_read(face, request, text);
    }
    if (is_hex(text)) {
        return hex_read(face, request, text);
    }
    if (size > C_ARRAY_MAX_FILE_MIB * INPUT_MIB) {
        return diag_error(request->path, "C source may have at most %d MB", C_ARRAY_MAX_FILE_MIB);
    }
    c_file source = c_file_parse(bytes, size);
    const bool read =
        source.array_count != 0 ? c_font_read(face, request, &source) : refuse(request->path, size);
    c_file_free(&source);
    return read;
}

/* Cells seldom lack zeros, but bytes without them pass for text in the second try. */
static bool is_mostly_ascii(const char *text)
{
    size_t length = 0;
    size_t plain = 0;
    for (; text[length] != '\0'; length++) {
        plain += text[length] == '\n' || (text[length] >= ' ' && text[length] <= '~');
    }
    return 2 * plain > length;
}

static bool read_bitmap_font(typeface *face, const source_request *request, const uint8_t *bytes,
                             size_t size)
{
    raw_layout layout;
    if (request->settings.raw != NULL && raw_layout_parse(&layout, request->settings.raw)) {
        return raw_read(face, request, layout, bytes, size);
    }
    if (starts_with(bytes, size, FONT_MAGIC)) {
        return table_read_wanted(face, request, bytes, size);
    }
    if (u8g2_is_font(bytes, size)) {
        u8g2_read(face, request, bytes, size);
        return true;
    }
    const char *advice = advice_for(request->path, bytes, size);
    if (advice != NULL) {
        return diag_error(request->path, "%s", advice);
    }
    const bool may_be_raw = size != 0 && raw_layout_guess(&layout, request->path, size);
    text_file file = decode(bytes, size);
    bool read;
    if (file.text != NULL && (!may_be_raw || is_mostly_ascii(file.text))) {
        read = read_text(face, request, file.text, bytes, size);
    } else {
        read =
            may_be_raw ? raw_read(face, request, layout, bytes, size) : refuse(request->path, size);
    }
    text_file_free(&file);
    return read;
}

static bool read_any(typeface *face, const source_request *request, const uint8_t *bytes,
                     size_t size)
{
    if (request->settings.raw == NULL && is_truetype(bytes, size)) {
        return truetype_read(face, request, bytes, size);
    }
    const bool read = read_bitmap_font(face, request, bytes, size);
    const int asked = request->settings.size;
    if (read && asked != 0 && asked != face->ascent + face->descent) {
        diag_warning(request->path, "is a bitmap font of %d dots, which --size cannot change",
                     face->ascent + face->descent);
    }
    return read;
}

typeface *source_parse(const source_request *request, const uint8_t *bytes, size_t size)
{
    typeface *face = typeface_new();
    if (!read_any(face, request, bytes, size)) {
        typeface_free(face);
        return NULL;
    }
    return face;
}

typeface *source_load(const source_request *request)
{
    const char *name = request->path;
    const bundled_font *bundled = bundled_font_find(name);
    if (bundled != NULL) {
        const uint8_t *table = bundled->font->source;
        typeface *face = source_parse(request, table, table_stated_size(table));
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
    typeface *face = source_parse(request, file.bytes, file.size);
    input_free(&file);
    return face;
}
