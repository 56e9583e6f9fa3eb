#include "utf8.h"

#include "glyph.h"

uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t lead = text[0];
    if (lead < 0x80) {
        *code = lead;
        return 1;
    }
    st7920i_small used = 1;

    /* The second byte's range shuts out overlong forms, surrogates and codes past U+10FFFF. */
    uint8_t lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (lead >= 0xC2 && lead <= 0xF4) {
        /* Each further 1 at the top of the lead byte calls for one more. */
        uint8_t more = (uint8_t)(lead << 1);
        st7920i_offset value = lead & (lead < 0xE0 ? 0x1FU : 0x0FU);
        while (used != available && text[used] >= lowest && text[used] <= highest) {
            value = value * 64 | (text[used++] & 0x3FU);
            more = (uint8_t)(more << 1);
            if (more < 0x80) {
                *code = value;
                return (uint8_t)used;
            }
            lowest = 0x80;
            highest = 0xBF;
        }
    }
    *code = ST7920I_BROKEN;
    return (uint8_t)used;
}
