/* The digest's checksum: a multiply-with-carry hash of 24 bits.
 *
 * Each step divides by 256 modulo the prime 256 * MULTIPLIER - 1 = 16,200,959 and adds a byte, so
 * two pictures get the same sum only if their difference, read as one number, is a multiple of
 * that prime. For this prime, no change of up to four dots in 8 words is. Sums stay below 0xf80000.
 * Unlike a CRC it needs no table, and any CPU that multiplies is quick at it. */
#ifndef ST7920I_CHECKSUM_H
#define ST7920I_CHECKSUM_H

#include <stdint.h>

#define ST7920I_CHECKSUM_MULTIPLIER 0xf735U

/* st7920i_checksum_column adds to `sum`, which starts at 0, the word at `bytes` and those below it:
 * `lines` in all, at least 1, and `stride` bytes apart. */

#ifdef __AVR_HAVE_MUL__

__extension__ typedef __uint24 st7920i_checksum;

/* From the low, middle and high bytes of %0 to the same, through the pair %3. */
#define ST7920I_CHECKSUM_STEP(load)                                                                \
    "mul %A0,%B5\n movw %3,r0\n mul %A0,%A5\n" load "\n"                                           \
    "add %A0,%B0\n adc %A3,%C0\n adc %B3,%6\n"                                                     \
    "add %A0,r0\n adc %A3,r1\n adc %B3,%6\n"                                                       \
    "mov %B0,%A3\n mov %C0,%B3\n"

/* avr-gcc would call a 32-bit multiplication for each byte, and take three times as long. */
static inline st7920i_checksum st7920i_checksum_column(st7920i_checksum sum, const uint8_t *bytes,
                                                       uint8_t stride, uint8_t lines)
{
    uint16_t product;
    __asm__("1:" ST7920I_CHECKSUM_STEP("ld %A0,Z") ST7920I_CHECKSUM_STEP(
                "ldd %A0,Z+1") "add %A1,%4\n adc %B1,%6\n dec %2\n brne 1b\n clr __zero_reg__"
            : "+&r"(sum), "+&z"(bytes), "+&r"(lines), "=&r"(product)
            : "r"(stride), "r"(ST7920I_CHECKSUM_MULTIPLIER), "r"((uint8_t)0)
            : "memory");
    return sum;
}

#else

typedef uint32_t st7920i_checksum;

static inline st7920i_checksum st7920i_checksum_column(st7920i_checksum sum, const uint8_t *bytes,
                                                       uint8_t stride, uint8_t lines)
{
    for (uint16_t at = 0; lines != 0; lines--, at = (uint16_t)(at + stride)) {
        sum = (sum >> 8) + (sum & 0xff) * ST7920I_CHECKSUM_MULTIPLIER + bytes[at];
        sum = (sum >> 8) + (sum & 0xff) * ST7920I_CHECKSUM_MULTIPLIER + bytes[at + 1];
    }
    return sum;
}

#endif

#endif
