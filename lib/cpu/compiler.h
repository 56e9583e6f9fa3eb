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

/* For a local that a loop seldom needs. Thumb-1 has eight handy registers, and at -Os gcc shares
 * them out with no regard to how often each value is used; this keeps one on the stack. */
#if defined(__thumb__) && !defined(__thumb2__)
#define ST7920I_COLD volatile
#else
#define ST7920I_COLD
#endif

/* avr-gcc often keeps a struct pointer in X, which has no offset addressing, and then spends three
 * instructions on every member. These ask for Y or Z; and for Z, which need not be saved. */
#ifdef __AVR__
#define ST7920I_POINTER_IN(registers, pointer) __asm__("" : registers(pointer))
#else
#define ST7920I_POINTER_IN(registers, pointer) (void)(pointer)
#endif
#define ST7920I_STRUCT_POINTER(pointer) ST7920I_POINTER_IN("+b", pointer)
#define ST7920I_LEAF_POINTER(pointer) ST7920I_POINTER_IN("+z", pointer)

/* Hides all that the compiler knows about a value. */
#ifdef __GNUC__
#define ST7920I_HIDE(value) __asm__("" : "+r"(value))
#else
#define ST7920I_HIDE(value) (void)(value)
#endif

/* A build for size compiles a kernel once, where one for speed has a copy for each case.
 *
 * Its register allocator also needs help. It does better with small functions, so a HOT one stays
 * out of line. KEEP makes it have a value in one register there and then, where it would keep
 * others alive to work the value out later, or keep both the old value and the new. */
#if defined(__OPTIMIZE_SIZE__) || defined(__AVR__)
#define ST7920I_FOR_SIZE 1
#define ST7920I_HOT static ST7920I_NOINLINE
#define ST7920I_KEEP(value) ST7920I_HIDE(value)
#else
#define ST7920I_FOR_SIZE 0
#define ST7920I_HOT ST7920I_INLINE
#define ST7920I_KEEP(value) (void)(value)
#endif

#endif
