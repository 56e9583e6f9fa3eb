/* The format is described in docs/formats.md. */
#include "st7920gfx/animation.h"

#include <string.h>

#include "../cpu/address.h"
#include "commands.h"

enum {
    VERSION = 1,
    HEADER_SIZE = 14,
    /* The first byte of a step. */
    STEP_ROW = 0x3f,
    STEP_LOWER_CHIP = 0x40,
    STEP_SCROLL = 0x80,
    STEP_END = 0xff
};

typedef struct reader {
    const st7920_animation *animation;
    uint32_t offset;
} reader;

/* False if the animation ends first. */
static bool take(reader *from, uint8_t *bytes, uint8_t count)
{
    const st7920_animation *animation = from->animation;
    if (animation->size - from->offset < count) {
        return false;
    }
    st7920i_address address =
        st7920i_address_in(animation->location, animation->bytes) + (st7920i_address)from->offset;
    from->offset += count;
    while (count-- > 0) {
        *bytes++ = st7920i_byte(address++);
    }
    return true;
}

static uint16_t u16_at(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

st7920_status st7920_player_init(st7920_player *player, st7920_display *display,
                                 const st7920_animation *animation)
{
    memset(player, 0, sizeof *player);
    reader from = {animation, 0};
    uint8_t header[HEADER_SIZE];
    if (!take(&from, header, HEADER_SIZE) || header[0] != 'S' || header[1] != '7' ||
        header[2] != 'A' || header[3] != 'N') {
        return ST7920_ERROR_FORMAT;
    }
    if (header[4] > VERSION) {
        return ST7920_ERROR_VERSION;
    }
    uint16_t frames = u16_at(header + 8);
    uint32_t size = u16_at(header + 10) | (uint32_t)u16_at(header + 12) << 16;
    if (header[4] == 0 || frames == 0 || size < HEADER_SIZE || size > animation->size) {
        return ST7920_ERROR_FORMAT;
    }
    if (u16_at(header + 6) != display->last_x + 1U || header[5] != st7920i_last_y(display) + 1U) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    player->display = display;
    player->animation = *animation;
    player->animation.size = size;
    player->next = HEADER_SIZE;
    player->frames = frames;
    return ST7920_OK;
}

static st7920_status play_run(st7920_display *display, reader *from, uint8_t step)
{
    uint8_t bytes[32];
    if (!take(from, bytes, 1)) {
        return ST7920_ERROR_FORMAT;
    }
    st7920_run run = {.row = step & STEP_ROW,
                      .word = bytes[0] >> 4,
                      .count = (uint8_t)((bytes[0] & 15) + 1),
                      .chip = (step & STEP_LOWER_CHIP) != 0};
    if ((run.chip >= st7920i_chip_count(display)) || !take(from, bytes, (uint8_t)(2 * run.count))) {
        return ST7920_ERROR_FORMAT;
    }
    return st7920_display_write_run(display, &run, bytes);
}

static st7920_status play_steps(st7920_display *display, reader *from)
{
    st7920_status status = ST7920_OK;
    for (uint8_t step; status == ST7920_OK && take(from, &step, 1);) {
        if (step == STEP_END) {
            return ST7920_OK;
        }
        if (step < STEP_SCROLL) {
            status = play_run(display, from, step);
        } else if (step <= (STEP_SCROLL | STEP_ROW)) {
            status = st7920i_set_scroll(display, step & STEP_ROW);
        } else {
            break;
        }
    }
    return status == ST7920_OK ? ST7920_ERROR_FORMAT : status;
}

st7920_status st7920_player_show_next(st7920_player *player, uint16_t *delay_ms)
{
    st7920_display *display = player->display;
    if (!display) {
        return ST7920_ERROR_STATE;
    }
    /* Frames are differences, which mean nothing after a start, a recovery or a canvas's flush. */
    if (!display->animated || (display->canvas && !display->stale)) {
        player->next = HEADER_SIZE;
        player->shown = 0;
    }
    reader from = {&player->animation, player->next};
    uint8_t delay[2];
    st7920_status status = take(&from, delay, 2) ? play_steps(display, &from) : ST7920_ERROR_FORMAT;
    if (status == ST7920_OK && player->shown == 0) {
        player->second = from.offset;
        display->stale = false; /* the first frame has replaced all the noise */
        status = st7920_display_set_graphics(display, true);
    }
    if (display->canvas) {
        st7920i_forget_picture(display);
    }
    display->animated = true;
    if (status != ST7920_OK) {
        return status;
    }
    /* The record behind the last frame's leads back to the first frame. */
    bool looped = st7920_player_is_at_end(player);
    player->next = looped ? player->second : from.offset;
    player->shown = looped ? 1 : (uint16_t)(player->shown + 1);
    if (delay_ms) {
        *delay_ms = u16_at(delay);
    }
    return ST7920_OK;
}

uint16_t st7920_player_get_frame_count(const st7920_player *player)
{
    return player->frames;
}

bool st7920_player_is_at_end(const st7920_player *player)
{
    return player->shown == player->frames;
}
