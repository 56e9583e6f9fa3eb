/* How a character behaves at the end of a line: a small part of Unicode's line breaking rules. */
#ifndef ST7920I_BREAK_CLASS_H
#define ST7920I_BREAK_CLASS_H

#include <stdint.h>

/* A class is a set of these. A letter has none. */
enum {
    ST7920I_SPACE = 1,
    ST7920I_OPENS = 2,  /* must not end a line */
    ST7920I_CLOSES = 4, /* must not start one */
    ST7920I_BINDS = 8,  /* could be either, as '"': stays with both neighbours */
    ST7920I_DASH = 16,  /* a line may end after it */
    ST7920I_DIGIT = 32,
    ST7920I_WIDE = 64 /* a line may end before it or after it */
};

uint8_t st7920i_break_class(uint32_t code);

#endif
