#include "c_array_lexer.h"

#include <stdlib.h>
#include <string.h>

#include "diag.h"

enum {
    NO_DIGIT = 99,
    NO_BREAK_SPACE = 0xA0,
    BYTE_ORDER_MARK = 0xFEFF,
    DOS_END_OF_FILE = 0x1A
};

/* One byte a character, "\n" for every line end, and no NUL but the last. */
static char *plain_text(const uint8_t *bytes, size_t size)
{
    const bool two = size >= 2;
    const bool little = two && ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] && !bytes[1]));
    const bool big = two && ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (!bytes[0] && bytes[1]));
    const size_t step = little || big ? 2 : 1;
    char *text = must_allocate(size / step + 1, 1);
    size_t length = 0;
    unsigned previous = 0;
    for (size_t i = 0; i + step <= size; i += step) {
        const unsigned unit =
            step == 1 ? bytes[i] : (unsigned)bytes[i + little] << 8 | bytes[i + big];
        if (unit == 0 || unit == BYTE_ORDER_MARK) {
            text[length++] = ' ';
        } else if (unit != '\n' || previous != '\r') {
            text[length++] = (char)(unit == '\r' ? '\n' : unit > 0xFF ? 0xFF : unit);
        }
        previous = unit;
    }
    return text;
}

static unsigned digit_value(char c)
{
    return c >= '0' && c <= '9'   ? (unsigned)(c - '0')
           : c >= 'a' && c <= 'z' ? (unsigned)(c - 'a' + 10)
           : c >= 'A' && c <= 'Z' ? (unsigned)(c - 'A' + 10)
                                  : NO_DIGIT;
}

/* Code that was copied from a web page has no-break spaces, and joined files have marks. */
static size_t blank_length(const char *at)
{
    const uint8_t first = (uint8_t)*at;
    if (first < 0x80) {
        return first == ' ' || first == '\t' || first == '\f' || first == '\v' ||
               first == DOS_END_OF_FILE;
    }
    if (strncmp(at, "\xEF\xBB\xBF", 3) == 0 || strncmp(at, "\xE3\x80\x80", 3) == 0 ||
        strncmp(at, "\xE2\x80\x8B", 3) == 0) {
        return 3;
    }
    return strncmp(at, "\xC2\xA0", 2) == 0 ? 2 : first == NO_BREAK_SPACE;
}

static bool is_in_word(const char *at)
{
    return digit_value(*at) != NO_DIGIT || *at == '_' ||
           ((uint8_t)*at >= 0x80 && blank_length(at) == 0);
}

/* A backslash after a byte past ASCII is the second half of a GBK or BIG5 character. */
static const char *line_comment_end(const char *start)
{
    const char *end = start + strcspn(start, "\n");
    while (*end != '\0' && end[-1] == '\\' && (uint8_t)end[-2] < 0x80) {
        end += 1 + strcspn(end + 1, "\n");
    }
    return end;
}

static void take_comment(c_lexer *lexer)
{
    const bool is_block = lexer->next[1] == '*';
    const char *start = lexer->next + 2;
    const char *end = is_block ? start : line_comment_end(start);
    while (is_block && *end != '\0' && !(end[0] == '*' && end[1] == '/')) {
        end++;
    }
    const size_t needed = lexer->comments_length + (size_t)(end - start) + 1;
    if (needed > lexer->comments_capacity) {
        lexer->comments_capacity = 2 * needed;
        lexer->comments = must_reallocate(lexer->comments, lexer->comments_capacity, 1);
    }
    for (const char *at = start; at < end; at++) {
        lexer->line += *at == '\n';
        lexer->comments[lexer->comments_length++] = *at;
    }
    lexer->comments[lexer->comments_length++] = '\n';
    lexer->next = is_block && *end != '\0' ? end + 2 : end;
}

static void skip_within_line(c_lexer *lexer)
{
    for (;;) {
        const char *at = lexer->next;
        if (at[0] == '/' && (at[1] == '/' || at[1] == '*')) {
            take_comment(lexer);
        } else if (at[0] == '\\' && at[1] == '\n') {
            lexer->next += 2;
            lexer->line++;
        } else if (blank_length(at) > 0) {
            lexer->next += blank_length(at);
        } else {
            return;
        }
    }
}

static bool parse_digits(const char *at, const char *end, unsigned base, uint32_t *value)
{
    uint64_t sum = 0;
    for (const char *digit = at; digit < end; digit++) {
        sum = sum * base + digit_value(*digit);
        if (digit_value(*digit) >= base || sum > UINT32_MAX) {
            return false;
        }
    }
    *value = (uint32_t)sum;
    return at < end;
}

