#include "sender.h"

#include "common/diag.h"

void screen_canvas_init(screen_canvas *panel, int width, int height)
{
    st7920_canvas_config config = {.width = (uint16_t)width,
                                   .height = (uint16_t)height,
                                   .memory = panel->memory,
                                   .memory_words = sizeof panel->memory / sizeof *panel->memory};
    if (st7920_canvas_init(&panel->canvas, &config) != ST7920_OK) {
        diag_usage("there is no %dx%d panel", width, height);
    }
}

void screen_canvas_draw(screen_canvas *panel, const screen_frames *frames, size_t number)
{
    st7920_bitmap bitmap = screen_frames_get(frames, number);
    st7920_canvas_draw_bitmap(&panel->canvas, 0, 0, &bitmap, ST7920_OPAQUE);
}

st7920_timing screen_timing_of(const screen_options *options)
{
    return options->timing == SCREEN_TIMING_FAST ? (st7920_timing)ST7920_TIMING_FAST
                                                 : (st7920_timing)ST7920_TIMING_DATASHEET;
}

st7920_status screen_sender_init(screen_sender *sender, const screen_frames *frames,
                                 const screen_options *options, st7920_transport transport)
{
    screen_canvas_init(&sender->panel, frames->width, frames->height);
    st7920_canvas *canvas = &sender->panel.canvas;
    st7920_display_config config = {
        .transport = transport, .canvas = canvas, .timing = screen_timing_of(options)};
    st7920_status status = st7920_display_init(&sender->display, &config);
    if (status != ST7920_OK) {
        return status;
    }
    size_t words = sizeof sender->shadow_memory / sizeof *sender->shadow_memory;
    if (options->scroll) {
        st7920_scroll_config scroll = {.memory = sender->shadow_memory, .memory_words = words};
        return st7920_display_use_scroll(&sender->display, &sender->scroll, &scroll);
    }
    return st7920_display_use_shadow(&sender->display, &sender->shadow, sender->shadow_memory,
                                     words);
}

st7920_status screen_sender_show(screen_sender *sender, const screen_frames *frames, size_t number)
{
    screen_canvas_draw(&sender->panel, frames, number);
    return st7920_display_flush(&sender->display);
}

static st7920_status measure(void *context, const st7920_transfer *transfer)
{
    screen_meter *meter = context;
    meter->cost.transfers += transfer->count;
    meter->cost.us += transfer->settle_us;
    if (transfer->count > 1) {
        meter->cost.us += (transfer->count - 1U) * transfer->gap_us;
    }
    return meter->next.transfer ? meter->next.transfer(meter->next.context, transfer) : ST7920_OK;
}

st7920_transport screen_meter_transport(screen_meter *meter)
{
    st7920_transport transport = meter->next;
    transport.transfer = measure;
    transport.context = meter;
    return transport;
}

st7920_cost screen_meter_take(screen_meter *meter)
{
    st7920_cost cost = meter->cost;
    meter->cost = (st7920_cost){0, 0};
    return cost;
}

bool screen_succeeded(st7920_status status)
{
    return status == ST7920_OK ||
           diag_error(NULL, "cannot plan the updates: %s", st7920_status_get_name(status));
}
