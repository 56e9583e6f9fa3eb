/* The character ROMs. */
#include "model.h"

static void draw_box(uint16_t rows[16], unsigned left, unsigned width)
{
    const unsigned inner = ((1u << (width - 4)) - 1) << 2;
    const unsigned outer = ((1u << (width - 2)) - 1) << 1;
    for (unsigned y = 2; y < 14; y++) {
        const unsigned bits = y == 2 || y == 13 ? outer : outer ^ inner;
        rows[y] |= (uint16_t)(bits << (16 - left - width));
    }
}

void st7920simi_draw_rom_cell(st7920sim_rom rom, uint16_t code, uint16_t rows[16])
{
    (void)rom;
    for (unsigned y = 0; y < 16; y++) {
        rows[y] = 0;
    }
    if (code >> 8 != ' ') {
        draw_box(rows, 0, 8);
    }
    if ((code & 0xff) != ' ') {
        draw_box(rows, 8, 8);
    }
}
