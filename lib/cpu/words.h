/* Changing bytes and words of the canvas. A word's leftmost dots come first in memory, so which
 * bits they are depends on the CPU's byte order. */
#ifndef ST7920I_WORDS_H
#define ST7920I_WORDS_H

#include "numbers.h"

/* *to++ = byte. On AVR the compiler would step its X pointer to and fro, in thrice the time. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_put_byte(uint8_t *to, uint8_t byte)
{
#ifdef __AVR__
    __asm__ volatile("st %a0+,%1" : "+e"(to) : "r"(byte) : "memory");
#else
    *to++ = byte;
#endif
    return to;
}

/* Sets bits in a byte and in `more` after it. An index is free on most CPUs, but not on AVR. */
ST7920I_ALWAYS_INLINE void st7920i_set_in_bytes(uint8_t *byte, st7920i_u8 more, st7920i_u8 bits)
{
    do {
#ifdef __AVR__
        byte = st7920i_put_byte(byte, *byte | bits);
#else
        byte[more] |= (uint8_t)bits;
#endif
    } while (more-- != 0);
}

/* In the word that holds the dot at x, st7920i_word_from gives that dot and those right of it, and
 * st7920i_word_to that dot and those left of it. */
#ifdef __AVR__

ST7920I_ALWAYS_INLINE unsigned st7920i_word_from(st7920i_u8 x)
{
    unsigned word; /* x & 8 ? dots << 8 : 0xFF00 | dots */
    __asm__("ldi %B0,0xFF\n sbrc %2,3\n mov %B0,%A0\n sbrc %2,3\n ldi %A0,0"
            : "=&d"(word)
            : "0"((uint8_t)(2 * st7920i_high_bit(x) - 1)), "r"(x));
    return word;
}

ST7920I_ALWAYS_INLINE unsigned st7920i_word_to(st7920i_u8 x)
{
    unsigned word; /* x & 8 ? dots << 8 | 0xFF : dots */
    __asm__("ldi %B0,0\n sbrc %2,3\n mov %B0,%A0\n sbrc %2,3\n ldi %A0,0xFF"
            : "=&d"(word)
            : "0"((uint8_t)-st7920i_high_bit(x)), "r"(x));
    return word;
}

#else

/* Both for each x. */
extern const union st7920i_word_edges {
    uint8_t bytes[16][2][2];
    struct {
        uint16_t from, to;
    } at[16];
} st7920i_word_edges;

ST7920I_ALWAYS_INLINE unsigned st7920i_word_from(st7920i_u8 x)
{
    return st7920i_word_edges.at[x % 16].from;
}

ST7920I_ALWAYS_INLINE unsigned st7920i_word_to(st7920i_u8 x)
{
    return st7920i_word_edges.at[x % 16].to;
}

#endif

/* Turns the dots of `erase` off, then those of `set` on, and then flips those of `flip`; any of the
 * three that is a constant 0 costs nothing. Returns the next word. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_word_change(uint8_t *to, unsigned erase, unsigned set,
                                                   unsigned flip)
{
#ifdef __AVR__
    to = st7920i_put_byte(to, (uint8_t)(((*to & ~erase) | set) ^ flip));
    return st7920i_put_byte(to, (uint8_t)(((*to & (uint8_t) ~(erase >> 8)) | (uint8_t)(set >> 8)) ^
                                          (uint8_t)(flip >> 8)));
#else
    uint16_t *word = (uint16_t *)(void *)to;
    *word = (uint16_t)(((*word & ~erase) | set) ^ flip);
    return to + sizeof *word;
#endif
}

#endif
