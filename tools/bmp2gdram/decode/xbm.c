/* XBM: C source with two #defines and an array of bytes, or of shorts in the X10 form. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats.h"
#include "scanner.h"

typedef struct xbm {
    image_decoder *decoder;
    text_scanner scanner;
    /* A word, a number or one other character; empty at the end. A long word keeps its tail. */
    char token[64];
    int64_t width, height;
    unsigned unit_bits;
} xbm;

static bool fail_here(xbm *file, const char *cause)
{
    if (!file->token[0]) {
        return image_cut_short(file->decoder);
    }
    return image_fail(file->decoder, "damaged XBM file: line %lu: %s", file->scanner.line, cause);
}

/* Consumes and returns the first character outside blanks and comments. */
static int next_character(text_scanner *scanner)
{
    for (;;) {
        int c = scanner_next(scanner);
        if (c == '/' && scanner_accept(scanner, '/')) {
            scanner_skip_line(scanner);
        } else if (c == '/' && scanner_accept(scanner, '*')) {
            do {
                c = scanner_next(scanner);
            } while (c != EOF && !(c == '*' && scanner_accept(scanner, '/')));
        } else if (c != 0 && !isspace(c)) {
            return c;
        }
    }
}

/* Programs copy the file's name into the identifiers, whatever is in it. */
static bool is_word_character(int c)
{
    return isalnum(c) || c == '_' || c == '-' || c == '.' || c >= 0x80;
}

static bool next_token(xbm *file)
{
    int first = next_character(&file->scanner);
    size_t length = 0;
    if (first != EOF) {
        file->token[length++] = (char)first;
    }
    while (is_word_character(first) && is_word_character(scanner_peek(&file->scanner))) {
        if (length + 1 == sizeof file->token) {
            memmove(file->token + 1, file->token + 2, --length - 1);
        }
        file->token[length++] = (char)scanner_next(&file->scanner);
    }
    file->token[length] = '\0';
    return length > 0;
}

static bool token_is(const xbm *file, const char *text)
{
    return strcmp(file->token, text) == 0;
}

static bool token_ends_with(const xbm *file, const char *suffix)
{
    size_t length = strlen(file->token);
    return length >= strlen(suffix) &&
           strcasecmp(file->token + length - strlen(suffix), suffix) == 0;
}

/* -1 unless the token is a C integer. */
static int64_t token_value(const xbm *file)
{
    bool binary = strncasecmp(file->token, "0b", 2) == 0;
    char *end = NULL;
    int64_t value = strtoll(file->token + (binary ? 2 : 0), &end, binary ? 2 : 0);
    return isdigit((unsigned char)file->token[0]) && !end[strspn(end, "uUlL")] ? value : -1;
}

static bool read_define(xbm *file)
{
    unsigned long line = file->scanner.line;
    int64_t *size = NULL;
    while (!size && next_token(file) && file->scanner.line == line) {
        size = token_ends_with(file, "width")    ? &file->width
               : token_ends_with(file, "height") ? &file->height
                                                 : NULL;
    }
    if (!size) {
        return true;
    }
    if (*size >= 0) {
        return fail_here(file, "a second size is defined; give one picture a file");
    }
    next_token(file);
    *size = token_value(file);
    return *size >= 0 || fail_here(file, "the size is not a number");
}

/* Reads up to and including the array's opening brace. */
static bool read_header(xbm *file)
{
    next_token(file);
    while (!token_is(file, "{")) {
        if (token_is(file, "short") || token_is(file, "uint16_t")) {
            file->unit_bits = 16;
        }
        if (token_is(file, "define")) {
            if (!read_define(file)) {
                return false;
            }
        } else if (!next_token(file)) {
            return image_damaged(file->decoder, "it has no array of bits");
        }
    }
    if (file->width < 0 || file->height < 0) {
        return fail_here(file, "no #define gives the width and height before the array");
    }
    return image_check_size(file->decoder, file->width, file->height);
}

static bool read_row(xbm *file, uint8_t *grey)
{
    for (int64_t x = 0; x < file->width;) {
        int64_t unit = token_value(file);
        if (token_is(file, "}")) {
            return fail_here(file, "the array is too short for the width and height");
        }
        if (unit < 0 || unit >> file->unit_bits) {
            return fail_here(file, "expected a value such as 0x3c");
        }
        for (unsigned bit = 0; bit < file->unit_bits && x < file->width; bit++) {
            grey[x++] = unit >> bit & 1 ? 0 : 255;
        }
        if (next_token(file) && token_is(file, ",")) {
            next_token(file);
        }
    }
    return true;
}

bool image_read_xbm(image_decoder *decoder)
{
    xbm file = {.decoder = decoder,
                .scanner = scanner_open(&decoder->stream),
                .width = -1,
                .height = -1,
                .unit_bits = 8};
    if (!read_header(&file)) {
        return false;
    }
    image frame = {
        .width = (int32_t)file.width, .height = (int32_t)file.height, .layout = IMAGE_GREY};
    frame.pixels = image_allocate(decoder, image_size(&frame));
    next_token(&file);
    bool good = frame.pixels != NULL;
    for (int64_t y = 0; good && y < file.height; y++) {
        good = read_row(&file, frame.pixels + y * file.width);
    }
    if (good && !token_is(&file, "}")) {
        good = fail_here(&file, "the array is too long for the width and height");
    }
    while (good && next_token(&file)) {
        if (token_is(&file, "{")) {
            decoder->warning = "only the first of its arrays was read";
        }
    }
    return image_finish(decoder, &frame, good);
}
