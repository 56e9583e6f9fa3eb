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

#ifdef __AVR_HAVE_MUL__
__extension__ typedef __uint24 st7920i_checksum;
#else
typedef uint32_t st7920i_checksum;
#endif

/* Sums `count` words, at least 1, which lie `stride` bytes apart. */
st7920i_checksum st7920i_checksum_words(const uint8_t *bytes, uint8_t stride, uint8_t count);

#endif
