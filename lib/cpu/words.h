/* A word of the canvas as one number. Its leftmost dots come first in memory, so which bits they
 * are depends on the CPU's byte order. */
#ifndef ST7920I_WORDS_H
#define ST7920I_WORDS_H

#include <stdbool.h>

#include "numbers.h"

ST7920I_ALWAYS_INLINE bool st7920i_is_little_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one == 1;
}

/* From dots with the leftmost on top. */
ST7920I_ALWAYS_INLINE uint16_t st7920i_word_in_memory(uint16_t dots)
{
    return (uint16_t)(st7920i_is_little_endian() ? dots << 8 | dots >> 8 : dots);
}

/* The same for two words, and each of them in the low half of the result. */
ST7920I_ALWAYS_INLINE uint32_t st7920i_words_in_memory(uint32_t dots)
{
    return st7920i_is_little_endian()
               ? dots << 24 | (dots & 0xFF00) << 8 | (dots >> 8 & 0xFF00) | dots >> 24
               : dots;
}

ST7920I_ALWAYS_INLINE uint32_t st7920i_left_word(uint32_t words)
{
    return st7920i_is_little_endian() ? words : words >> 16;
}

ST7920I_ALWAYS_INLINE uint32_t st7920i_right_word(uint32_t words)
{
    return st7920i_is_little_endian() ? words >> 16 : words;
}

ST7920I_ALWAYS_INLINE bool st7920i_four_are_blank(const uint16_t *words)
{
    return (words[0] | words[1] | words[2] | words[3]) == 0;
}

/* In the word that holds the dot at x: that dot and those right of it; and those left of it. */
#ifdef __AVR__

ST7920I_ALWAYS_INLINE uint16_t st7920i_word_from(st7920i_u8 x)
{
    uint16_t word;
    __asm__("ldi %B0,0xFF\n sbrc %2,3\n mov %B0,%A0\n sbrc %2,3\n ldi %A0,0"
            : "=&d"(word)
            : "0"((uint8_t)(2 * st7920i_high_bit(x) - 1)), "r"(x));
    return word;
}

ST7920I_ALWAYS_INLINE uint16_t st7920i_word_to(st7920i_u8 x)
{
    uint16_t word;
    __asm__("ldi %B0,0\n sbrc %2,3\n mov %B0,%A0\n sbrc %2,3\n ldi %A0,0xFF"
            : "=&d"(word)
            : "0"((uint8_t)-st7920i_high_bit(x)), "r"(x));
    return word;
}

/* *to++ = byte. avr-gcc would step the X pointer to and fro instead, in thrice the time. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_put_byte(uint8_t *to, uint8_t byte)
{
    __asm__ volatile("st %a0+,%1" : "+e"(to) : "r"(byte) : "memory");
    return to;
}

#else

ST7920I_ALWAYS_INLINE uint16_t st7920i_word_from(st7920i_u8 x)
{
    return st7920i_word_in_memory((uint16_t)(0xFFFFU >> x % 16));
}

ST7920I_ALWAYS_INLINE uint16_t st7920i_word_to(st7920i_u8 x)
{
    return st7920i_word_in_memory((uint16_t)(UINT32_C(0xFFFF8000) >> x % 16));
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_put_byte(uint8_t *to, uint8_t byte)
{
    *to = byte;
    return to + 1;
}

#endif

#endif
