/* PNG, JPEG and TGA. stb_image decodes them. Their headers are read here first, for the limits
 * and for what stb passes over: orientation, checksums and missing data. */
#include <errno.h>
#include <stb_image.h>
#include <string.h>

#include "common/byte_order.h"
#include "exif.h"
#include "formats.h"

enum {
    EXIF_SIZE = 1 << 16
};

typedef struct stb_source {
    image_decoder *decoder;
    bool ran_dry;
} stb_source;

static int read_for_stb(void *context, char *bytes, int count)
{
    stb_source *source = context;
    size_t got = stream_read_some(&source->decoder->stream, bytes, (size_t)count);
    source->ran_dry |= got == 0 && count > 0;
    image_report_progress(source->decoder);
    return (int)got;
}

static void skip_for_stb(void *context, int count)
{
    stb_source *source = context;
    source->ran_dry |= !stream_skip(&source->decoder->stream, (uint64_t)count);
}

static int ended_for_stb(void *context)
{
    stb_source *source = context;
    return source->ran_dry || stream_peek(&source->decoder->stream) == EOF;
}

/* Rounds 16-bit samples to 8 bits in place, as the other decoders do. stb would truncate. */
static void narrow(image *frame, const uint16_t *samples)
{
    size_t size = image_size(frame);
    for (size_t i = 0; i < size; i++) {
        frame->pixels[i] = image_sample(samples[i], UINT16_MAX);
    }
}

/* Decodes from `start`, in the frame's layout if it has one and otherwise in the file's. */
static bool load(image_decoder *decoder, uint64_t start, bool sixteen_bits, image *frame)
{
    static const stbi_io_callbacks callbacks = {read_for_stb, skip_for_stb, ended_for_stb};
    stb_source source = {.decoder = decoder};
    int channels = 0;
    stream_seek(&decoder->stream, start);
    /* stb gives no reason when its largest allocation for a PNG fails, but malloc does. */
    errno = 0;
    void *samples =
        sixteen_bits
            ? (void *)stbi_load_16_from_callbacks(&callbacks, &source, &frame->width,
                                                  &frame->height, &channels, (int)frame->layout)
            : stbi_load_from_callbacks(&callbacks, &source, &frame->width, &frame->height,
                                       &channels, (int)frame->layout);
    if (!samples && errno == ENOMEM) {
        return image_out_of_memory(decoder);
    }
    frame->pixels = samples;
    frame->layout = frame->layout ? frame->layout : (image_layout)channels;
    if (samples && sixteen_bits) {
        narrow(frame, samples);
    }
    if (source.ran_dry) {
        return image_cut_short(decoder);
    }
    if (frame->pixels) {
        return true;
    }
    const char *reason = stbi_failure_reason();
    if (reason && strcmp(reason, "outofmem") == 0) {
        return image_out_of_memory(decoder);
    }
    return image_damaged(decoder, reason && *reason ? reason : "it cannot be decoded");
}

/* PNG */

typedef struct png_chunk {
    uint8_t header[8]; /* length and type */
    uint8_t start[EXIF_SIZE];
    size_t start_size;
} png_chunk;

static void make_crc_table(uint32_t table[256])
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++) {
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? 0xedb88320 : 0);
        }
    }
}

static uint32_t add_to_crc(const uint32_t table[256], uint32_t crc, const uint8_t *bytes,
                           size_t count)
{
    for (size_t i = 0; i < count; i++) {
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xff];
    }
    return crc;
}

static bool chunk_is(const png_chunk *chunk, const char *type)
{
    return memcmp(chunk->header + 4, type, 4) == 0;
}

static bool read_chunk(image_decoder *decoder, const uint32_t table[256], png_chunk *chunk)
{
    image_stream *stream = &decoder->stream;
    if (!stream_read(stream, chunk->header, sizeof chunk->header)) {
        return image_cut_short(decoder);
    }
    size_t left = big_endian(chunk->header, 4);
    uint32_t crc = add_to_crc(table, UINT32_MAX, chunk->header + 4, 4);
    uint8_t rest[4096];
    chunk->start_size = stream_read_some(stream, chunk->start, left < EXIF_SIZE ? left : EXIF_SIZE);
    crc = add_to_crc(table, crc, chunk->start, chunk->start_size);
    left -= chunk->start_size;
    for (size_t got = 1; left > 0 && got > 0; left -= got) {
        got = stream_read_some(stream, rest, left < sizeof rest ? left : sizeof rest);
        crc = add_to_crc(table, crc, rest, got);
    }
    if (!stream_read(stream, rest, 4)) {
        return image_cut_short(decoder);
    }
    /* The size comes first: "too large" is the better message for a header that is both. */
    if (chunk_is(chunk, "IHDR") && chunk->start_size >= 8 &&
        !image_check_size(decoder, big_endian(chunk->start, 4), big_endian(chunk->start + 4, 4))) {
        return false;
    }
    bool ancillary = chunk->header[4] & 0x20;
    return ancillary || big_endian(rest, 4) == ~crc || image_damaged(decoder, "bad checksum");
}

