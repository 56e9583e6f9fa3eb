#include "utf8.h"

#include "../font/glyph.h"

/* A continuation byte gives its six bits, and any other byte more than that. */
ST7920I_INLINE st7920i_small six_bits(uint8_t byte)
{
    return byte ^ 0x80U;
}

ST7920I_INLINE unsigned joined(unsigned high, st7920i_small low)
{
    unsigned shifter = 64;
    ST7920I_KEEP(shifter); /* an 8-bit CPU multiplies faster than it shifts */
    return high * shifter | low;
}

uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t lead = text[0];
    if (lead < 0x80) {
        *code = lead;
        return 1;
    }
    *code = ST7920I_BROKEN;
    if (lead < 0xC2 || lead > 0xF4 || available < 2 || six_bits(text[1]) > 63) {
        return 1;
    }
    if (lead < 0xE0) {
        *code = joined(lead & 0x1FU, six_bits(text[1]));
        return 2;
    }
    /* Two bytes are enough to shut out overlong forms, surrogates and codes past U+10FFFF. */
    unsigned value = joined(lead & 0x0FU, six_bits(text[1]));
    if (lead < 0xF0 ? value < 0x800 >> 6 || (value | 31) == 0xDFFF >> 6
                    : value < 0x10000 >> 12 || value > 0x10FFFF >> 12) {
        return 1;
    }
    if (available < 3 || six_bits(text[2]) > 63) {
        return 2;
    }
    value = joined(value, six_bits(text[2]));
    if (lead < 0xF0) {
        *code = value;
        return 3;
    }
    if (available < 4 || six_bits(text[3]) > 63) {
        return 3;
    }
    *code = (uint32_t)value << 6 | six_bits(text[3]);
    return 4;
}
