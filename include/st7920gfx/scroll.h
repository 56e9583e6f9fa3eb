/* Flushes that use the hidden half of GDRAM and the scroll address, with no change to the drawing
 * code. This is shadow mode with a shadow of all 64 rows. */
#ifndef ST7920GFX_SCROLL_H
#define ST7920GFX_SCROLL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "display.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The length of the uint16_t array for that shadow. */
#define ST7920_SCROLL_WORDS(width, height) (2 * ST7920_SHADOW_WORDS(width, height))

typedef enum st7920_scroll_mode {
    /* Moves to another scroll address when that is cheaper: for logs, lists and screens that
     * alternate. */
    ST7920_SCROLL_CHEAPEST = 0,
    /* Writes each new picture to the hidden page and then shows it, so that none tears. */
    ST7920_SCROLL_FLIP
} st7920_scroll_mode;

typedef struct st7920_scroll_config {
    uint16_t *memory;
    size_t memory_words; /* at least ST7920_SCROLL_WORDS */
    st7920_scroll_mode mode;
} st7920_scroll_config;

typedef struct st7920_scroll {
    /* Private. */
    st7920_shadow shadow;
    uint32_t allowance_us, fruitless_us;
    uint8_t mode, origin, target, last_move, rests, witness_count;
    bool unproven;
    struct st7920i_witness {
        uint16_t value;
        uint8_t line, word;
    } witnesses[8];
} st7920_scroll;

/* Errors: ARGUMENT for an unknown mode; SPACE for too little memory; UNSUPPORTED without a whole
 * canvas, or with ROM text, which would scroll too; STATE if the display has a shadow or scrolls.
 */
st7920_status st7920_display_use_scroll(st7920_display *display, st7920_scroll *scroll,
                                        const st7920_scroll_config *config);

#ifdef __cplusplus
}
#endif

#endif
