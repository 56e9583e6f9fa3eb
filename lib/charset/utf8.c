#include "utf8.h"

#include "st7920gfx/encoding.h"

uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t lead = *text;
    uint32_t value = lead;
    uint8_t used = 1;
    if (lead >= 0x80) {
        /* The limits of the second byte shut out overlong forms, surrogates and codes past
         * U+10FFFF. */
        uint8_t least = 0x80;
        uint8_t most = lead < 0xC2 || lead > 0xF4 ? 0 : 0xBF;
        if (lead == 0xE0) {
            least = 0xA0;
        }
        if (lead == 0xF0) {
            least = 0x90;
        }
        if (lead == 0xED) {
            most = 0x9F;
        }
        if (lead == 0xF4) {
            most = 0x8F;
        }
        value = (uint8_t)(lead < 0xE0 ? lead & 0x1F : lead & 0x0F);
        uint8_t ones = (uint8_t)(lead * 2); /* the lead has a 1 on top for each byte */
        do {
            if (--available == 0 || *++text < least || *text > most) {
                value = ST7920_BROKEN_CHARACTER;
                break;
            }
            value = value << 6 | (*text & 0x3FU);
            least = 0x80;
            most = 0xBF;
            used++;
            ones = (uint8_t)(ones * 2);
        } while (ones >= 0x80);
    }
    *code = value;
    return used;
}
