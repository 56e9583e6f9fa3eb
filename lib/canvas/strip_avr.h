/* strip.h for AVR. FMUL shifts a byte by any distance in two cycles, and ELPM reads all of flash;
 * the compiler uses neither. */
#ifndef ST7920I_STRIP_AVR_H
#define ST7920I_STRIP_AVR_H

#define ST7920I_STRIP_BITS 16

#ifdef __AVR_HAVE_ELPM__
#define ST7920I_FAR_FLASH 1
#else
#define ST7920I_FAR_FLASH 0
#endif

/* clang-format off */
/* Loads the wanted dots of a source byte. */
#define ST7920I_READ_BITS(to, from, columns)                                                       \
    ".if %[ram]\n       ld " to "," from "\n"                                                      \
    ".elseif %[far]\n   elpm " to "," from "\n"                                                    \
    ".else\n            lpm " to "," from "\n .endif\n"                                            \
    ".if %[ink] == 3\n  eor " to ",%[invert]\n .endif\n"                                           \
    "                   and " to "," columns "\n"

/* CLEAR sets and then flips; so does the opaque ink, 3, but it sets all that it covers. */
#define ST7920I_INK_BITS(byte, dots, cover)                                                        \
    ".if %[ink] == 3\n  or " byte "," cover "\n .endif\n"                                          \
    ".if %[ink] <= 1\n  or " byte "," dots "\n .endif\n"                                           \
    ".if %[ink] >= 1\n  eor " byte "," dots "\n .endif\n"

/* Z reads the source, with its top byte in RAMPZ. X goes through three bytes of the target from
 * right to left. T is set if the strip is two bytes wide. */
ST7920I_INLINE void st7920i_ink_bytes(st7920i_strip strip, uint16_t source, uint8_t shifter,
                                      bool in_ram, st7920i_small ink)
{
    const bool opaque = ink == ST7920I_INK_OPAQUE;
    const uint8_t invert = opaque && strip.ink == ST7920_INK_SET ? 0xFF : 0;
    const uint16_t columns = strip.columns;
    const uint16_t left_cover = opaque ? st7920i_times((uint8_t)(columns >> 8), shifter) * 2 : 0;
    const uint16_t right_cover = opaque ? st7920i_times((uint8_t)columns, shifter) * 2 : 0;
    const uint8_t back = (uint8_t)-(strip.stride + 2);
    const uint16_t onward = strip.source_stride - 1;
    for (;; strip.rows = strip.later, strip.later = 0) {
        uint8_t a, b;
        __asm__ volatile(
            "                   bst %A[columns],7\n"
            "1:\n"              ST7920I_READ_BITS("%[a]", "Z+", "%B[columns]")
            "                   clr %[b]\n"
            "                   brtc 2f\n"
                                ST7920I_READ_BITS("%[b]", "Z", "%A[columns]")
            "                   fmul %[b],%[shifter]\n"
            "                   ld %[b],X\n"
                                ST7920I_INK_BITS("%[b]", "r0", "%[right_cover]")
            "                   st X,%[b]\n"
            "                   mov %[b],r1\n"
            "2:                 fmul %[a],%[shifter]\n"
            "                   or r0,%[b]\n"
            "                   ld %[a],-X\n"
                                ST7920I_INK_BITS("%[a]", "r0", "%A[cover]")
            "                   st X,%[a]\n"
            "                   ld %[a],-X\n"
                                ST7920I_INK_BITS("%[a]", "r1", "%B[cover]")
            "                   sbrs %[x_high],7\n" /* the left byte may be off the edge */
            "                   st X,%[a]\n"
            "                   sub r26,%[back]\n"
            "                   sbci r27,0xFF\n"
            "                   add r30,%A[onward]\n"
            "                   adc r31,%B[onward]\n"
            ".if %[far]\n       brcc 3f\n  in r0,__RAMPZ__\n  inc r0\n  out __RAMPZ__,r0\n .endif\n"
            "3:                 dec %[rows]\n"
            "                   brne 1b\n"
            "                   clr __zero_reg__\n"
            : "+x"(strip.target), "+z"(source), [rows] "+r"(strip.rows), [a] "=&a"(a), [b] "=&a"(b)
            : [columns] "r"(columns), [shifter] "a"(shifter), [back] "r"(back),
              [x_high] "r"((uint8_t)((unsigned)strip.x >> 8)), [onward] "r"(onward),
              [cover] "rn"(left_cover | right_cover >> 8), [right_cover] "rn"((uint8_t)right_cover),
              [invert] "rn"(invert),
              [ink] "n"(ink), [ram] "n"(in_ram), [far] "n"(ST7920I_FAR_FLASH && !in_ram)
            : "memory");
        if (strip.later == 0) {
            return;
        }
        strip.target -= strip.fold;
    }
}
/* clang-format on */

ST7920I_INLINE void st7920i_ink_strip(st7920i_strip strip, bool in_ram, bool opaque)
{
    const uint16_t source = in_ram ? (uint16_t)strip.source : st7920i_read_from(strip.source);
    uint8_t x = (uint8_t)strip.x;
    ST7920I_KEEP(x);
    const uint8_t shifter = st7920i_dot_bit(x);
    strip.target += (uint8_t)(strip.x < 0 ? 1 : x / 8 + 2);
    if (opaque) {
        st7920i_ink_bytes(strip, source, shifter, in_ram, ST7920I_INK_OPAQUE);
    } else {
        ST7920I_FOR_EACH_INK(strip.ink, st7920i_ink_bytes, strip, source, shifter, in_ram);
    }
}

#endif
