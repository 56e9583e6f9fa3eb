#include "text_file.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "diag.h"
#include "input.h"
#include "os/decoder.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum {
    CHUNK_CHARACTERS = 1024,
    DOS_END_OF_FILE = 0x1A
};

/* Files labelled with a small set often hold its extensions, so each name means the superset. */
static const struct {
    const char *iconv_name, *spellings;
} encodings[] = {
    {"UTF-8", " utf8 utf8bom utf8sig cp65001 ascii usascii "},
    {"GB18030", " gb gb2312 gb231280 gbk gb18030 euccn cp936 ms936 windows936 936 "},
    {"CP950", " big5 bigfive big5tw cp950 ms950 windows950 950 "},
    {"UTF-16LE", " utf16 utf16le ucs2 ucs2le unicode "},
    {"UTF-16BE", " utf16be ucs2be "},
    {"CP932", " shiftjis sjis cp932 windows31j "},
    {"CP949", " euckr ksc5601 cp949 uhc "},
    {"CP1252", " latin1 iso88591 cp1252 windows1252 "},
};

/* The longer mark comes before the one that it starts with. */
static const struct {
    const char *iconv_name, *bytes;
    size_t size;
} byte_order_marks[] = {
    {"UTF-8", "\xEF\xBB\xBF", 3}, {"UTF-32LE", "\xFF\xFE\0\0", 4}, {"UTF-32BE", "\0\0\xFE\xFF", 4},
    {"UTF-16LE", "\xFF\xFE", 2},  {"UTF-16BE", "\xFE\xFF", 2},
};

static const struct {
    uint32_t first, last;
} zero_width[] = {
    {DOS_END_OF_FILE, DOS_END_OF_FILE},
    {0x00AD, 0x00AD},   /* soft hyphen */
    {0x200B, 0x200F},   /* space, joiners, direction marks */
    {0x202A, 0x202E},   /* direction overrides */
    {0x2060, 0x206F},   /* word joiner, direction isolates */
    {0xFE00, 0xFE0F},   /* variation selectors */
    {0xFEFF, 0xFEFF},   /* byte-order mark */
    {0xE0000, 0xE01EF}, /* tags, more variation selectors */
};

typedef struct cleaner {
    text_file *file;
    size_t capacity, line;
    bool after_return;
} cleaner;

DIAG_PRINTF(2, 3) static bool fail(text_file *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(file->error, sizeof file->error, format, arguments);
    va_end(arguments);
    text_file_free(file);
    return false;
}

static const char *iconv_name(const char *encoding)
{
    for (size_t i = 0; i < COUNT(encodings); i++) {
        if (os_encoding_is_among(encoding, encodings[i].spellings)) {
            return encodings[i].iconv_name;
        }
    }
    return encoding;
}

bool text_encoding_is_known(const char *encoding)
{
    os_decoder *decoder = os_decoder_open(iconv_name(encoding));
    const bool is_known = decoder != NULL;
    os_decoder_close(decoder);
    return is_known;
}

bool text_encoding_is_utf8(const char *encoding)
{
    return strcmp(iconv_name(encoding), "UTF-8") == 0;
}

bool text_encoding_is_big5(const char *encoding)
{
    return encoding != NULL && strcmp(iconv_name(encoding), "CP950") == 0;
}

static const char *marked_encoding(const void *bytes, size_t size)
{
    for (size_t i = 0; i < COUNT(byte_order_marks); i++) {
        if (size >= byte_order_marks[i].size &&
            memcmp(bytes, byte_order_marks[i].bytes, byte_order_marks[i].size) == 0) {
            return byte_order_marks[i].iconv_name;
        }
    }
    return NULL;
}

static bool is_zero_width(uint32_t character)
{
    for (size_t i = 0; i < COUNT(zero_width) && character >= zero_width[i].first; i++) {
        if (character <= zero_width[i].last) {
            return true;
        }
    }
    return false;
}

