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

/* Trail bytes are 0x40 to 0x7E, and up to 0xFE from 0x80, or in BIG5 from 0xA1. */
static uint8_t split(const uint8_t *text, size_t available, uint32_t *code, bool is_big5)
{
    const uint8_t lead = text[0];
    const uint8_t trail = is_lead(lead) && available >= 2 ? text[1] : 0;
    if (trail < 0x40 || trail == 0x7F) { /* damage does not swallow the ASCII that follows it */
        *code = lead < 0x80 ? lead : ST7920_BROKEN_CHARACTER;
        return 1;
    }
    if (trail == 0xFF || (is_big5 && trail >= 0x80 && trail < 0xA1)) {
        *code = ST7920_BROKEN_CHARACTER;
    } else {
        const uint16_t pair = (uint16_t)((unsigned)lead << 8 | trail);
        *code = is_big5 ? ST7920_NATIVE_BIG5(pair) : ST7920_NATIVE_GB2312(pair);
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
    const uint8_t used = is_lead(text[0]) ? long_form_length(text, available) : 1;
    if (used == 1) {
        return split(text, available, code, false);
    }
    *code = ST7920_BROKEN_CHARACTER;
    return used;
}

uint8_t st7920i_big5_split(const uint8_t *text, size_t available, uint32_t *code)
{
    return split(text, available, code, true);
}

const st7920_encoding st7920_encoding_gb2312_native = {st7920i_gb2312_split};
const st7920_encoding st7920_encoding_big5_native = {st7920i_big5_split};
