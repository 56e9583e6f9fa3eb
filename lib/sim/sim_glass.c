/* From RAM and modes to dots. A chip scans 32 rows of 256 dots, and the panel's wiring says
 * where those land. */
#include <string.h>

#include "model.h"

static bool is_folded(const st7920sim *sim)
{
    return sim->config.height == 64 && sim->unit_count == 1;
}

uint16_t st7920simi_visible_words(const st7920sim *sim)
{
    const unsigned words = is_folded(sim) ? 16 : (sim->config.width + 15u) / 16;
    return (uint16_t)((1ul << words) - 1);
}

static void draw_cell(const sim_unit *unit, unsigned address, uint16_t rows[16])
{
    const st7920sim_chip *chip = &unit->chip;
    const uint16_t code = chip->ddram[address];
    if (code < 0x10) {
        memcpy(rows, &chip->cgram[(code >> 1 & 3) * 16], 16 * sizeof *rows);
    } else {
        st7920simi_draw_rom_cell(unit->sim->config.rom, code, rows);
    }
    const bool at_cursor = address == chip->address % 64u;
    if (at_cursor && chip->cursor) {
        rows[15] = 0xffff;
    }
    if ((at_cursor && chip->blink) != (chip->reversed >> address / 16 & 1)) {
        for (unsigned y = 0; y < 16; y++) {
            rows[y] ^= 0xffff;
        }
    }
}

/* One column of words, 32 rows high. */
static void scan_column(const sim_unit *unit, unsigned column, uint16_t words[32])
{
    const st7920sim_chip *chip = &unit->chip;
    uint16_t cell[16];
    for (unsigned y = 0; y < 32; y++) {
        const unsigned row = (y + chip->scroll) % 64;
        if (y == 0 || row % 16 == 0) {
            draw_cell(unit, row / 16 * 16 + (column + chip->shift) % 16, cell);
        }
        words[y] = cell[row % 16] ^ (chip->graphics ? chip->gdram[row][column] : 0);
    }
}

static void place_column(st7920sim *sim, unsigned left, unsigned top, const uint16_t words[32])
{
    const unsigned width = sim->config.width;
    for (unsigned y = 0; y < 32; y++) {
        for (unsigned bit = 0; bit < 16 && left + bit < width; bit++) {
            sim->dots[(top + y) * width + left + bit] = words[y] >> (15 - bit) & 1;
        }
    }
}

const st7920sim_picture *st7920sim_get_glass(st7920sim *sim)
{
    sim->glass = (st7920sim_picture){sim->config.width, sim->config.height, sim->dots};
    memset(sim->dots, 0, (size_t)sim->glass.width * sim->glass.height);
    for (unsigned i = 0; sim->powered && i < sim->unit_count; i++) {
        const st7920sim_chip *chip = &sim->units[i].chip;
        if (!chip->display_on || chip->standby || chip->asleep) {
            continue;
        }
        for (unsigned column = 0; st7920simi_visible_words(sim) >> column != 0; column++) {
            uint16_t words[32];
            scan_column(&sim->units[i], column, words);
            if (is_folded(sim)) {
                place_column(sim, column % 8 * 16, column / 8 * 32, words);
            } else {
                place_column(sim, column * 16, i * 32, words);
            }
        }
    }
    return &sim->glass;
}
