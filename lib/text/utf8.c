#include "utf8.h"

#include "glyph.h"

uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t lead = text[0];
    if (lead < 0x80) {
        *code = lead;
        return 1;
    }
    *code = ST7920I_BROKEN;
    if (lead < 0xC2 || lead > 0xF4) {
        return 1;
    }
    const st7920i_small length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    /* The second byte's range shuts out overlong forms, surrogates and codes past U+10FFFF. */
    st7920i_small lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    st7920i_small highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    st7920i_offset value = lead & (lead < 0xE0 ? 0x1FU : 0x0FU);
    for (st7920i_small used = 1; used < length; used++) {
        if (used == available || text[used] < lowest || text[used] > highest) {
            return (uint8_t)used;
        }
        value = value << 6 | (text[used] & 0x3FU);
        lowest = 0x80;
        highest = 0xBF;
    }
    *code = value;
    return (uint8_t)length;
}
