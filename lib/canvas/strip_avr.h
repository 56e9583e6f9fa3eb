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

void st7920i_ink_strip(const st7920i_strips *strips, st7920i_address source, uint8_t *row_dots,
                       int x)
{
    ST7920I_STRUCT_POINTER(strips);
    uint8_t ink = strips->ink;
    uint8_t rows = strips->rows;
    const uint8_t columns = strips->columns;
    const uint8_t stride = (uint8_t)(strips->stride + 1);
    const unsigned source_stride = strips->source_stride;
    if (x < 0) {
        ink |= 0x80; /* the left byte is off the edge, and is not stored */
    } else {
        row_dots += (uint8_t)((uint8_t)x / 8 + 1);
    }
    uint16_t address = (uint16_t)source;
    uint8_t bank = (uint8_t)(source >> 16);
    uint8_t bits;
    uint16_t cover;
    __asm__ volatile(
        "       bst %[bank],7\n"
        "       fmul %[columns],%[shifter]\n"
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
        "7:\n"
        : "+x"(row_dots), "+z"(address), [bank] "+r"(bank), [rows] "+r"(rows), [bits] "=&a"(bits),
          [cover] "=&r"(cover)
        : [columns] "a"(columns), [shifter] "a"(st7920i_dot_bit((uint8_t)x)), [ink] "r"(ink),
          [invert] "r"((uint8_t)((ink & 7) == ST7920I_OPAQUE_SET ? 0xFF : 0)), [stride] "r"(stride),
          [source_stride] "r"(source_stride)
        : "memory");
}
/* clang-format on */

#endif
