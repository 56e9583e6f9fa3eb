#include "readings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "common/text_file.h"
#include "select.h"
#include "st7920gfx/encoding.h"

enum {
    MAX_QUOTED = 8 /* characters in a message */
};

/* Each reading is UTF-8, or NULL if the bytes are not valid in that encoding. */
typedef struct passage {
    passage_kind kind;
    size_t line, size;
    char *as_utf8, *as_older;
} passage;

/* A number that printf fills in needs glyphs that the format itself does not hold. */
static void select_conversions(code_set *set, const char *format)
{
    static const char *const printed[][2] = {
        {"u", "0123456789"},       {"di", "0123456789-"},     {"o", "01234567"},
        {"x", "0123456789abcdef"}, {"X", "0123456789ABCDEF"}, {"fF", "0123456789-."},
        {"eg", "0123456789-.+e"},  {"EG", "0123456789-.+E"},
    };
    for (const char *at = format; (at = strchr(at, '%')) != NULL;) {
        at += 1 + strspn(at + 1, "-+#0");
        const bool padded = *at == '*' || isdigit((unsigned char)*at);
        at += strspn(at, "0123456789*.hljztL");
        for (size_t i = 0; *at != '\0' && i < sizeof printed / sizeof *printed; i++) {
            if (strchr(printed[i][0], *at) != NULL) {
                select_text(set, printed[i][1]);
            }
        }
        select_text(set, padded && *at != '\0' && strchr("udioxXfFegEGsc", *at) ? " " : "");
        at += *at == '%';
    }
}

static void select_string(const readings *file, const char *text)
{
    select_text(file->set, text);
    if (file->has_formats) {
        select_conversions(file->set, text);
    }
}

static char *decode(const char *bytes, size_t size, const char *encoding)
{
    /* These would pass for the byte-order mark of UTF-16. */
    if (size >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0)) {
        return NULL;
    }
    text_file decoded;
    return text_file_decode(&decoded, bytes, size, encoding) ? decoded.text : NULL;
}

bool readings_is_valid(const char *bytes, size_t size, const char *encoding)
{
    char *text = decode(bytes, size, encoding);
    const bool is_valid = text != NULL;
    free(text);
    return is_valid;
}

bool readings_is_trail(const readings *file, const char *start, const char *backslash)
{
    if (file->older == NULL || file->is_marked || backslash == start ||
        (unsigned char)backslash[-1] < 0x80) {
        return false;
    }
    /* No second byte is below '@', and a character starts after any backslash. */
    const char *from = backslash;
    while (from != start && (unsigned char)from[-1] >= '@' && from[-1] != '\\') {
        from--;
    }
    const size_t size = (size_t)(backslash - from);
    return !readings_is_valid(from, size, NULL) && !readings_is_valid(from, size, file->older) &&
           readings_is_valid(from, size + 1, file->older);
}

void readings_add(readings *file, passage_kind kind, const char *bytes, size_t size, size_t line)
{
    char *copy = memcpy(must_allocate(size + 1, 1), bytes, size);
    size_t ascii = 0;
    while (ascii < size && (unsigned char)bytes[ascii] < 0x80) {
        ascii++;
    }
    if (ascii == size) {
        select_string(file, copy);
        free(copy);
        return;
    }
    if (!readings_is_valid(bytes, size, NULL)) {
        free(copy);
        copy = NULL;
    }
    if (file->count == file->capacity) {
        file->capacity = 2 * file->capacity + 16;
        file->passages = must_reallocate(file->passages, file->capacity, sizeof *file->passages);
    }
    const bool may_be_older = file->older != NULL && (kind == PASSAGE_ESCAPED || !file->is_marked);
    char *as_older = may_be_older ? decode(bytes, size, file->older) : NULL;
    file->passages[file->count++] = (passage){kind, line, size, copy, as_older};
}

/* The bytes of the first `count` characters, or of all. Sets `count` to their number. */
static size_t span_characters(const char *text, size_t *count)
{
    size_t size = 0;
    size_t seen = 0;
    for (; text[size] != '\0'; size++) {
        if ((text[size] & 0xC0) != 0x80 && seen++ == *count) {
            return size;
        }
    }
    *count = seen;
    return size;
}

/* Pairs of an older encoding often pass for UTF-8's two-byte letters. They seldom line up as its
 * longer forms, and the letters of a one-byte encoding seldom line up at all. */
static bool is_too_unlikely_for_chance(const passage *text)
{
    bool has_long_form = false;
    for (const char *at = text->as_utf8; *at != '\0'; at++) {
        has_long_form = has_long_form || (unsigned char)*at >= 0xE0;
    }
    size_t count = SIZE_MAX;
    span_characters(text->as_older, &count);
    return has_long_form || count == text->size;
}

/* What the rest of a file says of a string that is valid both ways. */
typedef struct evidence {
    bool of_utf8, of_older;
    bool hints_at_utf8;
} evidence;

