#include "formats.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

bool image_fail(image_decoder *decoder, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(decoder->error, sizeof decoder->error, format, arguments);
    va_end(arguments);
    return false;
}

bool image_damaged(image_decoder *decoder, const char *cause)
{
    return image_fail(decoder, "damaged %s file: %s", decoder->format, cause);
}

bool image_cut_short(image_decoder *decoder)
{
    return image_fail(decoder, "truncated %s file: it ends before the picture does",
                      decoder->format);
}

bool image_out_of_memory(image_decoder *decoder)
{
    return image_fail(decoder, "out of memory for a %s of %.1f megapixels; scale it down first",
                      decoder->format, (double)decoder->frame_pixels / 1e6);
}

void image_note(image_decoder *decoder, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(decoder->note, sizeof decoder->note, format, arguments);
    va_end(arguments);
}

void image_warn(image_decoder *decoder, const char *format, ...)
{
    char text[IMAGE_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const size_t used = strlen(decoder->warning);
    if (!strstr(decoder->warning, text) && used + strlen(text) + 2 < sizeof decoder->warning) {
        memcpy(decoder->warning + used, "; ", 3);
        memcpy(decoder->warning + (used ? used + 2 : 0), text, strlen(text) + 1);
    }
}

bool image_wants_more(const image_decoder *decoder, uint64_t frames)
{
    return decoder->chosen.count == 0 || frames < decoder->chosen.skipped + decoder->chosen.count;
}

bool image_check_size(image_decoder *decoder, int64_t width, int64_t height)
{
    if (width <= 0 || height <= 0) {
        return image_fail(decoder, "damaged %s file: its size is %" PRId64 "x%" PRId64,
                          decoder->format, width, height);
    }
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE ||
        (uint64_t)(width * height) > decoder->limits.frame_pixels) {
        return image_fail(decoder,
                          "too large at %" PRId64 "x%" PRId64 ": the limit is %" PRIu64
                          " megapixels, and %d pixels a side",
                          width, height, decoder->limits.frame_pixels / 1000000, IMAGE_MAX_SIDE);
    }
    decoder->frame_pixels = (uint64_t)(width * height);
    return true;
}

bool image_check_total(image_decoder *decoder, uint64_t frames, uint64_t pixels)
{
    const uint64_t allowed = decoder->chosen.skipped + decoder->limits.frames;
    if (frames > allowed && image_wants_more(decoder, allowed)) {
        return image_fail(decoder, "too many frames: the limit is %" PRIu32 "; --frames picks some",
                          decoder->limits.frames);
    }
    if (pixels > decoder->limits.file_pixels) {
        return image_fail(decoder, "too large: the limit is %" PRIu64 " megapixels over all frames",
                          decoder->limits.file_pixels / 1000000);
    }
    return true;
}

uint8_t *image_allocate(image_decoder *decoder, size_t size)
{
    uint8_t *bytes = calloc(size, 1);
    if (!bytes) {
        image_fail(decoder, "out of memory: the picture needs %zu MB", size / 1000000 + 1);
    }
    return bytes;
}

size_t image_size(const image *frame)
{
    return (size_t)frame->width * (size_t)frame->height * frame->layout;
}

bool image_finish(image_decoder *decoder, image *frame, bool decoded)
{
    image_report_progress(decoder);
    bool taken = decoded && decoder->take(decoder->context, frame);
    free(frame->pixels);
    free(frame->colours);
    frame->pixels = frame->colours = NULL;
    return taken;
}

bool image_take_packed(image_decoder *decoder, const packing *how, const uint8_t *bytes,
                       uint32_t delay_ms)
{
    if (!image_check_size(decoder, how->width, how->height)) {
        return false;
    }
    image frame = {
        .width = how->width, .height = how->height, .layout = IMAGE_GREY, .delay_ms = delay_ms};
    frame.pixels = image_allocate(decoder, image_size(&frame));
    uint8_t *pixel = frame.pixels;
    for (int32_t y = 0; pixel && y < frame.height; y++) {
        for (int32_t x = 0; x < frame.width; x++) {
            *pixel++ = packing_dot(how, bytes, x, y) ? 0 : 255;
        }
    }
    return image_finish(decoder, &frame, frame.pixels != NULL);
}

void image_report_progress(const image_decoder *decoder)
{
    if (decoder->progress) {
        decoder->progress(decoder->context, stream_tell(&decoder->stream), decoder->frame_pixels);
    }
}

void image_ignore_empty_alpha(image *frame)
{
    if (frame->layout != IMAGE_RGBA) {
        return;
    }
    size_t size = image_size(frame);
    for (size_t i = 3; i < size; i += 4) {
        if (frame->pixels[i] != 0) {
            return;
        }
    }
    for (size_t i = 3; i < size; i += 4) {
        frame->pixels[i] = 255;
    }
}

void image_unpack_dots(const uint8_t *bits, size_t count, uint8_t *grey)
{
    for (size_t x = 0; x < count; x++) {
        grey[x] = bits[x / 8] & 0x80 >> x % 8 ? 0 : 255;
    }
}
