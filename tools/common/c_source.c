#include "c_source.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "diag.h"
#include "os/os.h"

enum {
    NOT_UTF8 = 0x110000
};

static const char taken_names[] =
    /* C and C++ */
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await"
    " co_return co_yield compl concept const const_cast consteval constexpr constinit continue"
    " decltype default delete do double dynamic_cast else enum explicit export extern false float"
    " for friend goto if inline int long main mutable namespace new noexcept not not_eq nullptr"
    " operator or or_eq private protected public register reinterpret_cast requires restrict"
    " return short signed sizeof static static_assert static_cast std struct switch template this"
    " thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned"
    " using virtual void volatile while xor xor_eq"
    /* predefined macros, and the C library */
    " NULL EOF AVR i386 linux unix offsetof abort abs access acos alarm asin assert atan atan2"
    " calloc cbrt ceil clock close conj cos cosh div erf errno exit exp exp2 exp10 fabs finite"
    " floor fmax fmin fmod fork free gamma hypot index j0 j1 jn kill labs link log log2 log10 logb"
    " malloc memcmp memcpy memmove memset nan open pause pipe pow printf putchar puts raise rand"
    " random read realloc remainder remove rename rewind rindex rint round scanf select signal sin"
    " sinh sleep sqrt stderr stdin stdout strcmp strcpy strlen sync system tan tanh time trunc"
    " wait write y0 y1 yn"
    /* Arduino */
    " HIGH INPUT LOW OUTPUT PI Print SPI Serial String bit boolean byte delay init loop map max"
    " micros millis min setup square tone word yield ";

static bool is_word_character(uint32_t code)
{
    return code < 0x80 && (isalnum((int)code) || code == '_');
}

bool c_is_identifier(const char *name)
{
    const size_t length = strlen(name);
    for (size_t i = 0; i < length; i++) {
        if (!is_word_character((unsigned char)name[i])) {
            return false;
        }
    }
    if (!isalpha((unsigned char)name[0]) || strstr(name, "__") != NULL) {
        return false;
    }
    char *spaced = must_format(" %s ", name);
    const bool taken = strstr(taken_names, spaced) != NULL;
    free(spaced);
    return !taken && (length < 2 || strcmp(name + length - 2, "_t") != 0);
}

/* A byte that starts no valid sequence comes back as NOT_UTF8 plus its value. */
static uint32_t next_character(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    const unsigned tail = bytes[0] >= 0xf0 ? 3 : bytes[0] >= 0xe0 ? 2 : 1;
    uint32_t code = bytes[0] & (0x3fu >> tail);
    bool valid = bytes[0] >= 0xc0 && bytes[0] < 0xf8;
    for (unsigned i = 1; valid && i <= tail; i++) {
        valid = (bytes[i] & 0xc0) == 0x80;
        code = code << 6 | (bytes[i] & 0x3fu);
    }
    if (!valid || code < least[tail] || code >= NOT_UTF8 || (code >= 0xd800 && code < 0xe000)) {
        return NOT_UTF8 + bytes[0];
    }
    *text += tail;
    return code;
}

/* The runs of letters and digits in a file's stem, joined by single underscores. */
static char *join_words(const char *path)
{
    const char *next = os_file_name(path);
    const char *end = strrchr(next, '.');
    if (end == NULL || end == next) {
        end = next + strlen(next);
    }
    const size_t capacity = 4 * (size_t)(end - next) + 1;
    char *name = must_allocate(capacity, 1);
    size_t used = 0;
    bool gap = false;
    while (next < end) {
        const uint32_t code = next_character(&next);
        if (code < 0x80 && !isalnum((int)code)) {
            gap = true;
            continue;
        }
        if (used > 0 && (gap || code >= 0x80)) {
            name[used++] = '_';
        }
        gap = code >= 0x80;
        if (gap) {
            used += (size_t)snprintf(name + used, capacity - used, "u%x", code % NOT_UTF8);
        } else {
            name[used++] = (char)code;
        }
    }
    return name;
}

char *c_identifier_from_path(const char *path, const char *fallback)
{
    char *words = join_words(path != NULL ? path : "");
    const bool in_library = strncmp(words, "st7920_", 7) == 0 || strncmp(words, "ST7920", 6) == 0;
    if (c_is_identifier(words) && !in_library) {
        return words;
    }
    char *name = must_format("%s%s%s", fallback, *words != '\0' ? "_" : "", words);
    free(words);
    return name;
}

static bool is_safe_in_comment(uint32_t code)
{
    const bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    const bool reorders = code == 0x61c || code == 0x200e || code == 0x200f ||
                          (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    return !control && !reorders && code != '\\' && code < NOT_UTF8;
}

void c_write_comment_text(FILE *stream, const char *text)
{
    /* The caller's own text before and after may be a star or a slash, too. */
    uint32_t previous = '*';
    while (*text != '\0') {
        const char *start = text;
        const uint32_t code = next_character(&text);
        if ((previous == '*' && code == '/') || (previous == '/' && code == '*') ||
            (previous == '?' && code == '?')) {
            fputc(' ', stream);
        }
        if (is_safe_in_comment(code)) {
            fwrite(start, 1, (size_t)(text - start), stream);
        } else {
            fputc(code < 0x20 ? ' ' : '_', stream);
        }
        previous = code;
    }
    if (previous == '/' || previous == '*') {
        fputc(' ', stream);
    }
}

void c_write_table(FILE *stream, const char *name, const uint8_t *bytes, size_t size,
                   size_t per_line)
{
    static const uint8_t filler = 0; /* C has no empty arrays */
    if (size == 0) {
        bytes = &filler;
        size = 1;
    }
    per_line = per_line != 0 ? per_line : 16;
    fprintf(stream, "ST7920_TABLE_BEGIN(%s)\n", name);
    for (size_t i = 0; i < size; i++) {
        fprintf(stream, "%s0x%02x", i % per_line == 0 ? "ST7920_TABLE_BYTES(" : ",", bytes[i]);
        if ((i + 1) % per_line == 0 || i + 1 == size) {
            fputs(")\n", stream);
        }
    }
    fputs("ST7920_TABLE_END\n", stream);
}
