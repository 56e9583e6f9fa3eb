/* Whatever the bytes, the player stays inside them and sends the chip nothing illegal. */
#include <stdlib.h>

#include "st7920gfx/animation.h"
#include "st7920sim.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void play(const st7920_animation *animation, uint16_t width, uint16_t height)
{
    st7920sim *sim = st7920sim_create(&(st7920sim_config){.width = width, .height = height});
    st7920_display display;
    st7920_display_config config = {
        .transport = st7920sim_transport(sim), .width = width, .height = height};
    st7920_player player;
    if (st7920_display_init(&display, &config) != ST7920_OK) {
        abort();
    }
    st7920_status status = st7920_player_init(&player, &display, animation);
    for (int frame = 0; frame < 12 && status == ST7920_OK; frame++) {
        status = st7920_player_show_next(&player, NULL);
    }
    if (st7920sim_get_counters(sim).problems !=
        st7920sim_count_problems(sim, ST7920SIM_PROBLEM_NOISE_SHOWN)) {
        abort();
    }
    st7920sim_destroy(sim);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const st7920_animation animation = {.bytes = data, .size = (uint32_t)size};
    play(&animation, 16, 32);
    play(&animation, 144, 64);
    return 0;
}
