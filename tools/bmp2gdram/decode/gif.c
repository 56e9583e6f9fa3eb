/* GIF. stb_image decompresses each frame, given to it as a file of its own, and the frames are
 * composed here: stb 2.27 gets two disposal modes wrong, and reads outside its buffer in one. */
#include <errno.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "common/byte_order.h"
#include "formats.h"

enum {
    EXTENSION = 0x21,
    IMAGE = 0x2c,
    TRAILER = 0x3b,
    GRAPHIC_CONTROL = 0xf9,
    HAS_PALETTE = 0x80,
    INTERLACED = 0x40,
    HAS_TRANSPARENCY = 0x01,
    RESTORE_BACKGROUND = 2,
    RESTORE_PREVIOUS = 3,
    /* Browsers show a frame that asks for 10 ms or less this long, and GIFs are made to suit. */
    USUAL_DELAY_MS = 100
};

typedef struct gif_palette {
    uint8_t rgb[256][3];
} gif_palette;

/* A frame as stored: a rectangle to draw over what came before. */
typedef struct gif_patch {
    uint8_t control[4]; /* flags, delay, transparent index */
    int32_t x, y, width, height;
    bool interlaced;
    gif_palette palette;
    uint64_t data_at, data_size;
} gif_patch;

typedef struct gif {
    image_decoder *decoder;
    image screen;
    bool has_palette;
    gif_palette palette;
} gif;

static bool read_palette(image_stream *stream, uint8_t flags, gif_palette *palette)
{
    return !(flags & HAS_PALETTE) || stream_read(stream, palette->rgb, (size_t)6 << (flags & 7));
}

static bool skip_blocks(image_stream *stream)
{
    int size = stream_byte(stream);
    while (size > 0) {
        size = stream_skip(stream, (uint64_t)size) ? stream_byte(stream) : EOF;
    }
    return size == 0;
}

static bool read_extension(image_stream *stream, gif_patch *patch)
{
    if (stream_byte(stream) == GRAPHIC_CONTROL && stream_peek(stream) == sizeof patch->control &&
        !(stream_skip(stream, 1) && stream_read(stream, patch->control, sizeof patch->control))) {
        return false;
    }
    return skip_blocks(stream);
}

static bool read_descriptor(gif *file, gif_patch *patch)
{
    image_stream *stream = &file->decoder->stream;
    uint8_t bytes[9];
    patch->palette = file->palette;
    if (!stream_read(stream, bytes, sizeof bytes) ||
        !read_palette(stream, bytes[8], &patch->palette)) {
        return image_cut_short(file->decoder);
    }
    if (!file->has_palette && !(bytes[8] & HAS_PALETTE)) {
        return image_damaged(file->decoder, "it has no palette");
    }
    patch->x = (int32_t)little_endian(bytes, 2);
    patch->y = (int32_t)little_endian(bytes + 2, 2);
    patch->width = (int32_t)little_endian(bytes + 4, 2);
    patch->height = (int32_t)little_endian(bytes + 6, 2);
    patch->interlaced = bytes[8] & INTERLACED;
    patch->data_at = stream_tell(stream);
    if (!image_check_size(file->decoder, patch->width, patch->height)) {
        return false;
    }
    if (!stream_skip(stream, 1) || !skip_blocks(stream)) {
        return image_cut_short(file->decoder);
    }
    patch->data_size = stream_tell(stream) - patch->data_at;
    return patch->data_size < INT32_MAX / 2 || image_damaged(file->decoder, "a frame never ends");
}

/* Moves past the next frame. At the end of the file, the patch's width is 0. */
static bool next_patch(gif *file, gif_patch *patch)
{
    image_stream *stream = &file->decoder->stream;
    *patch = (gif_patch){0};
    for (;;) {
        switch (stream_byte(stream)) {
        case IMAGE:
            return read_descriptor(file, patch);
        case EXTENSION:
            if (!read_extension(stream, patch)) {
                return image_cut_short(file->decoder);
            }
            break;
        case 0: /* a stray block terminator */
            break;
        case EOF:
            image_warn(file->decoder, "the GIF has no end mark, so frames may be missing");
            return true;
        case TRAILER:
            return true;
        default:
            return image_damaged(file->decoder, "it has a block of an unknown kind");
        }
    }
}

/* Checks the file, up to the last chosen frame, against the limits before anything is decompressed.
 */
static bool survey(gif *file)
{
    image *screen = &file->screen;
    uint64_t frames = 0;
    uint64_t pixels = 0;
    gif_patch patch;
    while (next_patch(file, &patch)) {
        if (patch.width == 0) {
            return frames > 0 || image_damaged(file->decoder, "it has no frames");
        }
        /* As in browsers, the first frame enlarges a screen that is too small. */
        if (frames == 0 && (patch.width > screen->width || patch.height > screen->height)) {
            screen->width = patch.x + patch.width;
            screen->height = patch.y + patch.height;
        }
        int64_t shown = (int64_t)screen->width * screen->height;
        int64_t stored = (int64_t)patch.width * patch.height;
        pixels += (uint64_t)(shown > stored ? shown : stored);
        if (!image_check_size(file->decoder, screen->width, screen->height) ||
            !image_check_total(file->decoder, ++frames, pixels)) {
            break;
        }
        if (!image_wants_more(file->decoder, frames)) {
            return true;
        }
    }
    return false;
}

