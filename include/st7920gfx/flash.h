/* Constant data that stays in flash. Only AVR, whose flash is a separate address space, needs
 * any of this; elsewhere all three kinds of memory are plain const arrays. */
#ifndef ST7920GFX_FLASH_H
#define ST7920GFX_FLASH_H

#include <stdint.h>

/* Where a `const uint8_t *` points. */
typedef enum st7920_location {
    ST7920_IN_RAM = 0, /* an ordinary array */
    ST7920_IN_FLASH,   /* an array marked ST7920_FLASH or PROGMEM, in the first 64 KB */
    ST7920_IN_TABLE    /* the name of a table, of any size and anywhere in flash */
} st7920_location;

/* A table is what the tools generate:
 *
 *     ST7920_TABLE_BEGIN(logo_table)
 *     ST7920_TABLE_BYTES(0x3c, 0x42)
 *     ST7920_TABLE_BYTES(0x42, 0x3c)
 *     ST7920_TABLE_END
 *
 * The name is a `const uint8_t[]` with C linkage, unique in the program. Pass it on with
 * ST7920_IN_TABLE and never index it. */
#ifdef __cplusplus
#define ST7920_EXTERN extern "C"
#else
#define ST7920_EXTERN extern
#endif

#ifdef __AVR__

/* avr-gcc limits an array to 32 KB and a pointer to 64 KB, so the assembler lays the table out.
 * It goes among the code, where it pushes no PROGMEM data out of reach, and the name labels a
 * three-byte address in low flash. */
#define ST7920_FLASH __attribute__((__progmem__))
/* clang-format off */
#define ST7920_TABLE_BEGIN(name)                                                                   \
    ST7920_EXTERN const uint8_t name[];                                                            \
    __asm__(".pushsection .progmem.gcc_st7920." #name ",\"a\",@progbits\n"                         \
            ".global " #name "\n"                                                                  \
            #name ": .byte lo8(" #name ".bytes), hi8(" #name ".bytes), hh8(" #name ".bytes), 0\n"  \
            ".popsection\n"                                                                        \
            ".pushsection .text." #name ".bytes,\"a\",@progbits\n"                                 \
            #name ".bytes:\n"
#define ST7920_TABLE_BYTES(...) ".byte " #__VA_ARGS__ "\n"
#define ST7920_TABLE_END ".balign 2\n.popsection\n");
/* clang-format on */

#else

#define ST7920_FLASH
/* clang-format off */
#define ST7920_TABLE_BEGIN(name) ST7920_EXTERN const uint8_t name[]; const uint8_t name[] = {
#define ST7920_TABLE_BYTES(...) __VA_ARGS__,
#define ST7920_TABLE_END };
/* clang-format on */

#endif

#endif
