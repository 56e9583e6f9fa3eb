/* strip.h for AVR. FMUL shifts a byte by any distance in two cycles, and ELPM reads all of flash;
 * the compiler uses neither. */
#ifndef ST7920I_STRIP_AVR_H
#define ST7920I_STRIP_AVR_H

#ifdef __AVR_HAVE_ELPM__
#define ST7920I_FAR_FLASH 1
#else
#define ST7920I_FAR_FLASH 0
#endif

/* clang-format off */
/* Inks the byte in `bits` with the shifted dots in `dots`. */
#define ST7920I_INK_BITS(dots, cover)                                                              \
    ".if %[ink] == 3\n  or %[bits]," cover "\n .endif\n"                                           \
    ".if %[ink] <= 1\n  or %[bits]," dots "\n .endif\n"                                            \
    ".if %[ink] >= 1\n  eor %[bits]," dots "\n .endif\n"

/* Z reads the source. X points at the right byte of a pair, and then at the left. */
ST7920I_INLINE void st7920i_ink_strip(st7920i_strip strip, bool in_ram, st7920i_small ink)
{
    const uint8_t shifter = st7920i_dot_bit((uint8_t)strip.x);
    uint8_t *target = strip.row_dots;
    if (strip.x >= 0) {
        uint8_t x = (uint8_t)strip.x;
 ST7920I_KEEP(x);
 target += (uint8_t)(x / 8 + 1);
    }
    uint16_t address = (uint16_t)strip.source;
    uint8_t bank = (uint8_t)(strip.source >> 16);
    uint8_t bits;
    const uint16_t cover = (uint16_t)(ink == ST7920I_INK_OPAQUE ? (unsigned)strip.columns * shifter * 2U : 0);
    __asm__ volatile(
        "1:\n"
        ".if %[ram]\n       ld %[bits],Z\n"
        ".elseif %[far]\n   out 0x3b,%[bank]\n  elpm %[bits],Z\n"
        ".else\n            lpm %[bits],Z\n"
        ".endif\n"
        ".if %[ink] == 3\n  eor %[bits],%[invert]\n .endif\n"
        "                   and %[bits],%[columns]\n"
        "                   fmul %[bits],%[shifter]\n"
        "                   ld %[bits],X\n"
                            ST7920I_INK_BITS("r0", "%A[cover]")
        "                   st X,%[bits]\n"
        "                   ld %[bits],-X\n"
                            ST7920I_INK_BITS("r1", "%B[cover]")
        "                   sbrs %B[x],7\n" /* the left byte may be off the edge */
        "                   st X,%[bits]\n"
        "                   clr __zero_reg__\n"
        "                   add r26,%[stride]\n"
        "                   adc r27,__zero_reg__\n"
        "                   add r30,%A[source_stride]\n"
        "                   adc r31,%B[source_stride]\n"
        ".if %[far]\n       adc %[bank],__zero_reg__\n .endif\n"
        "                   dec %[rows]\n"
        "                   brne 1b\n"
        : "+x"(target), "+z"(address), [bank] "+r"(bank), [rows] "+r"(strip.rows), [bits] "=&a"(bits)
        : [columns] "r"(strip.columns), [shifter] "a"(shifter), [x] "r"(strip.x),
          [stride] "r"((uint8_t)(strip.stride + 1)), [source_stride] "r"(strip.source_stride),
          [cover] "rn"(cover), [invert] "rn"((uint8_t)(ink == ST7920I_INK_OPAQUE ? strip.invert : 0)),
          [ink] "n"(ink), [ram] "n"(in_ram), [far] "n"(ST7920I_FAR_FLASH && !in_ram)
        : "memory");
}
/* clang-format on */

#endif
