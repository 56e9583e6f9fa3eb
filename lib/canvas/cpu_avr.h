/* cpu.h for AVR, which works on bytes and shifts one place at a time. */
#ifndef ST7920I_CPU_AVR_H
#define ST7920I_CPU_AVR_H

#if defined(__AVR_HAVE_MUL__) && !defined(__AVR_XMEGA__) && defined(__OPTIMIZE__)
#define ST7920I_AVR_ASSEMBLY
#endif

typedef uint8_t st7920i_lane;
typedef uint16_t st7920i_pair;
typedef uint8_t st7920i_mark;
typedef uint8_t st7920i_small;

/* Each of these picks by the low three bits of n, in seven cycles. */
#define ST7920I_PICK(result, n, start, two_along, one_along)                                       \
    __asm__("ldi %0," start "\n sbrc %1,1\n ldi %0," two_along "\n"                                \
            "sbrc %1,0\n " one_along " %0\n sbrc %1,2\n swap %0"                                   \
            : "=&d"(result)                                                                        \
            : "r"(n))

ST7920I_INLINE st7920i_small st7920i_bit(st7920i_small n)
{
    uint8_t bit;
    ST7920I_PICK(bit, n, "0x01", "0x04", "lsl");
    return bit;
}

ST7920I_INLINE st7920i_small st7920i_dot_bit(st7920i_small x)
{
    uint8_t bit;
    ST7920I_PICK(bit, x, "0x80", "0x20", "lsr");
    return bit;
}

/* The compiler would make a shift loop of a power of two. */
ST7920I_INLINE unsigned st7920i_times(st7920i_small a, st7920i_small b)
{
    ST7920I_KEEP(b);
    return (unsigned)a * b;
}

ST7920I_INLINE st7920i_mark st7920i_row_bit(st7920i_small row)
{
    return st7920i_bit(row);
}

/* For an ink that is not a constant: four cycles and no branch. CLEAR sets, then flips. */
#define ST7920I_INKED(old, dots, ink)                                                              \
    if (!__builtin_constant_p(ink)) {                                                              \
        __asm__("sbrs %2,1\n or %0,%1\n cpse %2,__zero_reg__\n eor %0,%1"                          \
                : "+&r"(old)                                                                       \
                : "r"(dots), "r"(ink));                                                            \
        return old;                                                                                \
    }

ST7920I_INLINE st7920i_lane st7920i_swapped(st7920i_lane dots)
{
    return dots;
}

ST7920I_INLINE void st7920i_split(st7920i_pair dots, st7920i_small lanes[2])
{
    lanes[0] = (uint8_t)(dots >> 8);
    lanes[1] = (uint8_t)dots;
}

ST7920I_INLINE st7920i_small st7920i_lane_from(st7920i_small x)
{
    return (uint8_t)((uint8_t)(st7920i_dot_bit(x) << 1) - 1);
}

ST7920I_INLINE st7920i_small st7920i_lane_to(st7920i_small x)
{
    return (uint8_t)-st7920i_dot_bit(x);
}

ST7920I_INLINE unsigned st7920i_leftmost(st7920i_small count)
{
    const uint8_t last = st7920i_lane_to((uint8_t)(count - 1));
    return count > 8 ? 0xFF00U | last : (unsigned)last << 8;
}

#endif
