/* Choosing the scroll address at which to show a picture. */
#ifndef ST7920I_SCROLL_SEARCH_H
#define ST7920I_SCROLL_SEARCH_H

#include "shadow.h"
#include "st7920gfx/scroll.h"

/* The row of a scrolling shadow in which a line shows at an address. */
static inline uint8_t st7920i_scrolled_row(uint8_t line, uint8_t address)
{
    const uint8_t chip = line / ST7920I_CHIP_ROWS;
    const uint8_t row = (uint8_t)(line % ST7920I_CHIP_ROWS + address) % ST7920I_GDRAM_ROWS;
    return (uint8_t)(chip * ST7920I_GDRAM_ROWS + row);
}

/* Sets `target`, given that the chip is at `origin`. Returns false if it shows the picture. */
bool st7920i_scroll_choose(st7920_scroll *scroll, const st7920_canvas *canvas,
                           const st7920_timing *timing);

#endif
