#include "strip.h"

#ifdef ST7920I_AVR_ASSEMBLY
#include "strip_avr.h"
#else

ST7920I_INLINE void ink_rows(const st7920i_strips *strips, st7920i_address source, uint8_t *target,
                             unsigned shift, st7920i_small ink)
{
    const bool opaque = ink >= ST7920I_OPAQUE_SET;
    const st7920i_small columns = strips->columns;
    const st7920i_small invert = strips->ink == ST7920I_OPAQUE_SET ? columns : 0;
    /* Where no dot of a lane's second byte is wanted, it may be past the end of the source. */
    const size_t second_byte = (uint8_t)columns != 0;
    const size_t source_stride = strips->source_stride;
    const size_t stride = strips->stride;
    st7920i_small cover[2];
    st7920i_split((st7920i_pair)((st7920i_pair)columns << shift), cover);
    for (st7920i_small rows = strips->rows;; source += source_stride, target += stride) {
        st7920i_lane *lanes = (st7920i_lane *)(void *)target;
        st7920i_small bits = st7920i_byte(source);
        if (sizeof *lanes == 2) {
            bits = (st7920i_small)(bits << 8 | st7920i_byte(source + second_byte));
        }
        bits &= columns;
        st7920i_small dots[2];
        st7920i_split((st7920i_pair)((st7920i_pair)(opaque ? bits ^ invert : bits) << shift), dots);
        /* The second lane may be the next row's or a mark; it is then written back as it was. */
        if (opaque) {
            lanes[0] = (st7920i_lane)((lanes[0] | cover[0]) ^ dots[0]);
            lanes[1] = (st7920i_lane)((lanes[1] | cover[1]) ^ dots[1]);
        } else {
            st7920i_ink_lane(&lanes[0], dots[0], ink);
            st7920i_ink_lane(&lanes[1], dots[1], ink);
        }
        if (--rows == 0) {
            return;
        }
    }
}

void st7920i_ink_strip(const st7920i_strips *strips, st7920i_address source, uint8_t *row_dots,
                       int x)
{
    /* Off the left edge, the first lane of the pair is shifted out altogether. */
    unsigned shift = (unsigned)(ST7920I_LANE_BITS - x);
    if (x >= 0) {
        shift = ST7920I_LANE_BITS - (unsigned)x % ST7920I_LANE_BITS;
        row_dots = (uint8_t *)st7920i_lane_at(row_dots, (st7920i_small)x);
    }
    if (strips->ink >= ST7920I_OPAQUE_SET) {
        ink_rows(strips, source, row_dots, shift, ST7920I_OPAQUE_SET);
    } else {
        ST7920I_FOR_EACH_INK(strips->ink, ink_rows, strips, source, row_dots, shift);
    }
}

#endif