static bool is_line_end(uint32_t character)
{
    return character == '\n' || character == '\r' || character == 0x85 || character == 0x2028 ||
           character == 0x2029;
}

size_t text_to_utf8(uint32_t character, char utf8[TEXT_UTF8_SIZE])
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    const size_t trails = character < 0x80      ? 0
                          : character < 0x800   ? 1
                          : character < 0x10000 ? 2
                                                : 3;
    for (size_t i = trails; i > 0; i--, character >>= 6) {
        utf8[i] = (char)(0x80 | (character & 0x3F));
    }
    utf8[0] = (char)(leads[trails] | character);
    utf8[trails + 1] = '\0';
    return trails + 1;
}

static bool append_chunk(cleaner *state, const uint32_t *characters, size_t count)
{
    text_file *file = state->file;
    const size_t needed = file->length + (count + 1) * TEXT_UTF8_SIZE;
    if (needed > state->capacity) {
        state->capacity = 2 * needed;
        file->text = must_reallocate(file->text, state->capacity, 1);
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t character = characters[i];
        if (character == 0) {
            return fail(file,
                        "line %zu: a zero byte, so this is not text, or is UTF-16 without a "
                        "byte-order mark; try --encoding utf-16le or utf-16be",
                        state->line);
        }
        if (!is_line_end(character)) {
            if (!is_zero_width(character)) {
                file->length += text_to_utf8(character, file->text + file->length);
            }
        } else if (character != '\n' || !state->after_return) {
            file->text[file->length++] = '\n';
            state->line++;
        }
        state->after_return = character == '\r';
    }
    file->text[file->length] = '\0';
    return true;
}

static bool convert(text_file *file, os_decoder *decoder, const uint8_t *bytes, size_t size,
                    const char *encoding, const char *advice)
{
    cleaner state = {.file = file, .line = 1};
    os_decode_status status;
    do {
        uint32_t chunk[CHUNK_CHARACTERS];
        size_t count = CHUNK_CHARACTERS;
        status = os_decode(decoder, &bytes, &size, chunk, &count);
        if (!append_chunk(&state, chunk, count)) {
            return false;
        }
    } while (status == OS_DECODE_FULL);
    if (status == OS_DECODE_CUT_SHORT) {
        return fail(file, "line %zu: the text ends inside a character of %s; %s", state.line,
                    encoding, advice);
    }
    return status == OS_DECODE_DONE ||
           fail(file, "line %zu: byte 0x%02X starts no character of %s; %s", state.line,
                size != 0 ? *bytes : 0U, encoding, advice);
}

bool text_file_decode(text_file *file, const void *bytes, size_t size, const char *encoding)
{
    *file = (text_file){0};
    const char *marked = marked_encoding(bytes, size);
    const char *name = marked != NULL ? marked : encoding != NULL ? encoding : "UTF-8";
    const char *advice =
        marked != NULL
            ? "the byte-order mark overrides --encoding, so the text is damaged or mixed"
            : "name the text's encoding with --encoding, such as utf-8, gb2312, big5 or utf-16le";
    os_decoder *decoder = os_decoder_open(iconv_name(name));
    if (decoder == NULL) {
        return fail(file, "unknown --encoding '%.64s'; try utf-8, gb2312 or big5", name);
    }
    const bool converted = convert(file, decoder, bytes, size, name, advice);
    os_decoder_close(decoder);
    return converted;
}

bool text_file_read(text_file *file, const char *path, const char *encoding)
{
    *file = (text_file){0};
    input_file input;
    if (!input_read(&input, path, TEXT_FILE_MAX_MIB * INPUT_MIB)) {
        return false;
    }
    const bool decoded = text_file_decode(file, input.bytes, input.size, encoding);
    input_free(&input);
    return decoded || diag_error(path, "%s", file->error);
}

void text_file_free(text_file *file)
{
    free(file->text);
    file->text = NULL;
    file->length = 0;
}
