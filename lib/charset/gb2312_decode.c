#include "../cpu/address.h"
#include "charset.h"
#include "decoder.h"

uint32_t st7920_gb2312_to_unicode(uint16_t code)
{
    if (code < 0x80) {
        return code;
    }
    uint8_t lead = (uint8_t)(code >> 8);
    const uint8_t column = (uint8_t)(code - GB_FIRST_TRAIL);
    if (lead >= GB_FIRST_HANZI_LEAD && lead <= GB_LAST_LEAD) {
        lead = (uint8_t)(lead - GB_FIRST_HANZI_LEAD + GB_LAST_SYMBOL_LEAD + 1);
    } else if (lead < GB_FIRST_LEAD || lead > GB_LAST_SYMBOL_LEAD) {
        return 0;
    }
    if (column >= GB_ROW_LENGTH) {
        return 0;
    }
    const unsigned index = (unsigned)(lead - GB_FIRST_LEAD) * GB_ROW_LENGTH + column;
    return st7920i_flash_u16(st7920i_table_address(st7920i_gb2312_to_unicode) + index * 2);
}

static uint8_t decode(const uint8_t *text, size_t available, uint32_t *code)
{
    const uint8_t used = st7920i_gb2312_split(text, available, code);
    const uint32_t unicode = st7920_gb2312_to_unicode(st7920i_native_gb2312(*code));
    if (unicode != 0) {
        *code = unicode;
    }
    return used;
}

const st7920_encoding st7920_encoding_gb2312 = {decode};
