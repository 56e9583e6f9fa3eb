/* Splitting GB and BIG5 strings into characters, which takes no table. */
#include <stdbool.h>

#include "decoder.h"

static bool is_lead(uint8_t byte)
{
    return byte >= 0x81 && byte <= 0xFE;
}

static bool is_digit(uint8_t byte)
{
    return byte >= '0' && byte <= '9';
}

/* Trail bytes are 0x40 to 0x7E, and `first_high_trail` to 0xFE. */
static uint8_t split(const uint8_t *text, size_t available, uint32_t *code, uint32_t plane,
                     uint8_t first_high_trail)
{
    *code = text[0] < 0x80 ? text[0] : ST7920_BROKEN_CHARACTER;
    if (!is_lead(text[0]) || available < 2) {
        return 1;
    }
    const uint8_t trail = text[1];
    if (trail < 0x40 || trail == 0x7F) {
        return 1; /* the damage does not swallow the ASCII that follows it */
    }
    if (trail < 0x7F || (trail >= first_high_trail && trail != 0xFF)) {
        *code = plane | (uint16_t)((unsigned)text[0] << 8 | trail);
    }
    return 2;
}

/* GB18030's long form is a lead, a digit, a lead and a digit. Returns the length of one that is
 * whole or cut off by the end of the string, and otherwise 1, for the stray lead. */
static uint8_t long_form_length(const uint8_t *text, size_t available)
{
    uint8_t used = 1;
    for (; used < ST7920I_LONGEST_SEQUENCE && used < available && text[used] != 0; used++) {
        if (!(used == 2 ? is_lead(text[used]) : is_digit(text[used]))) {
            return 1;
        }
    }
    return used;
}

uint8_t st7920i_gb2312_split(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t used = split(text, available, code, ST7920_NATIVE_GB2312(0), 0x80);
    return used == 1 && is_lead(text[0]) ? long_form_length(text, available) : used;
}

uint8_t st7920i_big5_split(const uint8_t *text, size_t available, uint32_t *code)
{
    return split(text, available, code, ST7920_NATIVE_BIG5(0), 0xA1);
}

const st7920_encoding st7920_encoding_gb2312_native = {st7920i_gb2312_split};
const st7920_encoding st7920_encoding_big5_native = {st7920i_big5_split};
