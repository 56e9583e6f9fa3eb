/* Finds the characters in source and translation files. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "common/diag.h"
#include "common/text_file.h"
#include "select.h"

enum {
    MAX_RAW_DELIMITER = 16
};

typedef enum syntax {
    SYNTAX_PLAIN = 0,
    SYNTAX_C,
    SYNTAX_JSON,
    SYNTAX_GETTEXT
} syntax;

typedef struct scanner {
    code_set *set;
    const char *encoding;
    const char *at;
    /* The string so far. Adjacent literals join, so a character's bytes may span two. */
    char *text;  /* as UTF-8 */
    char *bytes; /* a run of escaped bytes in the file's encoding, not yet in `text` */
    size_t text_length, byte_count;
    bool met_binary;
} scanner;

static syntax syntax_of(const char *path)
{
    static const cli_choice extensions[] = {
        {"c", SYNTAX_C},   {"h", SYNTAX_C},       {"cc", SYNTAX_C},       {"hh", SYNTAX_C},
        {"cpp", SYNTAX_C}, {"hpp", SYNTAX_C},     {"cxx", SYNTAX_C},      {"hxx", SYNTAX_C},
        {"ino", SYNTAX_C}, {"pde", SYNTAX_C},     {"inc", SYNTAX_C},      {"inl", SYNTAX_C},
        {"def", SYNTAX_C}, {"json", SYNTAX_JSON}, {"po", SYNTAX_GETTEXT}, {"pot", SYNTAX_GETTEXT},
        {NULL, 0},
    };
    int kind = SYNTAX_PLAIN;
    cli_find_choice(extensions, cli_extension(path), &kind);
    return (syntax)kind;
}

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

static void select_string(code_set *set, const char *text)
{
    select_text(set, text);
    select_conversions(set, text);
}

static void flush_bytes(scanner *scan)
{
    if (scan->byte_count == 0) {
        return;
    }
    text_file decoded;
    if (text_file_decode(&decoded, scan->bytes, scan->byte_count, scan->encoding)) {
        select_string(scan->set, decoded.text);
        text_file_free(&decoded);
    } else {
        scan->met_binary = true;
    }
    scan->byte_count = 0;
}

/* In the two-byte sets, the second byte of a character may be ASCII. */
static void add_byte(scanner *scan, uint8_t byte, bool escaped)
{
    const bool is_ascii = byte < 0x80;
    if ((escaped && !is_ascii) || (scan->byte_count != 0 && is_ascii && byte >= ' ')) {
        scan->bytes[scan->byte_count++] = (char)byte;
    } else {
        flush_bytes(scan);
        scan->text[scan->text_length++] = (char)(byte != 0 ? byte : '\n');
    }
}

static void add_character(scanner *scan, uint32_t code)
{
    flush_bytes(scan);
    if (code_is_drawable(code)) {
        scan->text_length += text_to_utf8(code, scan->text + scan->text_length);
    }
}

static void end_string(scanner *scan)
{
    flush_bytes(scan);
    scan->text[scan->text_length] = '\0';
    select_string(scan->set, scan->text);
    scan->text_length = 0;
}

static uint32_t take_digits(scanner *scan, int base, size_t most)
{
    char digits[9] = "";
    for (size_t i = 0; i < most && isxdigit((unsigned char)*scan->at) &&
                       (base == 16 || (*scan->at >= '0' && *scan->at <= '7'));
         i++) {
        digits[i] = *scan->at++;
    }
    return (uint32_t)strtoul(digits, NULL, base);
}

static uint32_t take_utf16(scanner *scan)
{
    const uint32_t high = take_digits(scan, 16, 4);
    if (high >> 10 != 0xD800 >> 10 || strncmp(scan->at, "\\u", 2) != 0) {
        return high;
    }
    scan->at += 2;
    const uint32_t low = take_digits(scan, 16, 4);
    return low >> 10 == 0xDC00 >> 10 ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : low;
}