bool image_read_png(image_decoder *decoder)
{
    uint64_t start = stream_tell(&decoder->stream);
    uint8_t signature[8];
    if (!stream_read(&decoder->stream, signature, sizeof signature)) {
        return image_cut_short(decoder);
    }
    if (memcmp(signature, "\x89PNG\r\n\x1a\n", sizeof signature) != 0) {
        return image_damaged(decoder, "bad signature; was it copied as text?");
    }
    uint32_t table[256];
    make_crc_table(table);
    image frame = {0};
    bool sixteen_bits = false;
    png_chunk chunk;
    do {
        if (!read_chunk(decoder, table, &chunk)) {
            return false;
        }
        if (chunk_is(&chunk, "IHDR")) {
            sixteen_bits = chunk.start_size > 8 && chunk.start[8] == 16;
        } else if (chunk_is(&chunk, "eXIf")) {
            frame.orientation = exif_orientation(chunk.start, chunk.start_size);
        } else if (chunk_is(&chunk, "acTL")) {
            image_warn(decoder, "only the first frame of an animated PNG is read; save it as GIF");
        }
    } while (!chunk_is(&chunk, "IEND"));
    return image_finish(decoder, &frame, load(decoder, start, sixteen_bits, &frame));
}

/* JPEG */

enum {
    JPEG_PROGRESSIVE = 0xc2,
    JPEG_START = 0xd8,
    JPEG_SCAN = 0xda,
    JPEG_EXIF = 0xe1,
    /* A larger JPEG is a photograph, whose colours are not worth decoding. */
    JPEG_MOST_COLOUR_PIXELS = 5000000
};

static bool starts_frame(int marker)
{
    return marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

static int next_marker(image_stream *stream)
{
    int byte = stream_byte(stream);
    while (byte != 0xff && byte != EOF) {
        byte = stream_byte(stream);
    }
    while (byte == 0xff) {
        byte = stream_byte(stream);
    }
    return byte;
}

static bool check_jpeg_frame(image_decoder *decoder, int marker, const uint8_t *segment)
{
    if (marker > JPEG_PROGRESSIVE || segment[0] != 8) {
        return image_fail(decoder, "lossless, 12-bit and arithmetic-coded JPEG are not supported; "
                                   "save it as an ordinary JPEG or as PNG");
    }
    return image_check_size(decoder, big_endian(segment + 3, 2), big_endian(segment + 1, 2));
}

bool image_read_jpeg(image_decoder *decoder)
{
    image_stream *stream = &decoder->stream;
    uint64_t start = stream_tell(stream);
    uint8_t mark[2];
    if (!stream_read(stream, mark, 2) || mark[0] != 0xff || mark[1] != JPEG_START) {
        return image_damaged(decoder, "the JPEG in it has no start mark");
    }
    /* Asking for grey spares stb the colour planes' conversion. */
    image frame = {.layout = IMAGE_GREY};
    bool sized = false;
    for (int marker; (marker = next_marker(stream)) != JPEG_SCAN;) {
        uint8_t segment[EXIF_SIZE];
        if (!stream_read(stream, segment, 2)) {
            return image_cut_short(decoder);
        }
        size_t size = (uint16_t)(big_endian(segment, 2) - 2);
        if (!stream_read(stream, segment, size)) {
            return image_cut_short(decoder);
        }
        if (starts_frame(marker) && size >= 5) {
            sized = check_jpeg_frame(decoder, marker, segment);
            if (!sized) {
                return false;
            }
        } else if (marker == JPEG_EXIF && size >= 6 && memcmp(segment, "Exif", 5) == 0 &&
                   !frame.orientation) {
            frame.orientation = exif_orientation(segment + 6, size - 6);
        }
    }
    if (!sized) {
        return image_damaged(decoder, "it does not give its size");
    }
    bool decoded = load(decoder, start, false, &frame);
    if (decoded && decoder->frame_pixels <= JPEG_MOST_COLOUR_PIXELS) {
        image in_colour = {.layout = IMAGE_RGB};
        decoded = load(decoder, start, false, &in_colour);
        frame.colours = in_colour.pixels;
    }
    return image_finish(decoder, &frame, decoded);
}

/* TGA */

enum {
    TGA_HEADER = 18,
    TGA_INDEXED = 1,
    TGA_GREY = 3,
    TGA_RUN_LENGTH = 8,
    TGA_RIGHT_TO_LEFT = 0x10
};

static bool is_tga_depth(uint8_t bits)
{
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

bool image_is_tga(const image_head *head)
{
    const uint8_t *header = head->bytes;
    int kind = header[2] & ~TGA_RUN_LENGTH;
    bool indexed = kind == TGA_INDEXED;
    return head->length >= TGA_HEADER && kind >= TGA_INDEXED && kind <= TGA_GREY &&
           header[1] == indexed &&
           (indexed ? is_tga_depth(header[7]) : little_endian(header + 3, 2) == 0) &&
           little_endian(header + 12, 2) > 0 && little_endian(header + 14, 2) > 0 &&
           is_tga_depth(header[16]) && header[17] < 0x40;
}

bool image_read_tga(image_decoder *decoder)
{
    uint8_t header[TGA_HEADER] = {0};
    stream_read(&decoder->stream, header, sizeof header);
    uint32_t width = little_endian(header + 12, 2);
    uint32_t height = little_endian(header + 14, 2);
    if (!image_check_size(decoder, width, height)) {
        return false;
    }
    /* stb does not notice when plain rows run out. A run holds at most 128 pixels. */
    uint64_t size = (uint64_t)width * height * ((header[16] + 7U) / 8);
    if (!stream_holds(&decoder->stream,
                      header[0] + (header[2] & TGA_RUN_LENGTH ? size / 128 : size))) {
        return image_cut_short(decoder);
    }
    image frame = {.orientation = header[17] & TGA_RIGHT_TO_LEFT ? 2 : 1};
    bool decoded = load(decoder, 0, false, &frame);
    if (decoded) {
        image_ignore_empty_alpha(&frame);
    }
    return image_finish(decoder, &frame, decoded);
}
