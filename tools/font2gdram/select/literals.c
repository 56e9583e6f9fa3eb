#include "literals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"

enum {
    MAX_RAW_DELIMITER = 16,
    KEIL_LOST_BYTE = 0xFD
};

source_cursor cursor_open(readings *file, const char *text)
{
    return (source_cursor){.file = file,
                           .start = text,
                           .at = text,
                           .counted = text,
                           .line = 1,
                           .bytes = must_allocate(strlen(text), 1)};
}

void cursor_close(source_cursor *scan)
{
    cursor_end_string(scan);
    free(scan->bytes);
}

void cursor_end_string(source_cursor *scan)
{
    if (scan->size != 0) {
        readings_add(scan->file, scan->kind, scan->bytes, scan->size, scan->first_line);
        scan->size = 0;
    }
}

static void append(source_cursor *scan, uint8_t byte, passage_kind kind)
{
    /* In the two-byte sets, the second byte of an escaped character may be plain ASCII. */
    const bool continues =
        kind == scan->kind || (scan->kind == PASSAGE_ESCAPED && byte >= ' ' && byte < 0x80);
    if (!continues) {
        cursor_end_string(scan);
    }
    if (scan->size == 0) {
        for (; scan->counted + 1 < scan->at; scan->counted++) {
            scan->line += *scan->counted == '\n';
        }
        scan->kind = kind;
        scan->first_line = scan->line;
    }
    scan->bytes[scan->size++] = (char)byte;
}

void cursor_take_byte(source_cursor *scan, passage_kind kind)
{
    append(scan, (uint8_t)*scan->at++, kind);
}

/* A code that is no printable character may be an icon's. */
static void add_character(source_cursor *scan, uint32_t code)
{
    cursor_end_string(scan);
    if (code != 0 && code != '\n' && !code_is_zero_width(code)) {
        code_set_add(scan->file->set, code);
    }
}

static void add_escaped_byte(source_cursor *scan, uint8_t byte)
{
    /* Keil C51 drops this byte from literals, so its users write it again: "数\xFD". */
    const bool is_repeat = byte == KEIL_LOST_BYTE && scan->kind == PASSAGE_TEXT &&
                           scan->size != 0 && (uint8_t)scan->bytes[scan->size - 1] == byte;
    if (is_repeat) {
        cursor_end_string(scan);
    } else if (byte < ' ' || byte == 0x7F) {
        add_character(scan, byte);
    } else {
        append(scan, byte, byte < 0x80 ? PASSAGE_TEXT : PASSAGE_ESCAPED);
    }
}

static uint32_t take_digits(source_cursor *scan, int base, size_t most)
{
    char digits[9] = "";
    for (size_t i = 0; i < most && isxdigit((unsigned char)*scan->at) &&
                       (base == 16 || (*scan->at >= '0' && *scan->at <= '7'));
         i++) {
        digits[i] = *scan->at++;
    }
    return (uint32_t)strtoul(digits, NULL, base);
}

static uint32_t take_utf16(source_cursor *scan)
{
    const uint32_t high = take_digits(scan, 16, 4);
    if (high >> 10 != 0xD800 >> 10 || strncmp(scan->at, "\\u", 2) != 0) {
        return high;
    }
    scan->at += 2;
    const uint32_t low = take_digits(scan, 16, 4);
    return low >> 10 == 0xDC00 >> 10 ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : low;
}

/* Starts behind the backslash. */
static void take_escape(source_cursor *scan, bool wide)
{
    const char kind = *scan->at;
    if (kind == 'x' || (kind >= '0' && kind <= '7')) {
        scan->at += kind == 'x';
        const uint32_t number = kind == 'x' ? take_digits(scan, 16, 8) : take_digits(scan, 8, 3);
        if (wide || number > 0xFF) {
            add_character(scan, number);
        } else {
            add_escaped_byte(scan, (uint8_t)number);
        }
    } else if (kind == 'u' || kind == 'U') {
        scan->at++;
        add_character(scan, kind == 'u' ? take_utf16(scan) : take_digits(scan, 16, 8));
    } else if (kind == '\n') {
        scan->at++;
    } else if (kind != '\0' && strchr("abefnrtv", kind) != NULL) {
        scan->at++;
        cursor_end_string(scan);
    } else if (kind != '\0') {
        cursor_take_byte(scan, PASSAGE_TEXT);
    }
}

const char *cursor_skip_backslash(const source_cursor *scan, const char *at)
{
    if (*at != '\\' || at[1] == '\0') {
        return at;
    }
    /* For a compiler that knows no BIG5, people double such a byte, lest it escape the quote. */
    const bool is_doubled = at[1] == '\\' && at[2] == '"';
    return !is_doubled && readings_is_trail(scan->file, scan->start, at) ? at : at + 1;
}

const char *cursor_literal_end(const source_cursor *scan)
{
    const char *end = scan->at + 1;
    while (*end != *scan->at && *end != '\n' && *end != '\0') {
        end = cursor_skip_backslash(scan, end) + 1;
    }
    return end;
}

/* An apostrophe in an #error or under #if 0 opens no literal, so one must close on its line. */
void cursor_take_literal(source_cursor *scan, bool wide)
{
    const char *end = cursor_literal_end(scan);
    const char quote = *scan->at++;
    if (quote == '\'' && *end != quote) {
        return;
    }
    while (scan->at < end) {
        if (cursor_skip_backslash(scan, scan->at) != scan->at) {
            scan->at++;
            take_escape(scan, wide);
        } else {
            cursor_take_byte(scan, PASSAGE_TEXT);
        }
    }
    scan->at += *scan->at == quote;
}

/* R"delimiter(...)delimiter" */
void cursor_take_raw_literal(source_cursor *scan)
{
    const char *delimiter = ++scan->at;
    size_t length = 0;
    while (length <= MAX_RAW_DELIMITER && delimiter[length] != '(' && delimiter[length] != '\0') {
        length++;
    }
    if (delimiter[length] != '(') {
        return;
    }
    for (scan->at += length + 1; *scan->at != '\0'; cursor_take_byte(scan, PASSAGE_TEXT)) {
        if (*scan->at == ')' && strncmp(scan->at + 1, delimiter, length) == 0 &&
            scan->at[length + 1] == '"') {
            scan->at += length + 2;
            return;
        }
    }
}
