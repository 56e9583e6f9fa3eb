/* Hints to the compiler, for lib/cpu and lib/fast alone. Without them the code is the same, but
 * slower. */
#ifndef ST7920I_HINTS_H
#define ST7920I_HINTS_H

#include <stdint.h>

/* At -Os a compiler keeps even one-line functions out of line, and merges a loop into its caller,
 * where it runs out of registers. A debug build gets neither hint. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ST7920I_ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define ST7920I_NEVER_INLINE __attribute__((noinline))
#else
#define ST7920I_ALWAYS_INLINE static inline
#define ST7920I_NEVER_INLINE
#endif

/* The same pointer to a struct. AVR reaches members cheaply through two of its three pointer
 * registers, and avr-gcc is apt to choose the third. */
ST7920I_ALWAYS_INLINE const void *st7920i_as_base(const void *pointer)
{
#if defined(__AVR__) && defined(__OPTIMIZE__)
    __asm__("" : "+b"(pointer));
#endif
    return pointer;
}

/* The same pointer, but the compiler cannot see where a loop takes it. So it neither works that out
 * again afterwards, nor calls memset for a few stores. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_unforeseen(uint8_t *pointer)
{
#ifdef __GNUC__
    __asm__("" : "+r"(pointer));
#endif
    return pointer;
}

#endif
