/* Constant data that stays in flash. Two CPUs need this: AVR, whose flash is a separate address
 * space, and the ESP8266, which copies const data to RAM and reads flash only by aligned 32-bit
 * words. Elsewhere all three kinds of memory are plain const arrays. */
#ifndef ST7920GFX_FLASH_H
#define ST7920GFX_FLASH_H

#include <stdint.h>

/* Where a `const uint8_t *` points. */
typedef enum st7920_location {
    ST7920_IN_RAM = 0, /* an ordinary array */
    ST7920_IN_FLASH,   /* an array marked ST7920_FLASH or PROGMEM; on AVR, in the first 64 KB */
    ST7920_IN_TABLE    /* the name of a table, of any size and anywhere in flash */
} st7920_location;

/* Private: a reader of run lengths in flash. */
struct st7920i_unpacker {
    const uint8_t *next;
    uint8_t rest, zeros, ones, repeats, left, dots;
    uint8_t tops[7], out[16];
};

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

/* The ESP8266's compiler has no macro of its own, but the ESP32's uses another calling convention.
 */
#if defined(ESP8266) || defined(__XTENSA_CALL0_ABI__)
/* Each array gets a section of its own, so that the linker can drop it. */
#define ST7920I_WORD_FLASH
#define ST7920I_QUOTED(number) #number
#define ST7920I_SECTION(number) ".irom.text.st7920." ST7920I_QUOTED(number)
#define ST7920_FLASH __attribute__((section(ST7920I_SECTION(__COUNTER__)), aligned(4)))
#else
#define ST7920_FLASH
#endif

/* clang-format off */
#define ST7920_TABLE_BEGIN(name)                                                                   \
    ST7920_EXTERN const uint8_t name[]; const uint8_t name[] ST7920_FLASH = {
#define ST7920_TABLE_BYTES(...) __VA_ARGS__,
#define ST7920_TABLE_END };
/* clang-format on */

#endif

#endif
