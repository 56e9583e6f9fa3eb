#include "divide.h"

#include "numbers.h"

/* Binary long division: the quotient enters at the bottom as the number leaves at the top. */
uint32_t st7920i_divide(uint32_t number, uint16_t divisor)
{
    st7920i_u8 digits = 16;
#ifdef __AVR__
    /* C has no carry, which doubles the code and the time. */
    __asm__("1: lsl %A0\n rol %B0\n rol %C0\n rol %D0\n brcs 2f\n"
            "cp %C0,%A2\n cpc %D0,%B2\n brlo 3f\n"
            "2: sub %C0,%A2\n sbc %D0,%B2\n inc %A0\n"
            "3: dec %1\n brne 1b"
            : "+&r"(number), "+&r"(digits)
            : "r"(divisor));
#else
    const uint32_t half = (uint32_t)divisor << 15;
    do {
        number = number >= half ? (number - half) * 2 + 1 : number * 2;
    } while (--digits != 0);
#endif
    return number;
}
