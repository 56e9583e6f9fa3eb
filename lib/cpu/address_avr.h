/* address.h for AVR, whose flash is a separate space. The top bit of an address means RAM. */
#ifndef ST7920I_ADDRESS_AVR_H
#define ST7920I_ADDRESS_AVR_H

#include <avr/pgmspace.h>

/* The newer cores show their flash in the upper half of the data space too. */
#if FLASHEND <= 0x7FFF && __AVR_ARCH__ < 100
typedef uint16_t st7920i_address;
#define ST7920I_RAM_BIT 0x8000U
#define ST7920I_LOAD_THIRD "lpm __tmp_reg__,Z+\n"
#else
__extension__ typedef __uint24 st7920i_address;
#define ST7920I_RAM_BIT ((st7920i_address)0x800000)
#define ST7920I_LOAD_THIRD ST7920I_LOAD("C")
#endif

#ifdef __AVR_HAVE_ELPM__
#define ST7920I_LOAD(part) "elpm %" part "0,Z+\n"
#else
#define ST7920I_LOAD(part) "lpm %" part "0,Z+\n"
#endif

ST7920I_ALWAYS_INLINE st7920i_address st7920i_ram_address(const uint8_t *bytes)
{
    return (uint16_t)bytes | ST7920I_RAM_BIT;
}

ST7920I_ALWAYS_INLINE st7920i_address st7920i_flash_address(const void *bytes)
{
    return (uint16_t)bytes;
}

ST7920I_ALWAYS_INLINE st7920i_address st7920i_table_address(const uint8_t *table)
{
#ifdef __AVR_HAVE_ELPM__
    st7920i_address address;
    __asm__("lpm %A0,Z+\n lpm %B0,Z+\n lpm %C0,Z" : "=&r"(address), "+z"(table));
    return address;
#else
    return pgm_read_word(table);
#endif
}

ST7920I_ALWAYS_INLINE uint8_t st7920i_flash_byte(st7920i_address address)
{
#ifdef __AVR_HAVE_ELPM__
    return pgm_read_byte_far(address);
#else
    return pgm_read_byte((uint16_t)address);
#endif
}

ST7920I_ALWAYS_INLINE uint8_t st7920i_byte(st7920i_address address)
{
    if ((address & ST7920I_RAM_BIT) != 0) {
        return *(const uint8_t *)(uint16_t)(address & ~ST7920I_RAM_BIT);
    }
    return st7920i_flash_byte(address);
}

/* The third byte of a reader's address is in RAMPZ. */
typedef uint16_t st7920i_reader;

ST7920I_ALWAYS_INLINE st7920i_reader st7920i_read_from(st7920i_address address)
{
#ifdef __AVR_HAVE_ELPM__
    __asm__ volatile("out __RAMPZ__,%C0" : : "r"(address));
#endif
    return (uint16_t)address;
}

ST7920I_ALWAYS_INLINE uint8_t st7920i_next_byte(st7920i_reader *reader)
{
    uint8_t byte;
    __asm__ volatile(ST7920I_LOAD("A") : "=&r"(byte), "+z"(*reader));
    return byte;
}

ST7920I_ALWAYS_INLINE uint16_t st7920i_next_u16(st7920i_reader *reader)
{
    uint16_t number;
    __asm__ volatile(ST7920I_LOAD("A") ST7920I_LOAD("B") : "=&r"(number), "+z"(*reader));
    return number;
}

ST7920I_ALWAYS_INLINE st7920i_address st7920i_next_offset(st7920i_reader *reader)
{
    st7920i_address offset;
    __asm__ volatile(ST7920I_LOAD("A") ST7920I_LOAD("B") ST7920I_LOAD_THIRD
                     : "=&r"(offset), "+z"(*reader));
    return offset;
}

#endif
