/* The two loops of run_lengths.c for AVR, for that file alone to include. Text spends much of its
 * time here, and what the compiler makes of them is twice as large and as slow. */
#ifndef ST7920I_RUN_LENGTHS_AVR_H
#define ST7920I_RUN_LENGTHS_AVR_H

#include "hints.h"

/* Leaves the bit in the carry. The 1 that ends one byte goes on top of the next. */
#define NEXT_BIT "7: lsr %[rest]\n brne 8f\n lpm %[rest],Z+\n ror %[rest]\n 8:"

/* Bits come in at the top of the number until `top` drops out; a product then moves them down. */
#define NEXT_NUMBER(number, top)                                                                   \
    "mov " number "," top "\n" NEXT_BIT "ror " number "\n brcc 7b\n"                               \
    "mul " number "," top "\n lsl r0\n rol r1\n mov " number ",r1\n"

/* `out` follows the tops, so each number goes a fixed way from its own. */
ST7920I_ALWAYS_INLINE void read_leading(st7920i_unpacker *runs)
{
    const uint8_t *tops = runs->tops + ST7920I_LEADING_TOPS;
    uint8_t count = ST7920I_LEADING_COUNT;
    uint8_t number;
    uint8_t top;
    /* clang-format off */
    __asm__ volatile(
        "1: ld %[top],X\n"
        NEXT_NUMBER("%[number]", "%[top]")
        "   adiw r26,%[way]\n st X+,%[number]\n sbiw r26,%[way]\n dec %[count]\n brne 1b\n clr r1"
        : "+z"(runs->next), [rest] "+&r"(runs->rest), "+x"(tops), [count] "+&r"(count),
          [number] "=&r"(number), [top] "=&r"(top)
        : [way] "I"(ST7920I_LEADING_COUNT)
        : "memory");
    /* clang-format on */
}

/* Does the same to each member from `next` to `dots`, in the order of the struct. */
#define FOR_STATE(before, after)                                                                   \
    before "r30" after before "r31" after before "%[rest]" after before "%[zeros]" after before    \
           "%[ones]" after before "%[repeats]" after before "%[left]" after before "%[dots]" after

ST7920I_ALWAYS_INLINE void read_rows(st7920i_unpacker *runs, uint8_t width, uint8_t count)
{
    uint8_t rest, zeros, ones, repeats, left, dots, zeros_top, ones_top, byte, more, length;
    /* clang-format off */
    __asm__ volatile(
        "   movw r26,%[runs]\n" FOR_STATE("ld ", ",X+\n")
        "   ld %[zeros_top],X+\n ld %[ones_top],X+\n adiw r26,%[to_out]\n dec %[width]\n"
        /* A row: */
        "1: mov %[more],%[width]\n mov %[length],%[width]\n andi %[length],7\n inc %[length]\n"
        /* A dot: */
        "2: subi %[left],1\n brcs 3f\n"
        "   lsl %[byte]\n sub %[byte],%[dots]\n dec %[length]\n brne 2b\n"
        "   st X+,%[byte]\n ldi %[length],8\n sub %[more],%[length]\n brcc 2b\n"
        "   dec %[count]\n brne 1b\n rjmp 5f\n"
        /* A run, and for 0s a pair: */
        "3: mov %[left],%[ones]\n com %[dots]\n brne 2b\n"
        "   sbrc %[repeats],0\n rjmp 4f\n"
        NEXT_NUMBER("%[zeros]", "%[zeros_top]")
        NEXT_NUMBER("%[ones]", "%[ones_top]")
        "4:" NEXT_BIT "sbc %[repeats],%[repeats]\n mov %[left],%[zeros]\n rjmp 2b\n"
        "5: clr r1\n movw r26,%[runs]\n" FOR_STATE("st X+,", "\n")
        : [width] "+&r"(width), [count] "+&r"(count), [rest] "=&r"(rest), [zeros] "=&r"(zeros),
          [ones] "=&r"(ones), [repeats] "=&r"(repeats), [left] "=&d"(left), [dots] "=&r"(dots),
          [zeros_top] "=&r"(zeros_top), [ones_top] "=&r"(ones_top), [byte] "=&r"(byte),
          [more] "=&r"(more), [length] "=&d"(length)
        : [runs] "r"(runs), [to_out] "I"(ST7920I_LEADING_COUNT)
        : "r26", "r27", "r30", "r31", "memory");
    /* clang-format on */
}

#endif
