#include "charset.h"

#include "../cpu/address.h"

static uint8_t count_bits(uint8_t bits)
{
    uint8_t count = 0;
    for (; bits != 0; bits &= (uint8_t)(bits - 1)) {
        count++;
    }
    return count;
}

uint16_t st7920i_charset_find(const uint8_t *table, uint32_t character)
{
    if (character < 0x80) {
        return (uint16_t)character;
    }
    const st7920i_address start = st7920i_table_address(table);
    const uint8_t page =
        character <= 0xFFFF ? st7920i_flash_byte(start + (uint8_t)(character >> 8)) : 0;
    if (page == 0) {
        return 0;
    }
    const uint8_t low = (uint8_t)character;
    const unsigned block =
        (page - 1U) * CHARSET_BLOCKS_A_PAGE + low / (unsigned)CHARSET_BLOCK_CHARACTERS;
    st7920i_address at = start + CHARSET_PAGES + block * CHARSET_BLOCK_SIZE;
    unsigned position = st7920i_flash_u16(at);
    at += CHARSET_BLOCK_AT_BITS;
    for (uint8_t before = low % CHARSET_BLOCK_CHARACTERS / 8; before != 0; before--) {
        position += count_bits(st7920i_flash_byte(at++));
    }
    const uint8_t bits = st7920i_flash_byte(at);
    const uint8_t bit = (uint8_t)(1U << (low & 7));
    if ((bits & bit) == 0) {
        return 0;
    }
    position += count_bits(bits & (uint8_t)(bit - 1));
    return st7920i_flash_u16(start + position * 2);
}
