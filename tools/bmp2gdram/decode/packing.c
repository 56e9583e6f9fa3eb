#include "packing.h"

#include "common/diag.h"

enum {
    GDRAM_ROWS = 32,
    FOLDED_WIDTH = 128
};

bool packing_bits_go_down(packing_layout layout)
{
    return layout == PACKING_VERTICAL || layout == PACKING_COLUMNS;
}

packing_order packing_usual_order(packing_layout layout)
{
    return packing_bits_go_down(layout) ? PACKING_LSB : PACKING_MSB;
}

const char *packing_layout_name(packing_layout layout)
{
    static const char *const names[] = {"auto", "rows", "vertical", "columns", "strips", "gdram"};
    return names[layout];
}

char *packing_describe(const packing *how)
{
    static const char *const layouts[] = {"",           "by rows",   "by vertical bytes",
                                          "by columns", "by strips", "in GDRAM order"};
    return must_format("%s, bit %zu %s", layouts[how->layout],
                       how->order == PACKING_LSB ? 0 : 8 * how->unit - 1,
                       packing_bits_go_down(how->layout) ? "on top" : "leftmost");
}

static uint64_t units_for(const packing *how, int32_t dots)
{
    const uint64_t bits = how->layout == PACKING_GDRAM && how->unit == 1 ? 16 : 8 * how->unit;
    return ((uint64_t)dots + bits - 1) / bits * bits / (8 * how->unit);
}

uint64_t packing_size(const packing *how)
{
    return how->unit * (packing_bits_go_down(how->layout)
                            ? units_for(how, how->height) * (uint64_t)how->width
                            : units_for(how, how->width) * (uint64_t)how->height);
}

uint64_t packing_rows_in(const packing *how, uint64_t size)
{
    const uint64_t units = size / how->unit;
    return packing_bits_go_down(how->layout) ? units / (uint64_t)how->width * 8 * how->unit
                                             : units / units_for(how, how->width);
}

bool packing_dot(const packing *how, const uint8_t *bytes, int32_t x, int32_t y)
{
    if (how->layout == PACKING_GDRAM && how->width == FOLDED_WIDTH &&
        how->height == 2 * GDRAM_ROWS) {
        y = y % GDRAM_ROWS * 2 + y / GDRAM_ROWS;
    }
    const bool down = packing_bits_go_down(how->layout);
    const size_t bits = 8 * how->unit;
    const size_t along = (size_t)(down ? y : x);
    const size_t line = (size_t)(down ? x : y);
    const size_t lines = (size_t)(down ? how->width : how->height);
    const size_t units = (size_t)units_for(how, down ? how->height : how->width);
    const bool is_banded = how->layout == PACKING_VERTICAL || how->layout == PACKING_STRIPS;
    const size_t unit = is_banded ? along / bits * lines + line : line * units + along / bits;
    const size_t from_top = how->order == PACKING_LSB ? bits - 1 - along % bits : along % bits;
    return bytes[unit * how->unit + from_top / 8] & 0x80 >> from_top % 8;
}
