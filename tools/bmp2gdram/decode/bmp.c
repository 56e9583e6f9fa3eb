/* BMP headers, from OS/2 1.x to Windows V5. */
#include "bmp.h"

#include <string.h>

#include "common/byte_order.h"

enum {
    FILE_HEADER = 14,
    OS2_V1_HEADER = 12,
    WINDOWS_HEADER = 40,
    V5_HEADER = 124
};

typedef enum compression {
    UNCOMPRESSED,
    RLE8,
    RLE4,
    BITFIELDS, /* at one bit a pixel, OS/2's Huffman coding */
    JPEG,      /* at 24, OS/2's RLE24 */
    PNG,
    ALPHA_BITFIELDS
} compression;

bool image_is_bmp(const image_head *head)
{
    uint32_t size = little_endian(head->bytes + FILE_HEADER, 4);
    bool plausible = head->length < FILE_HEADER + 4 || (size >= OS2_V1_HEADER && size <= V5_HEADER);
    return memcmp(head->bytes, "BM", 2) == 0 && plausible;
}

static bool is_contiguous(uint32_t mask)
{
    uint32_t lowest = mask & (0 - mask);
    return ((mask + lowest) & mask) == 0;
}

static bool read_masks(bmp *file, uint8_t *header, uint32_t header_size, uint32_t method)
{
    if (method != BITFIELDS && method != ALPHA_BITFIELDS) {
        static const uint32_t usual[3][4] = {
            {0x7c00, 0x3e0, 0x1f}, {0xff0000, 0xff00, 0xff}, {0xff0000, 0xff00, 0xff, 0xff000000}};
        memcpy(file->masks, usual[file->depth / 8 - 2], sizeof file->masks);
        return true;
    }
    /* The 40-byte header is followed by the masks that later ones contain. */
    uint8_t *masks = header + WINDOWS_HEADER;
    if (header_size == WINDOWS_HEADER &&
        !stream_read(&file->decoder->stream, masks, method == BITFIELDS ? 12 : 16)) {
        return image_cut_short(file->decoder);
    }
    for (size_t i = 0; i < 4; i++) {
        file->masks[i] = little_endian(masks + 4 * i, 4);
        if (!is_contiguous(file->masks[i])) {
            return image_damaged(file->decoder, "a colour mask has gaps");
        }
    }
    if (file->depth < 32 && file->masks[3] >> file->depth) {
        file->masks[3] = 0;
    }
    return (file->masks[0] | file->masks[1] | file->masks[2]) != 0 ||
           image_damaged(file->decoder, "its colour masks are empty");
}

/* The palette ends where the header says or where the pixels begin, whichever is first. */
static bool read_palette(bmp *file, uint32_t stated, size_t entry_size, uint64_t pixels_at)
{
    image_stream *stream = &file->decoder->stream;
    uint32_t most = 1U << file->depth;
    uint32_t count = stated > 0 && stated < most ? stated : most;
    while (file->colours < count && stream_tell(stream) + entry_size <= pixels_at) {
        uint8_t entry[4];
        if (!stream_read(stream, entry, entry_size)) {
            return image_cut_short(file->decoder);
        }
        const uint8_t rgba[4] = {entry[2], entry[1], entry[0], 255};
        memcpy(file->palette[file->colours++], rgba, sizeof rgba);
    }
    return file->colours > 0 || image_damaged(file->decoder, "it has no palette");
}

static bool is_run_length(uint32_t method, unsigned depth)
{
    return (method == RLE8 && depth == 8) || (method == RLE4 && depth == 4) ||
           (method == JPEG && depth == 24);
}

static bool check_coding(bmp *file, uint32_t method)
{
    unsigned depth = file->depth;
    bool indexed = depth == 1 || depth == 2 || depth == 4 || depth == 8;
    bool direct = depth == 16 || depth == 24 || depth == 32;
    if (!indexed && !direct) {
        return image_fail(file->decoder,
                          "BMP with %u bits a pixel is not supported; save it with 24, or as PNG",
                          depth);
    }
    if (method == UNCOMPRESSED || is_run_length(method, depth) ||
        (direct && (method == BITFIELDS || method == ALPHA_BITFIELDS))) {
        return true;
    }
    if (method == BITFIELDS && depth == 1) {
        return image_fail(file->decoder, "Huffman-coded BMP is not supported; save it as PNG");
    }
    return image_fail(file->decoder,
                      "BMP compression %u at %u bits a pixel is not supported; save it as PNG",
                      method, depth);
}

static bool read_pixels(bmp *file, uint64_t pixels_at, bool run_length)
{
    image_stream *stream = &file->decoder->stream;
    if (pixels_at < stream_tell(stream)) {
        return image_damaged(file->decoder, "its pixels begin inside its header");
    }
    /* Some programs leave out the padding of the last row. */
    uint64_t size = bmp_row_size(file) * (uint64_t)file->frame.height - 3;
    if (!stream_seek(stream, pixels_at) || (!run_length && !stream_holds(stream, size))) {
        return image_cut_short(file->decoder);
    }
    file->frame.pixels = image_allocate(file->decoder, image_size(&file->frame));
    bool decoded = file->frame.pixels && (run_length ? bmp_read_runs(file) : bmp_read_rows(file));
    return image_finish(file->decoder, &file->frame, decoded);
}

bool image_read_bmp(image_decoder *decoder)
{
    /* The fields that a short header lacks all default to zero. */
    uint8_t bytes[FILE_HEADER + V5_HEADER] = {0};
    uint8_t *header = bytes + FILE_HEADER;
    if (!stream_read(&decoder->stream, bytes, FILE_HEADER + 4)) {
        return image_cut_short(decoder);
    }
    uint32_t pixels_at = little_endian(bytes + 10, 4);
    uint32_t size = little_endian(header, 4);
    if (size != OS2_V1_HEADER && (size < 16 || size > V5_HEADER)) {
        return image_damaged(decoder, "its header has an unknown size");
    }
    if (!stream_read(&decoder->stream, header + 4, size - 4)) {
        return image_cut_short(decoder);
    }

    size_t side = size == OS2_V1_HEADER ? 2 : 4;
    int64_t width = (int32_t)little_endian(header + 4, side);
    int64_t height = (int32_t)little_endian(header + 4 + side, side);
    uint32_t method = little_endian(header + 16, 4);
    bmp file = {.decoder = decoder,
                .top_down = height < 0,
                .depth = little_endian(header + 6 + 2 * side, 2)};
    height = file.top_down ? -height : height;
    if (!image_check_size(decoder, width, height)) {
        return false;
    }
    file.frame = (image){.width = (int32_t)width, .height = (int32_t)height, .layout = IMAGE_RGBA};

    if (method == PNG || (method == JPEG && file.depth != 24)) {
        if (!stream_seek(&decoder->stream, pixels_at)) {
            return image_cut_short(decoder);
        }
        return method == PNG ? image_read_png(decoder) : image_read_jpeg(decoder);
    }
    return check_coding(&file, method) &&
           (file.depth > 8 ? read_masks(&file, header, size, method)
                           : read_palette(&file, little_endian(header + 32, 4),
                                          size == OS2_V1_HEADER ? 3 : 4, pixels_at)) &&
           read_pixels(&file, pixels_at, is_run_length(method, file.depth));
}
