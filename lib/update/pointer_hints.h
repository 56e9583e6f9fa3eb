/* The AVR has three pointer registers, and avr-gcc often chooses badly among them. These hints
 * generate no code. */
#ifndef ST7920I_POINTER_HINTS_H
#define ST7920I_POINTER_HINTS_H

#if defined(__AVR__) && defined(__GNUC__)

/* Keeps a pointer to a struct out of X, where every member would take three instructions. */
#define ST7920I_BASE_POINTER(pointer) __asm__("" : "+b"(pointer))

/* Keeps two pointers that a loop steps in registers of their own. */
#define ST7920I_LOOP_POINTERS(a, b) __asm__("" : "+x"(a), "+z"(b))

#else

#define ST7920I_BASE_POINTER(pointer) (void)0
#define ST7920I_LOOP_POINTERS(a, b) (void)0

#endif

#endif
