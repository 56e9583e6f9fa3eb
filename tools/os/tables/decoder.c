/* os/decoder.h without iconv: the Unicode forms by rule, and the rest from tables. */
#include "os/decoder.h"

#include <stdbool.h>
#include <stdlib.h>

#include "tables.h"

/* One character, or why there is none. */
typedef struct reading {
    os_decode_status status;
    uint32_t character;
    size_t length;
} reading;

/* `size` is at least 1. */
typedef reading reader(const os_decoder *decoder, const uint8_t *bytes, size_t size);

typedef struct run {
    uint32_t key, character, length;
} run;

struct os_decoder {
    reader *read;
    bool big_endian;
    size_t longest, run_count;
    run runs[];
};

static const reading invalid = {.status = OS_DECODE_INVALID};
static const reading cut_short = {.status = OS_DECODE_CUT_SHORT};

static reading checked(uint32_t character, size_t length)
{
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    return is_surrogate || character > 0x10FFFF ? invalid
                                                : (reading){OS_DECODE_DONE, character, length};
}

static uint32_t number_at(const uint8_t *bytes, size_t length, bool big_endian)
{
    uint32_t number = 0;
    for (size_t i = 0; i < length; i++) {
        number = number << 8 | bytes[big_endian ? i : length - 1 - i];
    }
    return number;
}

static reading read_utf8(const os_decoder *decoder, const uint8_t *bytes, size_t size)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    (void)decoder;
    if (bytes[0] < 0x80) {
        return checked(bytes[0], 1);
    }
    if (bytes[0] < 0xC2 || bytes[0] >= 0xF8) {
        return invalid;
    }
    const size_t trails = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t character = bytes[0] & (0x3FU >> trails);
    for (size_t i = 1; i <= trails; i++) {
        if (i == size) {
            return cut_short;
        }
        if ((bytes[i] & 0xC0) != 0x80) {
            return invalid;
        }
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    return character >= least[trails] ? checked(character, trails + 1) : invalid;
}

static reading read_utf16(const os_decoder *decoder, const uint8_t *bytes, size_t size)
{
    if (size < 2) {
        return cut_short;
    }
    const uint32_t high = number_at(bytes, 2, decoder->big_endian);
    if ((high & 0xFC00) != 0xD800) {
        return checked(high, 2);
    }
    if (size < 4) {
        return cut_short;
    }
    const uint32_t low = number_at(bytes + 2, 2, decoder->big_endian);
    return (low & 0xFC00) == 0xDC00 ? checked(0x10000 + ((high & 0x3FF) << 10) + (low & 0x3FF), 4)
                                    : invalid;
}

static reading read_utf32(const os_decoder *decoder, const uint8_t *bytes, size_t size)
{
    return size < 4 ? cut_short : checked(number_at(bytes, 4, decoder->big_endian), 4);
}

/* UINT32_MAX for four bytes that are not of GB18030's form. */
static uint32_t key_of(const uint8_t *bytes, size_t length)
{
    if (length < 4) {
        return number_at(bytes, length, true);
    }
    uint32_t index = 0;
    for (size_t i = 0; i < 4; i += 2) {
        const uint32_t lead = (uint32_t)bytes[i] - TABLE_FIRST_LEAD;
        const uint32_t digit = (uint32_t)bytes[i + 1] - '0';
        if (lead >= TABLE_LEADS || digit >= TABLE_DIGITS) {
            return UINT32_MAX;
        }
        index = (index * TABLE_LEADS + lead) * TABLE_DIGITS + digit;
    }
    return TABLE_FOUR_BYTE_KEYS + index;
}

static int compare_key_with_run(const void *wanted, const void *member)
{
    const uint32_t key = *(const uint32_t *)wanted;
    const run *candidate = member;
    return key < candidate->key ? -1 : key - candidate->key >= candidate->length;
}

static reading read_by_table(const os_decoder *decoder, const uint8_t *bytes, size_t size)
{
    for (size_t length = 1; length <= decoder->longest; length++) {
        if (length > size) {
            return cut_short;
        }
        const uint32_t key = key_of(bytes, length);
        const run *found =
            bsearch(&key, decoder->runs, decoder->run_count, sizeof(run), compare_key_with_run);
        if (found != NULL) {
            return (reading){OS_DECODE_DONE, found->character + (key - found->key), length};
        }
    }
    return invalid;
}

static uint32_t take_number(const uint8_t **at)
{
    uint32_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        const uint8_t byte = *(*at)++;
        number |= (uint32_t)(byte & 0x7F) << shift;
        if (byte < 0x80) {
            return number;
        }
    }
}

static os_decoder *open_table(const encoding_table *table)
{
    os_decoder *decoder = calloc(1, sizeof *decoder + table->run_count * sizeof(run));
    if (decoder == NULL) {
        return NULL;
    }
    decoder->read = read_by_table;
    decoder->longest = table->longest;
    decoder->run_count = table->run_count;
    const uint8_t *at = table->runs;
    run last = {0};
    for (size_t i = 0; i < table->run_count; i++) {
        const uint32_t from = last.character + last.length;
        last.key += last.length + take_number(&at);
        last.length = take_number(&at);
        const uint32_t step = take_number(&at);
        last.character = step % 2 == 0 ? from + step / 2 : from - step / 2;
        decoder->runs[i] = last;
    }
    return decoder;
}

static os_decoder *open_unicode(reader *read, bool big_endian)
{
    os_decoder *decoder = calloc(1, sizeof *decoder);
    if (decoder != NULL) {
        decoder->read = read;
        decoder->big_endian = big_endian;
    }
    return decoder;
}

os_decoder *os_decoder_open(const char *encoding)
{
    static const struct {
        const char *names;
        reader *read;
        bool big_endian;
    } forms[] = {{" utf8 ", read_utf8, false},
                 {" utf16le utf16 ", read_utf16, false},
                 {" utf16be ", read_utf16, true},
                 {" utf32le utf32 ", read_utf32, false},
                 {" utf32be ", read_utf32, true}};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        if (os_encoding_is_among(encoding, forms[i].names)) {
            return open_unicode(forms[i].read, forms[i].big_endian);
        }
    }
    for (const encoding_table *table = encoding_tables; table->names != NULL; table++) {
        if (os_encoding_is_among(encoding, table->names)) {
            return open_table(table);
        }
    }
    return NULL;
}

void os_decoder_close(os_decoder *decoder)
{
    free(decoder);
}

os_decode_status os_decode(os_decoder *decoder, const uint8_t **bytes, size_t *size,
                           uint32_t *characters, size_t *count)
{
    const size_t room = *count;
    for (*count = 0; *size != 0; ++*count) {
        if (*count == room) {
            return OS_DECODE_FULL;
        }
        const reading next = decoder->read(decoder, *bytes, *size);
        if (next.status != OS_DECODE_DONE) {
            return next.status;
        }
        characters[*count] = next.character;
        *bytes += next.length;
        *size -= next.length;
    }
    return OS_DECODE_DONE;
}
