/* PBM, PGM and PPM, plain and raw. A file may hold any number of them, end to end. */
#include <ctype.h>
#include <stdlib.h>

#include "common/byte_order.h"
#include "formats.h"
#include "scanner.h"

enum {
    /* What is surveyed of a pipe has to be kept, and it may be a whole video. */
    PIPE_SURVEY_BYTES = 24 << 20
};

typedef struct pnm {
    image_decoder *decoder;
    text_scanner scanner;
    image frame;
    bool raw, bilevel;
    uint32_t maximum;
} pnm;

static bool fail_here(pnm *file, const char *cause)
{
    return image_fail(file->decoder, "damaged %s file: line %lu: %s", file->decoder->format,
                      file->scanner.line, cause);
}

/* Returns the character after the blanks and comments. */
static int skip_blanks(text_scanner *scanner)
{
    scanner_skip_space(scanner);
    while (scanner_peek(scanner) == '#') {
        scanner_skip_line(scanner);
        scanner_skip_space(scanner);
    }
    return scanner_peek(scanner);
}

static bool read_number(pnm *file, uint32_t *number)
{
    int first = skip_blanks(&file->scanner);
    if (!isdigit(first)) {
        return first == EOF ? image_cut_short(file->decoder) : fail_here(file, "expected a number");
    }
    uint64_t value = 0;
    while (isdigit(scanner_peek(&file->scanner))) {
        value = value * 10 + (uint64_t)(scanner_next(&file->scanner) - '0');
        if (value > UINT32_MAX) {
            return fail_here(file, "a number is too large");
        }
    }
    *number = (uint32_t)value;
    return true;
}

static size_t raw_row_size(const pnm *file)
{
    size_t samples = (size_t)file->frame.width * file->frame.layout;
    return file->bilevel ? (samples + 7) / 8 : samples * (file->maximum > 255 ? 2 : 1);
}

static uint64_t raw_size(const pnm *file)
{
    return (uint64_t)raw_row_size(file) * (uint64_t)file->frame.height;
}

/* One blank ends a raw header, but a program on Windows writes CR LF there. */
static bool find_raw_pixels(pnm *file)
{
    text_scanner *scanner = &file->scanner;
    if (scanner->encoding != SCANNER_BYTES) {
        return image_damaged(file->decoder, "its bytes were saved as UTF-16 text");
    }
    if (scanner_peek(scanner) == '#') {
        scanner_skip_line(scanner);
    }
    int blank = scanner_next(scanner);
    if (blank != EOF && !isspace(blank)) {
        return fail_here(file, "no blank follows the header");
    }
    if (blank == '\r' && stream_holds(scanner->stream, raw_size(file) + 1)) {
        scanner_accept(scanner, '\n');
    }
    return stream_holds(scanner->stream, raw_size(file)) || image_cut_short(file->decoder);
}

static bool read_header(pnm *file)
{
    int kind = scanner_accept(&file->scanner, 'P') ? scanner_next(&file->scanner) - '1' : -1;
    if (kind < 0 || kind > 5) {
        return image_damaged(file->decoder, "it has more data than its size accounts for");
    }
    file->raw = kind >= 3;
    file->bilevel = kind % 3 == 0;
    file->maximum = 1;
    uint32_t width = 0;
    uint32_t height = 0;
    if (!read_number(file, &width) || !read_number(file, &height) ||
        !image_check_size(file->decoder, width, height) ||
        (!file->bilevel && !read_number(file, &file->maximum))) {
        return false;
    }
    if (file->maximum < 1 || file->maximum > 65535) {
        return fail_here(file, "the maxval must be 1 to 65535");
    }
    file->frame = (image){.width = (int32_t)width,
                          .height = (int32_t)height,
                          .layout = kind % 3 == 2 ? IMAGE_RGB : IMAGE_GREY};
    return !file->raw || find_raw_pixels(file);
}

