#include "checksum.h"

#ifdef __AVR_HAVE_MUL__

/* From the low, middle and high bytes of %0 to the same, through the pair %3. */
#define STEP(load)                                                                                 \
    "mul %A0,%B5\n movw %3,r0\n mul %A0,%A5\n" load "\n"                                           \
    "add %A0,%B0\n adc %A3,%C0\n adc %B3,%6\n"                                                     \
    "add %A0,r0\n adc %A3,r1\n adc %B3,%6\n"                                                       \
    "mov %B0,%A3\n mov %C0,%B3\n"

/* avr-gcc would call a 32-bit multiplication for each byte, and take three times as long. */
st7920i_checksum st7920i_checksum_words(const uint8_t *bytes, uint8_t stride, uint8_t count)
{
    st7920i_checksum sum = 0;
    /* Blank words leave a sum of 0 as it is, and most of a screen is blank. */
    for (; (bytes[0] | bytes[1]) == 0; bytes += stride) {
        if (--count == 0) {
            return 0;
        }
    }
    uint16_t product;
    /* clang-format off */
    __asm__("1:" STEP("ld %A0,Z") STEP("ldd %A0,Z+1")
            "add %A1,%4\n adc %B1,%6\n dec %2\n brne 1b\n clr __zero_reg__"
            : "+&r"(sum), "+&z"(bytes), "+&r"(count), "=&r"(product)
            : "r"(stride), "r"(ST7920I_CHECKSUM_MULTIPLIER), "r"((uint8_t)0)
            : "memory");
    /* clang-format on */
    return sum;
}

#else

st7920i_checksum st7920i_checksum_words(const uint8_t *bytes, uint8_t stride, uint8_t count)
{
    st7920i_checksum sum = 0;
    for (uint16_t at = 0; count != 0; count--, at = (uint16_t)(at + stride)) {
        sum = (sum >> 8) + (sum & 0xff) * ST7920I_CHECKSUM_MULTIPLIER + bytes[at];
        sum = (sum >> 8) + (sum & 0xff) * ST7920I_CHECKSUM_MULTIPLIER + bytes[at + 1];
    }
    return sum;
}

#endif
