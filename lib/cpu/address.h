/* Reading constant data wherever it is. An address is a number that takes offsets like a byte
 * pointer, and knows whether it is in RAM or in flash. Stored numbers are little-endian. */
#ifndef ST7920I_ADDRESS_H
#define ST7920I_ADDRESS_H

#include <stdbool.h>

#include "hints.h"
#include "st7920gfx/flash.h"

#ifdef __AVR__
#include "address_avr.h"
#else

typedef uintptr_t st7920i_address;

ST7920I_ALWAYS_INLINE st7920i_address st7920i_ram_address(const uint8_t *bytes)
{
    return (uintptr_t)bytes;
}

/* For an array marked ST7920_FLASH. */
ST7920I_ALWAYS_INLINE st7920i_address st7920i_flash_address(const void *bytes)
{
    return (uintptr_t)bytes;
}

/* For the name of a table. */
ST7920I_ALWAYS_INLINE st7920i_address st7920i_table_address(const uint8_t *table)
{
    return (uintptr_t)table;
}

/* NOLINTBEGIN(performance-no-int-to-ptr) */
ST7920I_ALWAYS_INLINE uint8_t st7920i_byte(st7920i_address address)
{
#ifdef ST7920I_WORD_FLASH
    /* Any narrower load from this flash faults, and volatile keeps the compiler from making one. */
    const uint32_t word = *(const volatile uint32_t *)(address & ~(uintptr_t)3);
    return (uint8_t)(word >> 8 * (address & 3));
#else
    return *(const uint8_t *)address;
#endif
}
/* NOLINTEND(performance-no-int-to-ptr) */

/* For an address that is known not to be in RAM. */
ST7920I_ALWAYS_INLINE uint8_t st7920i_flash_byte(st7920i_address address)
{
    return st7920i_byte(address);
}

/* For consecutive bytes that are not in RAM. Only the newest reader is valid, and only until the
 * next read by other means. */
typedef st7920i_address st7920i_reader;

ST7920I_ALWAYS_INLINE st7920i_reader st7920i_read_from(st7920i_address address)
{
    return address;
}

ST7920I_ALWAYS_INLINE uint8_t st7920i_next_byte(st7920i_reader *reader)
{
    return st7920i_byte((*reader)++);
}

ST7920I_ALWAYS_INLINE uint16_t st7920i_next_u16(st7920i_reader *reader)
{
    const uint8_t low = st7920i_next_byte(reader);
    return (uint16_t)((uint16_t)st7920i_next_byte(reader) << 8 | low);
}

/* A 24-bit offset. */
ST7920I_ALWAYS_INLINE st7920i_address st7920i_next_offset(st7920i_reader *reader)
{
    const uint16_t low = st7920i_next_u16(reader);
    return (st7920i_address)st7920i_next_byte(reader) << 16 | low;
}

#endif

ST7920I_ALWAYS_INLINE uint16_t st7920i_flash_u16(st7920i_address address)
{
    st7920i_reader reader = st7920i_read_from(address);
    return st7920i_next_u16(&reader);
}

/* An element of an array marked ST7920_FLASH, in the CPU's own byte order. */
ST7920I_ALWAYS_INLINE uint16_t st7920i_flash_word(const uint16_t *word)
{
#if defined(__AVR__) || defined(ST7920I_WORD_FLASH)
    return st7920i_flash_u16(st7920i_flash_address(word));
#else
    return *word;
#endif
}

ST7920I_ALWAYS_INLINE st7920i_address st7920i_address_in(st7920_location location,
                                                         const uint8_t *bytes)
{
    if (location == ST7920_IN_TABLE) {
        return st7920i_table_address(bytes);
    }
    return location == ST7920_IN_FLASH ? st7920i_flash_address(bytes) : st7920i_ram_address(bytes);
}

#endif