/* Returns RGBA whose red is the palette index and whose alpha is 0 where the data ran out. */
static uint8_t *decompress(gif *file, const gif_patch *patch)
{
    const uint8_t size[4] = {(uint8_t)patch->width, (uint8_t)(patch->width >> 8),
                             (uint8_t)patch->height, (uint8_t)(patch->height >> 8)};
    struct {
        uint8_t signature[6], screen_size[4], flags, background, aspect;
        gif_palette palette;
        uint8_t tag, position[4], size[4], image_flags;
    } header = {.signature = {'G', 'I', 'F', '8', '9', 'a'},
                .flags = HAS_PALETTE | 7,
                .tag = IMAGE,
                .image_flags = patch->interlaced ? INTERLACED : 0};
    memcpy(header.screen_size, size, sizeof size);
    memcpy(header.size, size, sizeof size);
    for (size_t i = 0; i < 256; i++) {
        header.palette.rgb[i][0] = (uint8_t)i;
    }

    size_t length = sizeof header + (size_t)patch->data_size;
    uint8_t *bytes = image_allocate(file->decoder, length);
    if (!bytes) {
        return NULL;
    }
    memcpy(bytes, &header, sizeof header);
    stream_seek(&file->decoder->stream, patch->data_at);
    stream_read(&file->decoder->stream, bytes + sizeof header, (size_t)patch->data_size);
    int width = 0;
    int height = 0;
    errno = 0;
    uint8_t *pixels = stbi_load_from_memory(bytes, (int)length, &width, &height, NULL, 4);
    const bool is_out_of_memory = errno == ENOMEM;
    free(bytes);
    if (!pixels && is_out_of_memory) {
        image_out_of_memory(file->decoder);
    } else if (!pixels) {
        image_damaged(file->decoder, "a frame cannot be decompressed");
    }
    return pixels;
}

/* Draws the patch, or clears its rectangle if there are no `indices`. */
static bool paint(gif *file, const gif_patch *patch, const uint8_t *indices)
{
    const image *screen = &file->screen;
    int transparent = patch->control[0] & HAS_TRANSPARENCY ? patch->control[3] : -1;
    for (int64_t y = 0; y < patch->height && patch->y + y < screen->height; y++) {
        for (int64_t x = 0; x < patch->width && patch->x + x < screen->width; x++) {
            uint8_t *rgba = screen->pixels + 4 * ((patch->y + y) * screen->width + patch->x + x);
            const uint8_t *index = indices ? indices + 4 * (y * patch->width + x) : NULL;
            if (!index) {
                rgba[3] = 0;
            } else if (index[3] == 0) {
                return image_damaged(file->decoder, "a frame has too few pixels");
            } else if (*index != transparent) {
                memcpy(rgba, patch->palette.rgb[*index], 3);
                rgba[3] = 255;
            }
        }
    }
    return true;
}

static bool show(gif *file, const gif_patch *patch)
{
    image_decoder *decoder = file->decoder;
    image *screen = &file->screen;
    unsigned disposal = patch->control[0] >> 2 & 7;
    uint8_t *previous = NULL;
    if (disposal == RESTORE_PREVIOUS) {
        previous = image_allocate(decoder, image_size(screen));
        if (!previous) {
            return false;
        }
        memcpy(previous, screen->pixels, image_size(screen));
    }

    uint32_t delay_ms = 10 * little_endian(patch->control + 1, 2);
    screen->delay_ms = delay_ms > 10 ? delay_ms : USUAL_DELAY_MS;
    uint8_t *indices = decompress(file, patch);
    bool good = indices && paint(file, patch, indices) && decoder->take(decoder->context, screen);
    stbi_image_free(indices);
    image_report_progress(decoder);

    if (previous) {
        free(screen->pixels);
        screen->pixels = previous;
    } else if (disposal == RESTORE_BACKGROUND) {
        paint(file, patch, NULL);
    }
    return good;
}

bool image_read_gif(image_decoder *decoder)
{
    image_stream *stream = &decoder->stream;
    gif file = {.decoder = decoder};
    uint8_t header[13];
    if (!stream_read(stream, header, sizeof header)) {
        return image_cut_short(decoder);
    }
    file.has_palette = header[10] & HAS_PALETTE;
    file.screen = (image){.width = (int32_t)little_endian(header + 6, 2),
                          .height = (int32_t)little_endian(header + 8, 2),
                          .layout = IMAGE_RGBA};
    if (file.screen.width && file.screen.height &&
        !image_check_size(decoder, file.screen.width, file.screen.height)) {
        return false;
    }
    if (!read_palette(stream, header[10], &file.palette)) {
        return image_cut_short(decoder);
    }
    uint64_t frames_at = stream_tell(stream);
    if (!survey(&file) || !stream_seek(stream, frames_at)) {
        return false;
    }

    file.screen.pixels = image_allocate(decoder, image_size(&file.screen));
    gif_patch patch;
    bool good = file.screen.pixels && next_patch(&file, &patch);
    while (good && patch.width > 0) {
        good = show(&file, &patch) && next_patch(&file, &patch);
    }
    free(file.screen.pixels);
    return good;
}
