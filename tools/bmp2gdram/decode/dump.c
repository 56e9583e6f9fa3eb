/* The `bin` format read back: whole screens in GDRAM order. */
#include "formats.h"
#include "st7920gfx/canvas.h"

bool image_read_dump(image_decoder *decoder)
{
    const struct image_dump *panel = &decoder->dump;
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
    st7920_canvas canvas;
    st7920_canvas_config config = {.width = (uint16_t)panel->width,
                                   .height = (uint16_t)panel->height,
                                   .memory = memory,
                                   .memory_words = sizeof memory / sizeof *memory};
    if (st7920_canvas_init(&canvas, &config) != ST7920_OK) {
        return image_fail(decoder, "there is no such panel");
    }
    size_t size = (size_t)(panel->width + 15) / 16 * 2 * (size_t)panel->height;
    if (stream_holds(&decoder->stream, (uint64_t)size * decoder->limits.frames + 1)) {
        return image_check_total(decoder, UINT64_MAX, 0);
    }
    while (stream_peek(&decoder->stream) != EOF) {
        if (!stream_read(&decoder->stream, memory, size)) {
            return image_fail(decoder,
                              "not a GDRAM dump of a %dx%d panel, which takes %zu bytes a screen; "
                              "is --panel right?",
                              panel->width, panel->height, size);
        }
        image frame = {.width = panel->width, .height = panel->height, .layout = IMAGE_GREY};
        frame.pixels = image_allocate(decoder, image_size(&frame));
        for (int32_t i = 0; frame.pixels && i < frame.width * frame.height; i++) {
            bool on = st7920_canvas_get_pixel(&canvas, (int16_t)(i % frame.width),
                                              (int16_t)(i / frame.width));
            frame.pixels[i] = on ? 0 : 255;
        }
        if (!image_finish(decoder, &frame, frame.pixels != NULL)) {
            return false;
        }
    }
    return true;
}
