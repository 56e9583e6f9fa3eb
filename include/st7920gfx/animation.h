/* Animations from bmp2gdram, played from flash straight to the chip, with no framebuffer.
 *
 *     st7920_player_init(&player, &display, &spinner);
 *     for (uint16_t delay_ms; st7920_player_show_next(&player, &delay_ms) == ST7920_OK;) {
 *         wait_ms(delay_ms);
 *     }
 */
#ifndef ST7920GFX_ANIMATION_H
#define ST7920GFX_ANIMATION_H

#include <stdbool.h>
#include <stdint.h>

#include "display.h"
#include "flash.h"

#ifdef __cplusplus
extern "C" {
#endif

/* `bmp2gdram --format c` defines one of these; `--format anim` writes just the bytes. */
typedef struct st7920_animation {
    const uint8_t *bytes;
    uint32_t size;
    st7920_location location;
} st7920_animation;

typedef struct st7920_player {
    /* Private. */
    st7920_display *display;
    st7920_animation animation;
    uint32_t next, second;
    uint16_t frames, shown;
} st7920_player;

/* Goes to the start, and does no I/O. The display and the animation's bytes must outlive the
 * player. The display needs no canvas. If it has one, the next flush shows that again in full, at
 * its own scroll address. The player's first frame turns graphics on.
 * Errors: FORMAT, VERSION, and UNSUPPORTED for an animation made for another panel. */
st7920_status st7920_player_init(st7920_player *player, st7920_display *display,
                                 const st7920_animation *animation);

/* Sends the next frame; after the last comes the first again. `delay_ms`, which may be NULL, gets
 * the time from the start of this call to the start of the next. After a transport error, the
 * next call completes the same frame. It begins again from the first after a start, a recovery,
 * another player's frame, or any part of a canvas's flush.
 * Errors: FORMAT for damaged data; STATE if init failed. */
st7920_status st7920_player_show_next(st7920_player *player, uint16_t *delay_ms);

uint16_t st7920_player_get_frame_count(const st7920_player *player);

/* Whether the last frame is showing. */
bool st7920_player_is_at_end(const st7920_player *player);

#ifdef __cplusplus
}
#endif

#endif
