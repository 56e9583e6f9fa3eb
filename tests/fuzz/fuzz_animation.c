/* Whatever the bytes, the player stays inside them, and addresses only chips that the panel has. */
#include <stdlib.h>

#include "st7920gfx/animation.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static st7920_status check(void *context, const st7920_transfer *transfer)
{
    const uint8_t *chips = context;
    if (transfer->chips & ~*chips || transfer->count > ST7920_TRANSFER_MAX_BYTES) {
        abort();
    }
    return ST7920_OK;
}

static void play(const st7920_animation *animation, uint16_t width, uint16_t height, uint8_t chips)
{
    st7920_display display;
    st7920_display_config config = {
        .transport = {.transfer = check, .context = &chips}, .width = width, .height = height};
    if (st7920_display_init(&display, &config) != ST7920_OK) {
        abort();
    }
    st7920_player player;
    st7920_status status = st7920_player_init(&player, &display, animation);
    for (int frame = 0; frame < 12 && status == ST7920_OK; frame++) {
        status = st7920_player_show_next(&player, NULL);
    }
    if (status == ST7920_ERROR_ARGUMENT) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const st7920_animation animation = {.bytes = data, .size = (uint32_t)size};
    play(&animation, 16, 32, ST7920_SELECT_FIRST);
    play(&animation, 144, 64, ST7920_SELECT_FIRST | ST7920_SELECT_SECOND);
    return 0;
}
