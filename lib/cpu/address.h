/* Reading constant data wherever it is. An address takes offsets like a byte pointer, and is
 * one on every CPU but AVR. */
#ifndef ST7920I_ADDRESS_H
#define ST7920I_ADDRESS_H

#include <stdbool.h>

#include "compiler.h"
#include "st7920gfx/flash.h"

#ifdef __AVR__

#include <avr/pgmspace.h>

__extension__ typedef __uint24 st7920i_address;
__extension__ typedef __uint24 st7920i_offset;

#define ST7920I_IN_RAM ((st7920i_address)0x800000)

ST7920I_INLINE st7920i_address st7920i_ram_address(const uint8_t *bytes)
{
    return (uint16_t)bytes | ST7920I_IN_RAM;
}

ST7920I_INLINE bool st7920i_is_in_ram(st7920i_address address)
{
    return (uint8_t)(address >> 16) >= 0x80;
}

ST7920I_INLINE st7920i_address st7920i_flash_address(const uint8_t *bytes)
{
    return (uint16_t)bytes;
}

ST7920I_INLINE st7920i_address st7920i_table_address(const uint8_t *table)
{
#ifdef __AVR_HAVE_ELPM__
    st7920i_address address;
    __asm__("lpm %A0,Z+\n lpm %B0,Z+\n lpm %C0,Z" : "=&r"(address), "+z"(table));
    return address;
#else
    return pgm_read_word(table);
#endif
}

ST7920I_INLINE uint8_t st7920i_flash_byte(st7920i_address address)
{
#ifdef __AVR_HAVE_ELPM__
    return pgm_read_byte_far(address);
#else
    return pgm_read_byte((uint16_t)address);
#endif
}

/* The high byte of a reader's address is in RAMPZ, so only one is valid at a time, and only until
 * the next read by other means. */
typedef uint16_t st7920i_reader;

ST7920I_INLINE st7920i_reader st7920i_read_from(st7920i_address address)
{
#ifdef __AVR_HAVE_ELPM__
    __asm__ volatile("out __RAMPZ__,%C0" : : "r"(address));
#endif
    return (uint16_t)address;
}

/* The compiler would find four more registers for the sum. */
ST7920I_INLINE st7920i_reader st7920i_read_at(st7920i_address address, uint16_t offset)
{
#ifdef __AVR_HAVE_ELPM__
    __asm__ volatile("add %A0,%A1\n adc %B0,%B1\n"
                     "mov r0,%C1\n adc r0,__zero_reg__\n out __RAMPZ__,r0"
                     : "+&z"(offset)
                     : "r"(address));
    return offset;
#else
    return (uint16_t)address + offset;
#endif
}

#ifdef __AVR_HAVE_ELPM__
#define ST7920I_LOAD(part) "elpm %" part "0,Z+\n"
#else
#define ST7920I_LOAD(part) "lpm %" part "0,Z+\n"
#endif

ST7920I_INLINE uint8_t st7920i_next_byte(st7920i_reader *reader)
{
    uint8_t byte;
    __asm__ volatile(ST7920I_LOAD("A") : "=&r"(byte), "+z"(*reader));
    return byte;
}

ST7920I_INLINE uint16_t st7920i_next_u16(st7920i_reader *reader)
{
    uint16_t number;
    __asm__ volatile(ST7920I_LOAD("A") ST7920I_LOAD("B") : "=&r"(number), "+z"(*reader));
    return number;
}

ST7920I_INLINE st7920i_offset st7920i_next_offset(st7920i_reader *reader)
{
    st7920i_offset offset;
    __asm__ volatile(ST7920I_LOAD("A") ST7920I_LOAD("B") ST7920I_LOAD("C")
                     : "=&r"(offset), "+z"(*reader));
    return offset;
}

ST7920I_INLINE uint8_t st7920i_byte(st7920i_address address)
{
    return st7920i_is_in_ram(address) ? *(const uint8_t *)(uint16_t)address
                                      : st7920i_flash_byte(address);
}

/* An element of an array marked ST7920_FLASH. */
ST7920I_INLINE uint16_t st7920i_flash_word(const uint16_t *word)
{
    return pgm_read_word(word);
}

#else

typedef const uint8_t *st7920i_address;
typedef uint32_t st7920i_offset;

ST7920I_INLINE st7920i_address st7920i_ram_address(const uint8_t *bytes)
{
    return bytes;
}

/* As opposed to flash, which here reads no differently. */
ST7920I_INLINE bool st7920i_is_in_ram(st7920i_address address)
{
    (void)address;
    return false;
}

ST7920I_INLINE st7920i_address st7920i_flash_address(const uint8_t *bytes)
{
    return bytes;
}

ST7920I_INLINE st7920i_address st7920i_table_address(const uint8_t *table)
{
    return table;
}

/* For an address that is known not to be in RAM. */
ST7920I_INLINE uint8_t st7920i_flash_byte(st7920i_address address)
{
    return *address;
}

/* For consecutive bytes that are not in RAM. */
typedef const uint8_t *st7920i_reader;

ST7920I_INLINE st7920i_reader st7920i_read_from(st7920i_address address)
{
    return address;
}

ST7920I_INLINE st7920i_reader st7920i_read_at(st7920i_address address, unsigned offset)
{
    return address + offset;
}

ST7920I_INLINE uint8_t st7920i_next_byte(st7920i_reader *reader)
{
    return *(*reader)++;
}

ST7920I_INLINE uint16_t st7920i_next_u16(st7920i_reader *reader)
{
    const uint8_t low = st7920i_next_byte(reader);
    return (uint16_t)((uint16_t)st7920i_next_byte(reader) << 8 | low);
}

ST7920I_INLINE st7920i_offset st7920i_next_offset(st7920i_reader *reader)
{
    const uint16_t low = st7920i_next_u16(reader);
    return (st7920i_offset)st7920i_next_byte(reader) << 16 | low;
}

ST7920I_INLINE uint8_t st7920i_byte(st7920i_address address)
{
    return *address;
}

ST7920I_INLINE uint16_t st7920i_flash_word(const uint16_t *word)
{
    return *word;
}

#endif

/* Stored numbers are little-endian. */
ST7920I_INLINE uint16_t st7920i_flash_u16(st7920i_address address)
{
    return (uint16_t)(st7920i_flash_byte(address) | (uint16_t)st7920i_flash_byte(address + 1) << 8);
}

ST7920I_INLINE int16_t st7920i_signed(uint8_t byte)
{
    return (int8_t)byte;
}

ST7920I_INLINE st7920i_address st7920i_address_in(st7920_location location, const uint8_t *bytes)
{
    if (location == ST7920_IN_TABLE) {
        return st7920i_table_address(bytes);
    }
    return location == ST7920_IN_FLASH ? st7920i_flash_address(bytes) : st7920i_ram_address(bytes);
}

#endif