/* C's integers, Arduino's B0101, and an assembler's 0FFH. */
static bool parse_number(const char *at, const char *end, uint32_t *value)
{
    if (*at == 'B') {
        return end - at <= 9 && parse_digits(at + 1, end, 2, value);
    }
    if (digit_value(*at) > 9) {
        return false;
    }
    if (end[-1] == 'H' || end[-1] == 'h') {
        return parse_digits(at, end - 1, 16, value);
    }
    while (strchr("uUlL", end[-1]) != NULL) {
        end--;
    }
    if (at[0] == '0' && (at[1] == 'x' || at[1] == 'X')) {
        return parse_digits(at + 2, end, 16, value);
    }
    if (at[0] == '0' && (at[1] == 'b' || at[1] == 'B')) {
        return parse_digits(at + 2, end, 2, value);
    }
    return parse_digits(at, end, at[0] == '0' ? 8 : 10, value);
}

uint8_t c_literal_take(const char **text)
{
    static const char letters[] = "abefnrtv";
    static const char meanings[] = "\a\b\033\f\n\r\t\v";
    const char first = *(*text)++;
    if (first != '\\') {
        return (uint8_t)first;
    }
    const bool is_hex = **text == 'x';
    if (!is_hex && digit_value(**text) >= 8) {
        const char escaped = *(*text)++;
        const char *letter = strchr(letters, escaped);
        return (uint8_t)(letter != NULL ? meanings[letter - letters] : escaped);
    }
    *text += is_hex;
    const unsigned base = is_hex ? 16 : 8;
    unsigned value = 0;
    for (size_t digits = 0; digit_value(**text) < base && (is_hex || digits < 3); digits++) {
        value = value * base + digit_value(*(*text)++);
    }
    return (uint8_t)value;
}

/* A quote that is not closed on its line is left as a sign. */
static void take_literal(c_lexer *lexer)
{
    c_token *token = &lexer->token;
    const char quote = *lexer->next;
    const char *start = lexer->next + 1;
    const char *end = start;
    while (*end != quote && *end != '\n' && *end != '\0') {
        const bool escapes = end[0] == '\\' && end[1] != '\0';
        lexer->line += escapes && end[1] == '\n';
        end += escapes ? 2 : 1;
    }
    lexer->next = *end == quote ? end + 1 : end;
    if (*end != quote) {
        return;
    }
    if (quote == '"') {
        token->kind = C_TOKEN_STRING;
        token->text = start;
        token->length = (size_t)(end - start);
    } else if (start < end) {
        token->length = (size_t)(lexer->next - token->text);
        token->value = c_literal_take(&start);
        token->kind = start == end ? C_TOKEN_NUMBER : C_TOKEN_WORD;
    }
}

static bool is_double_sign(const char *at)
{
    return (at[1] == at[0] && strchr("<>&|=", at[0]) != NULL) ||
           (at[1] == '=' && strchr("<>!", at[0]) != NULL);
}

void c_lexer_advance(c_lexer *lexer)
{
    c_token *token = &lexer->token;
    *token = (c_token){.starts_line = lexer->next == lexer->text};
    skip_within_line(lexer);
    token->earlier_comments = lexer->comments_length;
    while (*lexer->next == '\n' && !lexer->in_directive) {
        token->starts_line = true;
        lexer->next++;
        lexer->line++;
        skip_within_line(lexer);
    }
    const char *start = lexer->next;
    token->text = start;
    token->line = lexer->line;
    if (*start == '\0' || *start == '\n') {
        return;
    }
    token->kind = C_TOKEN_SIGN;
    token->length = is_double_sign(start) ? 2 : 1;
    if (*start == '"' || *start == '\'') {
        take_literal(lexer);
        return;
    }
    if (is_in_word(start)) {
        while (is_in_word(start + token->length)) {
            token->length++;
        }
        const bool is_number = parse_number(start, start + token->length, &token->value);
        token->kind = is_number ? C_TOKEN_NUMBER : C_TOKEN_WORD;
    }
    lexer->next += token->length;
}

c_lexer c_lexer_open(const uint8_t *bytes, size_t size)
{
    c_lexer lexer = {.text = plain_text(bytes, size), .comments = must_allocate(1, 1), .line = 1};
    lexer.next = lexer.text;
    c_lexer_advance(&lexer);
    return lexer;
}

void c_lexer_close(c_lexer *lexer)
{
    free(lexer->text);
    free(lexer->comments);
}

bool c_token_is(const c_token *token, const char *text)
{
    return token->kind != C_TOKEN_STRING && token->text[0] == text[0] &&
           token->length == strlen(text) && memcmp(token->text, text, token->length) == 0;
}

bool c_lexer_accept(c_lexer *lexer, const char *text)
{
    const bool found = c_token_is(&lexer->token, text);
    if (found) {
        c_lexer_advance(lexer);
    }
    return found;
}

char *c_token_copy(const c_token *token)
{
    return memcpy(must_allocate(token->length + 1, 1), token->text, token->length);
}

void *c_list_grow(void *items, size_t count, size_t item_size)
{
    const bool is_full = (count & (count - 1)) == 0;
    return is_full ? must_reallocate(items, count > 0 ? 2 * count : 1, item_size) : items;
}
