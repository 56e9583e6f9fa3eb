/* A few bytes of a row of a picture as one number, with the first byte on top.
 *
 * `bytes` counts them. It is 1, 2 or ST7920I_MOST_BYTES, and should be a constant. */
#ifndef ST7920I_BITS_H
#define ST7920I_BITS_H

#include <limits.h>

#include "address.h"
#include "lanes.h"

#if UINT_MAX > 0xFFFF
#define ST7920I_MOST_BYTES 4
#else
#define ST7920I_MOST_BYTES 2
#endif

typedef unsigned st7920i_bits;

/* From a reader of flash. */
ST7920I_ALWAYS_INLINE st7920i_bits st7920i_next_bits(st7920i_reader *reader, st7920i_u8 bytes)
{
#ifdef __AVR__
    if (bytes == 2) {
        st7920i_bits pair;
        __asm__ volatile(ST7920I_LOAD("B") ST7920I_LOAD("A") : "=&r"(pair), "+z"(*reader));
        return pair;
    }
#elif ST7920I_LOADS_ANYWHERE && !defined(ST7920I_WORD_FLASH)
    if (bytes > 1) {
        uint32_t stored = 0;
        __builtin_memcpy(&stored, (const void *)*reader, bytes); /* NOLINT(*-int-to-ptr) */
        *reader += bytes;
        return bytes == 2 ? __builtin_bswap16((uint16_t)stored) : __builtin_bswap32(stored);
    }
#endif
    st7920i_bits bits = st7920i_next_byte(reader);
    if (bytes > 1) {
        bits = bits << 8 | st7920i_next_byte(reader);
    }
    if (bytes > 2) {
        bits = bits << 8 | st7920i_next_byte(reader);
        bits = bits << 8 | st7920i_next_byte(reader);
    }
    return bits;
}

/* st7920i_next_u16 for 2 bytes and st7920i_next_offset for 3, in one load where that is possible.
 * Something follows every offset in a table. */
ST7920I_ALWAYS_INLINE st7920i_address st7920i_next_number(st7920i_reader *reader, st7920i_u8 bytes)
{
#if ST7920I_LOADS_ANYWHERE && !defined(ST7920I_WORD_FLASH)
    uint32_t stored = 0;
    __builtin_memcpy(&stored, (const void *)*reader, bytes == 2 ? 2 : 4); /* NOLINT(*-int-to-ptr) */
    *reader += bytes;
    return stored & 0xFFFFFF;
#else
    return bytes == 2 ? st7920i_next_u16(reader) : st7920i_next_offset(reader);
#endif
}

/* From anywhere. */
ST7920I_ALWAYS_INLINE st7920i_bits st7920i_bits_at(st7920i_address address, st7920i_u8 bytes)
{
#ifdef __AVR__
    if ((address & ST7920I_RAM_BIT) != 0) {
        const uint8_t *ram = (const uint8_t *)(uint16_t)(address & ~ST7920I_RAM_BIT);
        if (bytes == 1) {
            return *ram;
        }
        st7920i_bits pair;
        __asm__("ld %B0,Z\n ldd %A0,Z+1" : "=&r"(pair) : "z"(ram), "m"(*(const uint8_t(*)[2])ram));
        return pair;
    }
#endif
    st7920i_reader reader = st7920i_read_from(address);
    return st7920i_next_bits(&reader, bytes);
}

/* The first `count` of the bits, where that reaches into the last byte. */
ST7920I_ALWAYS_INLINE st7920i_bits st7920i_leading_bits(st7920i_u8 count, st7920i_u8 bytes)
{
#ifdef __AVR__
    const uint8_t last = (uint8_t)-st7920i_high_bit((st7920i_u8)(count - 1));
    return bytes == 1 ? last : 0xFF00U | last;
#else
    return (UINT_MAX >> (sizeof(unsigned) * CHAR_BIT - count)) << (8 * bytes - count);
#endif
}

/* The bits of each byte in the opposite order. */
ST7920I_ALWAYS_INLINE st7920i_bits st7920i_bits_mirrored(st7920i_bits bits, st7920i_u8 bytes)
{
#ifdef __AVR__
    const uint8_t last = st7920i_mirrored((uint8_t)bits);
    return bytes == 1 ? last : (unsigned)st7920i_mirrored((uint8_t)(bits >> 8)) << 8 | last;
#else
    (void)bytes;
    bits = (bits & UINT_MAX / 17) << 4 | (bits >> 4 & UINT_MAX / 17); /* 0x0F0F... */
    bits = (bits & UINT_MAX / 5) << 2 | (bits >> 2 & UINT_MAX / 5);   /* 0x3333... */
    return (bits & UINT_MAX / 3) << 1 | (bits >> 1 & UINT_MAX / 3);   /* 0x5555... */
#endif
}

ST7920I_ALWAYS_INLINE uint32_t st7920i_reversed_32(uint32_t bits)
{
    return bits << 24 | (bits & 0xFF00) << 8 | (bits >> 8 & 0xFF00) | bits >> 24;
}

/* The bytes in the opposite order. */
ST7920I_ALWAYS_INLINE st7920i_bits st7920i_bytes_reversed(st7920i_bits bits, st7920i_u8 bytes)
{
    if (bytes == 4) {
        return (st7920i_bits)st7920i_reversed_32(bits);
    }
    return bytes == 1 ? bits : (uint16_t)(bits << 8 | bits >> 8);
}

#endif
