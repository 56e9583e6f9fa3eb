/* Hints to the compiler, for lib/cpu and lib/fast alone. Without them the code is the same, but
 * slower. */
#ifndef ST7920I_HINTS_H
#define ST7920I_HINTS_H

/* At -Os a compiler keeps even one-line functions out of line, and merges a loop into its caller,
 * where it runs out of registers. FLATTEN inlines all that a function calls, but for NEVER_INLINE.
 * A debug build gets no hint. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ST7920I_ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define ST7920I_NEVER_INLINE __attribute__((noinline))
#define ST7920I_FLATTEN __attribute__((flatten))
#else
#define ST7920I_ALWAYS_INLINE static inline
#define ST7920I_NEVER_INLINE
#define ST7920I_FLATTEN
#endif

#endif
