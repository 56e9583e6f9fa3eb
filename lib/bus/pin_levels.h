/* What the buses over plain pins share. */
#ifndef ST7920I_PIN_LEVELS_H
#define ST7920I_PIN_LEVELS_H

#include "st7920gfx/pins.h"

#include <stddef.h>

/* Sets the pins and holds them for a microsecond, which covers every set-up, hold and pulse time
 * of all three buses at the lowest supply voltage. */
static inline st7920_status st7920i_pins_set(const st7920_pins *pins, uint16_t levels)
{
    const st7920_status status = pins->write(pins->context, levels);
    if (!pins->slow_write) {
        pins->wait(pins->context, 1);
    }
    return status;
}

static inline uint16_t st7920i_enable_pins(uint8_t chips)
{
    return (uint16_t)(chips * ST7920_PIN_E);
}

static inline bool st7920i_pins_are_complete(const st7920_pins *pins)
{
    return pins->write != NULL && pins->wait != NULL;
}

#endif
