/* Hints to the compiler. Without them the code is the same, but slower. */
#ifndef ST7920I_COMPILER_H
#define ST7920I_COMPILER_H

/* At -Os a compiler keeps even one-line functions out of line, and merges a rare path into a hot
 * one, whose every call then pays for the registers. */
#ifdef __GNUC__
#define ST7920I_INLINE static inline __attribute__((always_inline, unused))
#define ST7920I_NOINLINE __attribute__((noinline))
#define ST7920I_MAY_ALIAS __attribute__((may_alias))
#else
#define ST7920I_INLINE static inline
#define ST7920I_NOINLINE
#define ST7920I_MAY_ALIAS
#endif

/* Inline, except in a build for size, whose register allocator does better with small functions. */
#ifdef __OPTIMIZE_SIZE__
#define ST7920I_HOT static ST7920I_NOINLINE
#else
#define ST7920I_HOT ST7920I_INLINE
#endif

/* avr-gcc often keeps a struct pointer in X, which has no offset addressing, and then spends three
 * instructions on every member. This asks for Y or Z. */
#ifdef __AVR__
#define ST7920I_STRUCT_POINTER(pointer) __asm__("" : "+b"(pointer))
#else
#define ST7920I_STRUCT_POINTER(pointer) (void)(pointer)
#endif

/* Hides how a value came about, so that the compiler uses the register that has it and does not
 * keep others alive to work it out again. */
#ifdef __GNUC__
#define ST7920I_KEEP(value) __asm__("" : "+r"(value))
#else
#define ST7920I_KEEP(value) (void)(value)
#endif

#endif
