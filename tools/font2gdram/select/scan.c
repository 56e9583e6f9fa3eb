#include "scan.h"

#include <ctype.h>
#include <string.h>

static void skip_line(source_cursor *scan)
{
    scan->at += strcspn(scan->at, "\n");
}

/* A backslash at its end joins the next line to it. */
static void skip_spliced_line(source_cursor *scan)
{
    for (skip_line(scan);
         *scan->at != '\0' && cursor_skip_backslash(scan, scan->at - 1) == scan->at;
         skip_line(scan)) {
        scan->at++;
    }
}

static bool skip_comment(source_cursor *scan)
{
    if (strncmp(scan->at, "//", 2) == 0) {
        skip_spliced_line(scan);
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
static void take_directive(source_cursor *scan)
{
    static const char *const unseen[] = {"include", "error", "warning", "pragma", "line", NULL};
    scan->at += 1 + strspn(scan->at + 1, " \t");
    if (is_one_of(scan->at, word_length(scan->at), unseen)) {
        for (bool quoted = false; *scan->at != '\n' && *scan->at != '\0';) {
            if (strncmp(scan->at, "\\\n", 2) == 0) {
                scan->at = cursor_skip_backslash(scan, scan->at) + 1;
            } else if (quoted || !skip_comment(scan)) {
                quoted ^= *scan->at++ == '"';
            }
        }
    }
}

static void take_word(source_cursor *scan)
{
    static const char *const raw[] = {"R", "u8R", "uR", "UR", "LR", NULL};
    static const char *const wide[] = {"u", "U", "L", NULL};
    static const char *const linkage[] = {"extern", NULL};
    const char *word = scan->at;
    const size_t length = word_length(word);
    scan->at += length;
    if (*scan->at == '"' && is_one_of(word, length, raw)) {
        cursor_take_raw_literal(scan);
    } else if ((*scan->at == '"' || *scan->at == '\'') && is_one_of(word, length, wide)) {
        cursor_take_literal(scan, true);
    } else if (is_one_of(word, length, linkage) && strncmp(scan->at, " \"C\"", 4) == 0) {
        scan->at += 4;
    }
}

/* What lies past ASCII outside a literal counts too, since a macro may put it in quotes. */
static void take_bare(source_cursor *scan)
{
    const char *start = scan->at;
    while ((unsigned char)*scan->at >= 0x80) {
        cursor_take_byte(scan, PASSAGE_BARE);
    }
    /* The last character's second byte may be ASCII. */
    const size_t size = (size_t)(scan->at - start);
    const char *older = scan->file->older;
    if (older != NULL && *scan->at >= '@' && !readings_is_valid(start, size, NULL) &&
        !readings_is_valid(start, size, older)) {
        cursor_take_byte(scan, PASSAGE_BARE);
    }
}

void scan_c(source_cursor *scan)
{
    while (*scan->at != '\0') {
        const unsigned char next = (unsigned char)*scan->at;
        if (next == '"' || next == '\'') {
            cursor_take_literal(scan, false);
        } else if (next == '#') {
            take_directive(scan);
        } else if (next >= 0x80) {
            take_bare(scan);
        } else if (next == '\\' && scan->at[1] == '\n') {
            scan->at += 2;
        } else if (word_length(scan->at) != 0) {
            take_word(scan);
        } else if (!skip_comment(scan)) {
            if (!isspace(*scan->at++)) {
                cursor_end_string(scan);
            }
        }
    }
}

/* Keys are not shown, so only values count. */
void scan_json(source_cursor *scan)
{
    while (*scan->at != '\0') {
        if (*scan->at == '"') {
            const char *after = cursor_literal_end(scan);
            after += *after == '"';
            if (after[strspn(after, " \t\n")] == ':') {
                scan->at = after;
            } else {
                cursor_take_literal(scan, true);
                cursor_end_string(scan);
            }
        } else if (!skip_comment(scan)) {
            scan->at++;
        }
    }
}

/* The original text counts, as it shows when there is no translation. The context does not,
 * nor the header, which is the translation of the empty text. */
void scan_gettext(source_cursor *scan)
{
    bool counts = true;
    bool has_original = true;
    for (; *(scan->at += strspn(scan->at, " \t\n")) != '\0'; skip_line(scan)) {
        if (strncmp(scan->at, "msg", 3) == 0) {
            const bool is_translation = strncmp(scan->at, "msgstr", 6) == 0;
            has_original = is_translation && has_original;
            counts = is_translation ? has_original : strncmp(scan->at, "msgid", 5) == 0;
            cursor_end_string(scan);
            scan->at += strcspn(scan->at, "\"\n");
        }
        if (*scan->at == '"' && counts) {
            has_original = has_original || scan->at[1] != '"';
            cursor_take_literal(scan, false);
        }
    }
}

void scan_plain(source_cursor *scan)
{
    while (*scan->at != '\0') {
        const bool ends_line = *scan->at == '\n';
        cursor_take_byte(scan, PASSAGE_TEXT);
        if (ends_line) {
            cursor_end_string(scan);
        }
    }
}
