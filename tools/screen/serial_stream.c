/* The `serial` format: whatever the library's serial bus hands to its SPI function. */
#include <stdlib.h>

#include "common/diag.h"
#include "sender.h"
#include "st7920gfx/serial.h"
#include "writers.h"

static st7920_status send_to_stream(void *stream, const uint8_t *bytes, size_t count)
{
    return fwrite(bytes, 1, count, stream) == count ? ST7920_OK : ST7920_ERROR_IO;
}

static void skip_wait(void *stream, uint16_t us)
{
    (void)stream;
    (void)us;
}

bool screen_write_serial(FILE *stream, const screen_frames *frames, const screen_options *options)
{
    if (frames->width > 128 && frames->height > 32) {
        return diag_error(NULL,
                          "a %dx%d panel has two chips, and serial bytes cannot say which one is "
                          "selected; use --format anim or c",
                          frames->width, frames->height);
    }
    const st7920_serial bus = {.send = send_to_stream, .wait = skip_wait, .context = stream};
    screen_meter meter = {.next = st7920_serial_transport(&bus)};
    screen_update *updates = must_allocate(frames->count, sizeof *updates);
    screen_sender sender;
    st7920_status status =
        screen_sender_init(&sender, frames, options, screen_meter_transport(&meter));
    for (size_t i = 0; i < frames->count && status == ST7920_OK; i++) {
        long start = ftell(stream);
        status = screen_sender_show(&sender, frames, i);
        updates[i] = (screen_update){(size_t)(ftell(stream) - start), screen_meter_take(&meter)};
    }
    if (status == ST7920_OK) {
        screen_report(updates, frames, false, options);
    }
    free(updates);
    return screen_succeeded(status);
}
