#include "utf8.h"

#include "st7920gfx/encoding.h"

uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t lead = text[0];
    uint8_t used = 1;
    uint32_t value = lead;
    if (lead >= 0x80) {
        const uint8_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        /* The second byte shuts out overlong forms, surrogates and codes past U+10FFFF. */
        uint8_t least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : lead < 0xC2 ? 0xFF : 0x80;
        uint8_t most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : lead > 0xF4 ? 0 : 0xBF;
        for (value = lead & (lead < 0xE0 ? 0x1F : 0x0F); used != length; used++) {
            if (used == available || text[used] < least || text[used] > most) {
                value = ST7920_BROKEN_CHARACTER;
                break;
            }
            value = value << 6 | (text[used] & 0x3F);
            least = 0x80;
            most = 0xBF;
        }
    }
    *code = value;
    return used;
}