static bool read_plain_dot(pnm *file, uint32_t *lightness)
{
    int digit = skip_blanks(&file->scanner);
    if (digit != '0' && digit != '1') {
        return digit == EOF ? image_cut_short(file->decoder) : fail_here(file, "expected 0 or 1");
    }
    *lightness = scanner_next(&file->scanner) == '0';
    return true;
}

static bool read_plain_pixels(pnm *file)
{
    size_t size = image_size(&file->frame);
    for (size_t i = 0; i < size; i++) {
        uint32_t value = 0;
        if (!(file->bilevel ? read_plain_dot(file, &value) : read_number(file, &value))) {
            return false;
        }
        if (value > file->maximum) {
            return fail_here(file, "a sample is above the maxval");
        }
        file->frame.pixels[i] = image_sample(value, file->maximum);
        if (i % 0x10000 == 0) {
            image_report_progress(file->decoder);
        }
    }
    return true;
}

static bool convert_raw_row(pnm *file, const uint8_t *row, size_t count, uint8_t *samples)
{
    if (file->bilevel) {
        image_unpack_dots(row, count, samples);
        return true;
    }
    uint32_t maximum = file->maximum;
    for (size_t i = 0; i < count; i++) {
        uint32_t value = maximum > 255 ? big_endian(row + 2 * i, 2) : row[i];
        if (value > maximum) {
            return image_damaged(file->decoder, "a sample is above the maxval");
        }
        samples[i] = image_sample(value, maximum);
    }
    return true;
}

static bool read_raw_pixels(pnm *file)
{
    size_t count = (size_t)file->frame.width * file->frame.layout;
    uint8_t *row = image_allocate(file->decoder, raw_row_size(file));
    bool good = row != NULL;
    for (size_t y = 0; good && y < (size_t)file->frame.height; y++) {
        good = (stream_read(file->scanner.stream, row, raw_row_size(file)) ||
                image_cut_short(file->decoder)) &&
               convert_raw_row(file, row, count, file->frame.pixels + y * count);
        image_report_progress(file->decoder);
    }
    free(row);
    return good;
}

static bool at_end(pnm *file)
{
    /* Old editors and transfers pad a file with NUL or Ctrl-Z. */
    int next = skip_blanks(&file->scanner);
    while (next == 0 || next == 0x1a) {
        scanner_next(&file->scanner);
        next = skip_blanks(&file->scanner);
    }
    return next == EOF;
}

/* Goes through every image, and decodes it unless this is only a `survey` of the headers. */
static bool walk(pnm file, bool survey)
{
    image_stream *stream = file.scanner.stream;
    uint64_t frames = 0;
    uint64_t pixels = 0;
    while (image_wants_more(file.decoder, frames) && !at_end(&file)) {
        if (!read_header(&file)) {
            return false;
        }
        pixels += (uint64_t)file.frame.width * (uint64_t)file.frame.height;
        if (!image_check_total(file.decoder, ++frames, pixels)) {
            return false;
        }
        if (survey) {
            /* Only parsing would find the end of plain pixels. */
            if (!file.raw || !stream_skip(stream, raw_size(&file)) ||
                (stream_is_pipe(stream) && stream_tell(stream) > PIPE_SURVEY_BYTES)) {
                break;
            }
            continue;
        }
        file.frame.pixels = image_allocate(file.decoder, image_size(&file.frame));
        bool decoded =
            file.frame.pixels && (file.raw ? read_raw_pixels(&file) : read_plain_pixels(&file));
        if (!image_finish(file.decoder, &file.frame, decoded)) {
            return false;
        }
        stream_release(stream);
    }
    return true;
}

bool image_read_pnm(image_decoder *decoder)
{
    pnm file = {.decoder = decoder, .scanner = scanner_open(&decoder->stream)};
    uint64_t start = stream_tell(&decoder->stream);
    return walk(file, true) && stream_seek(&decoder->stream, start) && walk(file, false);
}
