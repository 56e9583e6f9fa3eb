/* Which of the two builds this is. ST7920_SMALL leaves lib/fast out; the dots are the same. */
#ifndef ST7920I_BUILD_H
#define ST7920I_BUILD_H

#ifdef __AVR__
#include <avr/io.h>
#endif

#ifndef ST7920_SMALL
#if defined(__AVR__) && FLASHEND <= 0x7FFF
#define ST7920_SMALL 1
#else
#define ST7920_SMALL 0
#endif
#endif

#endif
