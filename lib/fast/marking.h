/* Marking apart from drawing. A mark covers eight rows, so this takes a few writes in all, and
 * leaves the loops that draw with fewer things to keep in registers. */
#ifndef ST7920I_FAST_MARKING_H
#define ST7920I_FAST_MARKING_H

#include "../cpu/words.h"
#include "panel.h"

/* Marks the `first` word and `more` after it, in rows of the panel that are in memory. */
ST7920I_ALWAYS_INLINE void st7920i_mark_words(const st7920_canvas *canvas, st7920i_u8 first,
                                              st7920i_u8 more, st7920i_u8 top, st7920i_u8 bottom)
{
    const st7920i_u8 line = (st7920i_u8)(top - canvas->band_top);
    const st7920i_u8 last = (st7920i_u8)(bottom - canvas->band_top);
    const st7920i_u8 last_group = last / ST7920I_GROUP_ROWS;
    const st7920i_u8 fold_group = canvas->fold_row / ST7920I_GROUP_ROWS;
    const st7920i_u8 words = canvas->stride / 2;
    st7920i_u8 group = line / ST7920I_GROUP_ROWS;
    st7920i_u8 offset = (st7920i_u8)(group * words + first);
    if (group >= fold_group) {
        offset = (st7920i_u8)(offset - ST7920I_FOLD_MARKS);
    }
    uint8_t *marks = canvas->marks + offset;
    st7920i_u8 rows = (st7920i_u8)-st7920i_low_bit(line);
    while (group != last_group) {
        st7920i_set_in_bytes(marks, more, rows);
        rows = UINT8_MAX;
        marks += words;
        if (++group == fold_group) {
            marks -= ST7920I_FOLD_MARKS;
        }
    }
    st7920i_set_in_bytes(marks, more, rows & (st7920i_u8)(2 * st7920i_low_bit(last) - 1));
}

/* The same for the word that holds x, and for those from `left` to `right`. */
void st7920i_mark_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                         st7920i_u8 bottom);
void st7920i_mark_box(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                      st7920i_u8 right, st7920i_u8 bottom);

#endif
