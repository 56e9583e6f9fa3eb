/* Small animations with known frames, written straight in the stored format. */
#ifndef TESTS_DISPLAY_FILM_H
#define TESTS_DISPLAY_FILM_H

#include "rig.h"
#include "st7920gfx/animation.h"

enum {
    FILM_FRAMES = 4
};

/* Each frame's delay is its number. */
typedef struct film {
    st7920_animation animation;
    st7920_player player;
    uint16_t words[FILM_FRAMES][64][16];
    uint8_t bytes[2600];
} film;

/* Makes a film for the rig's panel that shows at a scroll address, and a player for it. */
void film_open(film *f, rig *r, uint8_t scroll);

/* Plays a frame. After a success, asserts that the chips scan it; `number` may be NULL. */
st7920_status film_show_next(film *f, rig *r, uint16_t *number);

#endif
