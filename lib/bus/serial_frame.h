/* How the serial bus carries a byte: after a sync byte, as two, each with a nibble on top. */
#ifndef ST7920I_SERIAL_FRAME_H
#define ST7920I_SERIAL_FRAME_H

#include "st7920gfx/transport.h"

static inline uint8_t st7920i_serial_sync(uint8_t operation)
{
    return operation == ST7920_OP_DATA ? 0xfa : 0xf8;
}

/* Returns the end of what it wrote. */
static inline uint8_t *st7920i_serial_split(uint8_t *to, uint8_t byte)
{
    *to++ = byte & 0xf0;
    *to++ = (uint8_t)(byte << 4);
    return to;
}

#endif
