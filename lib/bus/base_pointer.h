#ifndef ST7920I_BASE_POINTER_H
#define ST7920I_BASE_POINTER_H

/* Keeps a pointer to a struct out of the AVR's X register, which has no displacement: avr-gcc
 * likes it all the same, and then spends three instructions on every member. */
#if defined(__AVR__) && defined(__GNUC__)
#define ST7920I_BASE_POINTER(pointer) __asm__("" : "+b"(pointer))
#else
#define ST7920I_BASE_POINTER(pointer) (void)(pointer)
#endif

#endif
