/* The `anim` format, which is described in docs/formats.md. */
#include <stdlib.h>

#include "common/diag.h"
#include "recorder.h"
#include "sender.h"
#include "st7920gfx/animation.h"
#include "writers.h"

enum {
    VERSION = 1
};

static void put_header(FILE *stream, const screen_frames *frames, size_t size)
{
    fputs("S7AN", stream);
    recorder_put_number(stream, VERSION, 1);
    recorder_put_number(stream, (uint32_t)frames->height, 1);
    recorder_put_number(stream, (uint32_t)frames->width, 2);
    recorder_put_number(stream, (uint32_t)frames->count, 2);
    recorder_put_number(stream, (uint32_t)size, 4);
}

/* Notes the size of each record in `updates`. */
static st7920_status put_records(FILE *stream, const screen_frames *frames,
                                 const screen_options *options, screen_update *updates)
{
    screen_recorder recorder = {.stream = stream};
    screen_sender sender;
    st7920_timing timing = screen_timing_of(options);
    st7920_status status =
        screen_sender_init(&sender, frames, options, recorder_transport(&recorder));
    long start = 0;
    for (size_t i = 0; i <= frames->count && status == ST7920_OK; i++) {
        recorder_begin_record(&recorder, frames->delays_ms[i % frames->count]);
        if (i < frames->count) {
            status = screen_sender_show(&sender, frames, i);
        } else {
            recorder_return_to_first(&recorder, &timing);
        }
        recorder_end_record(&recorder);
        updates[i].bytes = (size_t)(ftell(stream) - start);
        start = ftell(stream);
    }
    return status;
}

/* The bus times are those of the library's player, which also proves the bytes playable. */
static st7920_status rehearse(const st7920_animation *animation, const screen_frames *frames,
                              const screen_options *options, screen_update *updates)
{
    screen_meter meter = {0};
    st7920_display display;
    st7920_display_config config = {.transport = screen_meter_transport(&meter),
                                    .width = (uint16_t)frames->width,
                                    .height = (uint16_t)frames->height,
                                    .timing = screen_timing_of(options)};
    st7920_player player;
    st7920_status status = st7920_display_init(&display, &config);
    if (status == ST7920_OK) {
        status = st7920_player_init(&player, &display, animation);
    }
    for (size_t i = 0; i <= frames->count && status == ST7920_OK; i++) {
        status = st7920_player_show_next(&player, NULL);
        updates[i].cost = screen_meter_take(&meter);
    }
    return status;
}

bool screen_write_animation(FILE *stream, const screen_frames *frames,
                            const screen_options *options)
{
    os_buffer file;
    screen_update *updates = must_allocate(frames->count + 1, sizeof *updates);
    put_header(must_open_buffer(&file), frames, 0);
    st7920_status status = put_records(file.stream, frames, options, updates);

    /* Only now is the size known. */
    long size = ftell(file.stream);
    rewind(file.stream);
    put_header(file.stream, frames, (size_t)size);
    fseek(file.stream, size, SEEK_SET);
    must_close_buffer(&file);

    st7920_animation animation = {.bytes = (uint8_t *)file.bytes, .size = (uint32_t)size};
    if (status == ST7920_OK) {
        status = rehearse(&animation, frames, options, updates);
    }
    if (status == ST7920_OK) {
        fwrite(file.bytes, 1, file.size, stream);
        screen_report(updates, frames, true, options);
    }
    free(file.bytes);
    free(updates);
    return screen_succeeded(status);
}
