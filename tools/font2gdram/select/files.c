/* Makes a file ready to scan. Its bytes are decoded only where they turn out to be text, so that
 * whatever is in its comments does no harm. */
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "common/diag.h"
#include "common/input.h"
#include "common/text_file.h"
#include "scan.h"
#include "select.h"

#define UTF8_MARK "\xEF\xBB\xBF"

typedef void syntax(source_cursor *scan);

static syntax *syntax_of(const char *path)
{
    static const char *const c_extensions[] = {"c",   "h",   "cc",  "hh",  "cpp", "hpp", "cxx",
                                               "hxx", "ino", "pde", "inc", "inl", "def"};
    const char *extension = cli_extension(path);
    for (size_t i = 0; i < sizeof c_extensions / sizeof *c_extensions; i++) {
        if (cli_same_name(extension, c_extensions[i])) {
            return scan_c;
        }
    }
    if (cli_same_name(extension, "po") || cli_same_name(extension, "pot")) {
        return scan_gettext;
    }
    return cli_same_name(extension, "json") ? scan_json : scan_plain;
}

static size_t count_in_range(const uint8_t *bytes, size_t size, uint8_t first, uint8_t last)
{
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        count += bytes[i] >= first && bytes[i] <= last;
    }
    return count;
}

/* Whether quotes and slashes cannot be found in the bytes as they are: in UTF-16 and UTF-32, and in
 * encodings that shift among sets. A few zeros are just stray bytes. */
static bool needs_decoding_whole(const uint8_t *bytes, size_t size, const char *encoding)
{
    const bool has_wide_mark =
        size >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0);
    const size_t zeros = count_in_range(bytes, size, 0, 0);
    if (has_wide_mark || 16 * zeros > size) {
        return true;
    }
    if (encoding == NULL) {
        return false;
    }
    if (!readings_is_valid("a", 1, encoding)) {
        return zeros != 0 || !readings_is_valid((const char *)bytes, size, NULL);
    }
    return count_in_range(bytes, size, 0x80, 0xFF) == 0 && memchr(bytes, '\033', size) != NULL;
}

/* A copy whose lines end in "\n", and which has no zero but its last. */
static char *normalise(const uint8_t *bytes, size_t size)
{
    char *text = must_allocate(size + 1, 1);
    size_t length = 0;
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] != '\n' || i == 0 || bytes[i - 1] != '\r') {
            text[length++] = (char)(bytes[i] == '\r' ? '\n' : bytes[i] == 0 ? '\t' : bytes[i]);
        }
    }
    return text;
}

/* What the header of a gettext file names, if we know it and it is not UTF-8; the caller frees it.
 */
static char *declared_encoding(const char *text)
{
    static const char field[] = "\"Content-Type: text/plain; charset=";
    const char *at = strstr(text, field);
    if (at == NULL) {
        return NULL;
    }
    at += strlen(field);
    char *name = must_format("%.*s", (int)strcspn(at, "\\\"\n"), at);
    if (!text_encoding_is_known(name) || text_encoding_is_utf8(name)) {
        free(name);
        return NULL;
    }
    return name;
}

static bool scan_text(readings file, const char *text)
{
    syntax *scan_all = syntax_of(file.path);
    char *declared = scan_all == scan_gettext ? declared_encoding(text) : NULL;
    file.older = declared != NULL ? declared : file.older;
    file.is_all_utf8 = readings_is_valid(text, strlen(text), NULL);
    file.has_formats = scan_all != scan_plain;
    source_cursor scan = cursor_open(&file, text);
    scan_all(&scan);
    cursor_close(&scan);
    const bool good = readings_finish(&file);
    free(declared);
    return good;
}

/* NULL for UTF-8 itself, and for an encoding in which no string can lie among ASCII. */
static const char *older_encoding(const char *encoding)
{
    const bool is_older =
        encoding != NULL && !text_encoding_is_utf8(encoding) && readings_is_valid("a", 1, encoding);
    return is_older ? encoding : NULL;
}

bool select_from_source(code_set *set, const char *path, const uint8_t *bytes, size_t size,
                        const char *encoding)
{
    readings file = {.set = set, .path = path, .older = older_encoding(encoding)};
    char *text;
    if (needs_decoding_whole(bytes, size, encoding)) {
        text_file decoded;
        if (!text_file_decode(&decoded, bytes, size, encoding)) {
            return diag_error(path, "%s", decoded.error);
        }
        text = decoded.text;
        file.is_marked = true;
    } else {
        const size_t mark = strlen(UTF8_MARK);
        file.is_marked = size >= mark && memcmp(bytes, UTF8_MARK, mark) == 0;
        text = file.is_marked ? normalise(bytes + mark, size - mark) : normalise(bytes, size);
    }
    const bool good = scan_text(file, text);
    free(text);
    return good;
}

bool select_from_file(code_set *set, const char *path, const char *encoding)
{
    input_file file;
    if (!input_read(&file, path, TEXT_FILE_MAX_MIB * INPUT_MIB)) {
        return false;
    }
    const bool good = select_from_source(set, path, file.bytes, file.size, encoding);
    input_free(&file);
    return good;
}
