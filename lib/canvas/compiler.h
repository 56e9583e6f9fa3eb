/* Inlining hints. At -Os a compiler keeps even one-line functions out of line, and merges a rare
 * path into a hot one, whose every call then pays for the registers. */
#ifndef ST7920I_COMPILER_H
#define ST7920I_COMPILER_H

#ifdef __GNUC__
#define ST7920I_INLINE static inline __attribute__((always_inline, unused))
#define ST7920I_NOINLINE __attribute__((noinline))
#else
#define ST7920I_INLINE static inline
#define ST7920I_NOINLINE
#endif

#endif
