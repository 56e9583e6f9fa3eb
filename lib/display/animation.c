/* The format is described in docs/formats.md. */
#include "st7920gfx/animation.h"

#include <string.h>

#include "../cpu/address.h"
#include "forget.h"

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
    if (u16_at(header + 6) != display->last_x + 1U || header[5] != display->height) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    player->display = display;
    player->animation = *animation;
    player->animation.size = size;
    player->next = HEADER_SIZE;
    player->frames = frames;
    return ST7920_OK;
}

/* False for damaged data. */
static bool play_run(st7920_display *display, reader *from, uint8_t step)
{
    uint8_t span = 0;
    const uint8_t row = step & (STEP_LOWER_CHIP | STEP_ROW);
    if (!take(from, &span, 1) || row / ST7920I_GDRAM_ROWS >= st7920i_chip_count(display)) {
        return false;
    }
    uint8_t bytes[2 * ST7920I_ROW_WORDS];
    const uint8_t word = span >> 4;
    const uint8_t count = (uint8_t)((span & 15) + 1);
    const uint8_t to_end = (uint8_t)(ST7920I_ROW_WORDS - word);
    const uint8_t unwrapped = count < to_end ? count : to_end;
    if (!take(from, bytes + 2 * word, (uint8_t)(2 * unwrapped)) ||
        !take(from, bytes, (uint8_t)(2 * (count - unwrapped)))) {
        return false;
    }
    st7920i_send_run(display, row, word, count, bytes + 2 * word);
    return true;
}

/* False for damaged data. */
static bool play_steps(st7920_display *display, reader *from)
{
    for (uint8_t step = 0; take(from, &step, 1);) {
        if (step == STEP_END || !st7920i_is_ok(display)) {
            return true;
        }
        if (step >= STEP_SCROLL && step <= (STEP_SCROLL | STEP_ROW)) {
            st7920i_send_scroll(display, step & STEP_ROW);
        } else if (step >= STEP_SCROLL || !play_run(display, from, step)) {
            break;
        }
    }
    return false;
}

st7920_status st7920_player_show_next(st7920_player *player, uint16_t *delay_ms)
{
    st7920_display *display = player->display;
    if (!display) {
        return ST7920_ERROR_STATE;
    }
    st7920i_begin_call(display);
    /* Frames are differences, which mean nothing on another picture. */
    if (display->chip.painter != player) {
        player->next = HEADER_SIZE;
        player->shown = 0;
    }
    st7920i_forget_picture(display);
    display->chip.painter = player;

    reader from = {&player->animation, player->next};
    uint8_t delay[2];
    const bool intact = take(&from, delay, 2) && play_steps(display, &from);
    if (intact && st7920i_is_ok(display) && player->shown == 0) {
        /* Only a new player overrides st7920_display_set_graphics, not one that begins again. */
        display->wanted.graphics = display->wanted.graphics || player->second == 0;
        display->chip.noisy = false;
        player->second = from.offset;
    }
    const st7920_status status = st7920i_apply_modes(display);
    if (status != ST7920_OK || !intact) {
        return status != ST7920_OK ? status : ST7920_ERROR_FORMAT;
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
