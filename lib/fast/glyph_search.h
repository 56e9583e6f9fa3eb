/* Finding glyphs in a table, with no call through the font's kind and no copy of the result. */
#ifndef ST7920I_FAST_GLYPH_SEARCH_H
#define ST7920I_FAST_GLYPH_SEARCH_H

#include "../cpu/address.h"
#include "../cpu/build.h"
#include "../cpu/numbers.h"

typedef struct st7920i_found_glyph {
    st7920i_address box, bits;
} st7920i_found_glyph;

/* Looks up the UTF-8 character at `text`, which is not NUL. Returns its length, or 0 if the table
 * lacks it or it is beyond U+FFFF. */
st7920i_u8 st7920i_glyph_search(st7920i_address table, const uint8_t *text,
                                st7920i_found_glyph *found);

/* The bytes in each row of a glyph. */
ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_bytes_for(st7920i_u8 width)
{
    return (st7920i_u8)((uint8_t)(width - 1) / 8U + 1);
}

#endif