/* Starts behind the backslash. In a wide literal, a number is a character and not a byte. */
static void take_escape(scanner *scan, bool wide)
{
    const char kind = *scan->at;
    if (kind == 'x' || (kind >= '0' && kind <= '7')) {
        scan->at += kind == 'x';
        const uint32_t number = kind == 'x' ? take_digits(scan, 16, 8) : take_digits(scan, 8, 3);
        if (wide || number > 0xFF) {
            add_character(scan, number);
        } else {
            add_byte(scan, (uint8_t)number, true);
        }
    } else if (kind != '\0') {
        scan->at++;
        if (kind == 'u' || kind == 'U') {
            add_character(scan, kind == 'u' ? take_utf16(scan) : take_digits(scan, 16, 8));
        } else {
            add_byte(scan, strchr("abefnrtv", kind) != NULL ? '\n' : (uint8_t)kind, false);
        }
    }
}

/* An apostrophe in an #error or under #if 0 opens no literal, so one must close on its line. */
static void take_literal(scanner *scan, bool wide)
{
    const char quote = *scan->at++;
    const char *end = scan->at;
    while (*end != quote && *end != '\n' && *end != '\0') {
        end += *end == '\\' && end[1] != '\0' ? 2 : 1;
    }
    if (quote == '\'' && *end != quote) {
        return;
    }
    while (scan->at < end) {
        const char next = *scan->at++;
        if (next == '\\') {
            take_escape(scan, wide);
        } else {
            add_byte(scan, (uint8_t)next, false);
        }
    }
    scan->at += *scan->at == quote;
}

/* R"delimiter(...)delimiter" */
static void take_raw_literal(scanner *scan)
{
    const char *delimiter = ++scan->at;
    size_t length = 0;
    while (length <= MAX_RAW_DELIMITER && delimiter[length] != '(' && delimiter[length] != '\0') {
        length++;
    }
    if (delimiter[length] != '(') {
        return;
    }
    for (scan->at += length + 1; *scan->at != '\0'; scan->at++) {
        if (*scan->at == ')' && strncmp(scan->at + 1, delimiter, length) == 0 &&
            scan->at[length + 1] == '"') {
            scan->at += length + 2;
            return;
        }
        add_byte(scan, (uint8_t)*scan->at, false);
    }
}

static void skip_line(scanner *scan)
{
    scan->at += strcspn(scan->at, "\n");
}

static bool skip_comment(scanner *scan)
{
    if (strncmp(scan->at, "//", 2) == 0) {
        skip_line(scan);
        return true;
    }
    if (strncmp(scan->at, "/*", 2) != 0) {
        return false;
    }
    for (scan->at += 2; *scan->at != '\0' && (scan->at[0] != '*' || scan->at[1] != '/');) {
        scan->at++;
    }
    scan->at += *scan->at != '\0' ? 2 : 0;
    return true;
}

static bool is_one_of(const char *word, size_t length, const char *const *words)
{
    for (; *words != NULL; words++) {
        if (strlen(*words) == length && strncmp(word, *words, length) == 0) {
            return true;
        }
    }
    return false;
}

static size_t word_length(const char *at)
{
    const bool is_number = isdigit((unsigned char)*at);
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_' ||
           (is_number && at[length] == '\'' && isalnum((unsigned char)at[length + 1]))) {
        length++;
    }
    return length;
}

/* The text of these directives never reaches the program, but a comment may open behind it. */
static void take_directive(scanner *scan)
{
    static const char *const unseen[] = {"include", "error", "warning", "pragma", "line", NULL};
    scan->at += 1 + strspn(scan->at + 1, " \t");
    if (is_one_of(scan->at, word_length(scan->at), unseen)) {
        for (bool quoted = false; *scan->at != '\n' && *scan->at != '\0';) {
            if (quoted || !skip_comment(scan)) {
                quoted ^= *scan->at++ == '"';
            }
        }
    }
}