static evidence weigh(const readings *file)
{
    evidence found = {0};
    for (size_t i = 0; i < file->count; i++) {
        const passage *text = &file->passages[i];
        if (text->kind == PASSAGE_TEXT) {
            found.of_utf8 = found.of_utf8 || (text->as_utf8 != NULL && text->as_older == NULL);
            found.of_older = found.of_older || (text->as_utf8 == NULL && text->as_older != NULL);
            found.hints_at_utf8 =
                found.hints_at_utf8 || (text->as_utf8 != NULL && text->as_older != NULL &&
                                        is_too_unlikely_for_chance(text));
        }
    }
    /* Comments are the weakest witness: they are pasted in from anywhere. */
    found.of_older =
        found.of_older || (!file->is_all_utf8 && !found.of_utf8 && !found.hints_at_utf8);
    return found;
}

/* For a passage with both readings. Sets `is_doubtful` if nothing but likelihood decides. */
static bool prefers_utf8(const passage *text, evidence found, bool *is_doubtful)
{
    const bool is_likely = is_too_unlikely_for_chance(text);
    if (text->kind == PASSAGE_ESCAPED) {
        *is_doubtful = is_likely;
        return is_likely;
    }
    *is_doubtful = found.of_utf8 == found.of_older || (found.of_older && is_likely);
    return is_likely || (!found.of_older && (found.of_utf8 || found.hints_at_utf8));
}

/* The start of a reading from where it leaves ASCII, for a message. The caller frees it. */
static char *quote(const char *text)
{
    while (*text != '\0' && (unsigned char)*text < 0x80) {
        text++;
    }
    size_t count = MAX_QUOTED;
    char *start = must_format("%.*s", (int)span_characters(text, &count), text);
    start[strcspn(start, "\n")] = '\0';
    return start;
}

static void warn_of_doubt(const readings *file, const passage *text, bool is_utf8)
{
    char *as_utf8 = quote(text->as_utf8);
    char *as_older = quote(text->as_older);
    diag_warning(file->path,
                 "line %zu is valid as UTF-8 (%s) and as %s (%s), and is read as %s; %s",
                 text->line, as_utf8, file->older, as_older, is_utf8 ? "UTF-8" : file->older,
                 text->kind == PASSAGE_ESCAPED ? "--text adds the other characters"
                                               : "a byte-order mark settles a file as UTF-8");
    free(as_utf8);
    free(as_older);
}

/* Whoever escapes a control character means an icon. */
static void select_controls(code_set *set, const char *text)
{
    uint32_t code;
    for (size_t used; (used = st7920_encoding_decode(NULL, text, ST7920_UNTIL_NUL, &code)) != 0;) {
        code_set_add(set, code >= 0x80 && code <= 0xFF ? code : CODE_LIMIT);
        text += used;
    }
}

/* Returns false if the run must fail. */
static bool report_unreadable(const readings *file, const passage *text)
{
    const bool has_two = file->older != NULL && (text->kind == PASSAGE_ESCAPED || !file->is_marked);
    const char *joint = has_two ? " or " : "";
    const char *older = has_two ? file->older : "";
    if (text->kind != PASSAGE_TEXT) {
        diag_warning(file->path,
                     "skipped %s that are not UTF-8%s%s, first on line %zu; if they are text, set "
                     "--encoding, and if icons, --range",
                     text->kind == PASSAGE_ESCAPED ? "escaped bytes" : "bytes outside any string",
                     joint, older, text->line);
        return true;
    }
    return diag_error(
        file->path, "line %zu: the text is not UTF-8%s%s; %s", text->line, joint, older,
        file->is_marked ? "the byte-order mark overrides --encoding, so it is damaged or mixed"
                        : "name its encoding with --encoding, such as gb2312, big5 or cp1252");
}

bool readings_finish(readings *file)
{
    const evidence found = weigh(file);
    bool good = true;
    bool has_doubted = false;
    bool has_reported[PASSAGE_BARE + 1] = {false};
    for (size_t i = 0; i < file->count; i++) {
        const passage *text = &file->passages[i];
        bool is_doubtful = false;
        const bool is_utf8 = text->as_utf8 != NULL &&
                             (text->as_older == NULL || prefers_utf8(text, found, &is_doubtful));
        if (is_doubtful && !has_doubted) {
            warn_of_doubt(file, text, is_utf8);
            has_doubted = true;
        }
        const char *reading = is_utf8 ? text->as_utf8 : text->as_older;
        if (reading != NULL) {
            select_string(file, reading);
            if (text->kind == PASSAGE_ESCAPED) {
                select_controls(file->set, reading);
            }
        } else if (!has_reported[text->kind]) {
            good = report_unreadable(file, text) && good;
            has_reported[text->kind] = true;
        }
        free(text->as_utf8);
        free(text->as_older);
    }
    free(file->passages);
    return good;
}
