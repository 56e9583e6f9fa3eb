/* The layout of the character tables that fonts/charsets generates. Numbers are 16-bit and
 * little-endian. */
#ifndef ST7920I_CHARSET_H
#define ST7920I_CHARSET_H

#include <stdint.h>

/* A table to Unicode has a number for each code in order, 0 where there is no character.
 * GB2312's leaves out the empty rows between the symbols and the hanzi. */
enum {
    GB_FIRST_LEAD = 0xA1,
    GB_LAST_SYMBOL_LEAD = 0xA9,
    GB_FIRST_HANZI_LEAD = 0xB0,
    GB_LAST_LEAD = 0xF7,
    GB_FIRST_TRAIL = 0xA1,
    GB_ROW_LENGTH = 94,

    BIG5_FIRST_LEAD = 0xA1,
    BIG5_LAST_LEAD = 0xF9,
    BIG5_FIRST_LOW_TRAIL = 0x40,
    BIG5_LOW_TRAILS = 63,
    BIG5_FIRST_HIGH_TRAIL = 0xA1,
    BIG5_HIGH_TRAILS = 94
};

/* A table from Unicode has three parts:
 * - a byte for each page of 256 characters: its place among the pages in use from 1, or 0;
 * - four blocks for each page in use, each the position of its first code in the last part,
 *   counted in numbers from the start of the table, and a bit for each of its 64 characters;
 * - a code for each bit that is set. */
enum {
    CHARSET_PAGES = 256,
    CHARSET_BLOCKS_A_PAGE = 4,
    CHARSET_BLOCK_CHARACTERS = 64,
    CHARSET_BLOCK_AT_BITS = 2,
    CHARSET_BLOCK_SIZE = 10
};

/* Pointers, since an archive built with -flto does not index a table that the assembler lays out.
 */
extern const uint8_t *const st7920i_gb2312_to_unicode, *const st7920i_gb2312_from_unicode;
extern const uint8_t *const st7920i_big5_to_unicode, *const st7920i_big5_from_unicode;

/* Looks a character up in a table from Unicode. ASCII gives itself. */
uint16_t st7920i_charset_find(const uint8_t *table, uint32_t character);

#endif
