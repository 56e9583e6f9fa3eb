/* strip.h for AVR. FMUL shifts a byte by any distance in two cycles, and ELPM reads all of flash;
 * the compiler uses neither. */
#ifndef ST7920I_STRIP_AVR_H
#define ST7920I_STRIP_AVR_H

/* clang-format off */
#ifdef __AVR_HAVE_ELPM__
#define ST7920I_READ_FLASH "out __RAMPZ__,%[bank]\n elpm %[bits],Z\n"
#define ST7920I_CARRY_BANK "adc %[bank],__zero_reg__\n"
#else
#define ST7920I_READ_FLASH "lpm %[bits],Z\n"
#define ST7920I_CARRY_BANK
#endif

/* One loop: Z reads the source and X points at the right byte of a pair, which `apply` rewrites
 * from r0 before it does the left from r1. The T flag says that the source is in RAM. */
#define ST7920I_STRIP_LOOP(top, ram, read, apply)                                                  \
    ram ":  ld %[bits],Z\n"                                                                        \
    "       rjmp " read "f\n"                                                                      \
    top ":  brts " ram "b\n"                                                                       \
            ST7920I_READ_FLASH                                                                     \
    read ": " apply                                                                                \
    "       sbrs %[ink],7\n"                                                                       \
    "       st X,%[bits]\n"                                                                        \
    "       clr __zero_reg__\n"                                                                    \
    "       add r26,%[stride]\n"                                                                   \
    "       adc r27,__zero_reg__\n"                                                                \
    "       add r30,%A[source_stride]\n"                                                           \
    "       adc r31,%B[source_stride]\n"                                                           \
            ST7920I_CARRY_BANK                                                                     \
    "       dec %[rows]\n"                                                                         \
    "       brne " top "b\n"

ST7920I_INLINE void st7920i_ink_strip(const st7920i_strip *strip)
{
    /* The left byte is not stored if it is off the left edge, which bit 7 of `ink` says. */
    const uint8_t ink = (uint8_t)(strip->ink | ((uint8_t)((unsigned)strip->x >> 8) & 0x80));
    uint8_t *target = strip->row_dots + (strip->x < 0 ? 0 : (uint8_t)((uint8_t)strip->x / 8 + 1));
    uint16_t source = (uint16_t)strip->source;
    uint8_t bank = (uint8_t)(strip->source >> 16);
    uint8_t rows = strip->rows;
    uint8_t later = strip->rows_past_fold;
    uint8_t bits;
    uint16_t cover;
    __asm__ volatile(
        "       bst %[bank],7\n"
        "0:     fmul %[columns],%[shifter]\n"
        "       movw %[cover],r0\n"
        "       sbrc %[ink],2\n"
        "       rjmp 4f\n"
        "       clr %A[cover]\n"
        "       clr %B[cover]\n"
        "       sbrc %[ink],1\n" /* XOR is the opaque loop with nothing covered */
        "       rjmp 4f\n"
        "       rjmp 1f\n"
        ST7920I_STRIP_LOOP("1", "2", "3",
        "       and %[bits],%[columns]\n"
        "       fmul %[bits],%[shifter]\n"
        "       ld %[bits],X\n"
        "       or %[bits],r0\n"
        "       sbrc %[ink],0\n"
        "       eor %[bits],r0\n"
        "       st X,%[bits]\n"
        "       ld %[bits],-X\n"
        "       or %[bits],r1\n"
        "       sbrc %[ink],0\n"
        "       eor %[bits],r1\n")
        "       rjmp 7f\n"
        ST7920I_STRIP_LOOP("4", "5", "6",
        "       eor %[bits],%[invert]\n"
        "       and %[bits],%[columns]\n"
        "       fmul %[bits],%[shifter]\n"
        "       ld %[bits],X\n"
        "       or %[bits],%A[cover]\n"
        "       eor %[bits],r0\n"
        "       st X,%[bits]\n"
        "       ld %[bits],-X\n"
        "       or %[bits],%B[cover]\n"
        "       eor %[bits],r1\n")
        "7:     subi r26,lo8(%[fold])\n"
        "       sbci r27,hi8(%[fold])\n"
        "       mov %[rows],%[later]\n"
        "       clr %[later]\n"
        "       cpse %[rows],__zero_reg__\n"
        "       rjmp 0b\n"
        : "+x"(target), "+z"(source), [bank] "+r"(bank), [rows] "+r"(rows), [later] "+r"(later),
          [bits] "=&a"(bits), [cover] "=&r"(cover)
        : [columns] "a"(strip->columns), [shifter] "a"(st7920i_dot_bit((uint8_t)strip->x)),
          [invert] "r"((uint8_t)(strip->ink == ST7920I_OPAQUE_SET ? 0xFF : 0)), [ink] "r"(ink),
          [stride] "r"((uint8_t)(strip->stride + 1)), [source_stride] "r"(strip->source_stride),
          [fold] "n"(ST7920I_FOLD_BYTES)
        : "memory");
}
/* clang-format on */

#endif