static void take_word(scanner *scan)
{
    static const char *const raw[] = {"R", "u8R", "uR", "UR", "LR", NULL};
    static const char *const wide[] = {"u", "U", "L", NULL};
    static const char *const linkage[] = {"extern", NULL};
    const char *word = scan->at;
    const size_t length = word_length(word);
    scan->at += length;
    if (*scan->at == '"' && is_one_of(word, length, raw)) {
        take_raw_literal(scan);
    } else if ((*scan->at == '"' || *scan->at == '\'') && is_one_of(word, length, wide)) {
        take_literal(scan, true);
    } else if (is_one_of(word, length, linkage) && strncmp(scan->at, " \"C\"", 4) == 0) {
        scan->at += 4;
    }
}

/* What lies past ASCII outside a literal counts too, since a macro may put it in quotes. */
static void scan_c(scanner *scan)
{
    while (*scan->at != '\0') {
        const unsigned char next = (unsigned char)*scan->at;
        if (next == '"' || next == '\'') {
            take_literal(scan, false);
        } else if (next == '#') {
            take_directive(scan);
        } else if (next >= 0x80) {
            add_byte(scan, (uint8_t)*scan->at++, false);
        } else if (word_length(scan->at) != 0) {
            take_word(scan);
        } else if (!skip_comment(scan)) {
            if (!isspace(*scan->at++)) {
                end_string(scan);
            }
        }
    }
}

/* Keys are not shown, so only values count. */
static void scan_json(scanner *scan)
{
    while (*scan->at != '\0') {
        if (*scan->at == '"') {
            take_literal(scan, true);
            if (scan->at[strspn(scan->at, " \t\n")] == ':') {
                scan->text_length = 0;
            }
            end_string(scan);
        } else if (!skip_comment(scan)) {
            scan->at++;
        }
    }
}

/* The original text counts, as it shows when there is no translation. The context does not,
 * nor the header, which is the translation of the empty text. */
static void scan_gettext(scanner *scan)
{
    bool counts = true;
    bool has_original = true;
    for (; *(scan->at += strspn(scan->at, " \t\n")) != '\0'; skip_line(scan)) {
        if (strncmp(scan->at, "msg", 3) == 0) {
            const bool is_translation = strncmp(scan->at, "msgstr", 6) == 0;
            has_original = is_translation && has_original;
            counts = is_translation ? has_original : strncmp(scan->at, "msgid", 5) == 0;
            end_string(scan);
            scan->at += strcspn(scan->at, "\"\n");
        }
        if (*scan->at == '"' && counts) {
            has_original = has_original || scan->at[1] != '"';
            take_literal(scan, false);
        }
    }
}

static void join_spliced_lines(char *text)
{
    char *out = text;
    for (const char *in = text; *in != '\0'; in++) {
        if (in[0] == '\\' && in[1] == '\n') {
            in++;
        } else {
            *out++ = *in;
        }
    }
    *out = '\0';
}

void select_from_source(code_set *set, const char *path, char *text, const char *encoding)
{
    const syntax kind = syntax_of(path);
    if (kind == SYNTAX_PLAIN) {
        select_text(set, text);
        return;
    }
    /* No escape is shorter than its UTF-8, so the file's length is room enough. */
    scanner scan = {.set = set,
                    .encoding = encoding,
                    .at = text,
                    .text = must_allocate(strlen(text) + 1, 1),
                    .bytes = must_allocate(strlen(text), 1)};
    if (kind == SYNTAX_C) {
        join_spliced_lines(text);
        scan_c(&scan);
    } else if (kind == SYNTAX_JSON) {
        scan_json(&scan);
    } else {
        scan_gettext(&scan);
    }
    end_string(&scan);
    if (scan.met_binary) {
        diag_warning(path,
                     "skipped escaped bytes that are not %s; if they are text, set --encoding",
                     encoding != NULL ? encoding : "UTF-8");
    }
    free(scan.bytes);
    free(scan.text);
}

bool select_from_file(code_set *set, const char *path, const char *encoding)
{
    text_file file;
    if (!text_file_read(&file, path, encoding)) {
        return false;
    }
    select_from_source(set, path, file.text, encoding);
    text_file_free(&file);
    return true;
}
