#include "../cpu/address.h"
#include "charset.h"
#include "decoder.h"

uint32_t st7920_big5_to_unicode(uint16_t code)
{
    if (code < 0x80) {
        return code;
    }
    const uint8_t lead = (uint8_t)(code >> 8);
    const uint8_t low = (uint8_t)(code - BIG5_FIRST_LOW_TRAIL);
    const uint8_t high = (uint8_t)(code - BIG5_FIRST_HIGH_TRAIL);
    if (lead < BIG5_FIRST_LEAD || lead > BIG5_LAST_LEAD ||
        (low >= BIG5_LOW_TRAILS && high >= BIG5_HIGH_TRAILS)) {
        return 0;
    }
    const uint8_t column = low < BIG5_LOW_TRAILS ? low : (uint8_t)(BIG5_LOW_TRAILS + high);
    const unsigned index =
        (unsigned)(lead - BIG5_FIRST_LEAD) * (BIG5_LOW_TRAILS + BIG5_HIGH_TRAILS) + column;
    return st7920i_flash_u16(st7920i_table_address(st7920i_big5_to_unicode) + index * 2);
}

static uint8_t decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t used = st7920i_big5_split(text, available, code);
    const uint32_t unicode = st7920_big5_to_unicode(st7920i_native_big5(*code));
    if (unicode != 0) {
        *code = unicode;
    }
    return used;
}

const st7920_encoding st7920_encoding_big5 = {decode};
