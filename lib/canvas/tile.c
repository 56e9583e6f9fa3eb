#include "tile.h"

#include "blit.h"

uint8_t st7920i_orientation(st7920_rotation rotation, bool mirrored)
{
    const unsigned turns = (unsigned)rotation % 4;
    unsigned orientation = turns % 2 != 0 ? ST7920I_SWAP | ST7920I_REVERSE_X : 0;
    if (turns >= 2) {
        orientation ^= ST7920I_REVERSE_X | ST7920I_REVERSE_Y;
    }
    if (mirrored) {
        orientation ^= turns % 2 != 0 ? ST7920I_REVERSE_Y : ST7920I_REVERSE_X;
    }
    return (uint8_t)orientation;
}

uint8_t st7920i_reverse_bits(uint8_t bits)
{
    bits = (uint8_t)(bits << 4 | bits >> 4);
    bits = (uint8_t)((bits & 0x33) << 2 | (bits & 0xCC) >> 2);
    return (uint8_t)((bits & 0x55) << 1 | (bits & 0xAA) >> 1);
}

static uint8_t read_byte(st7920i_address address, bool lsb_first)
{
    const uint8_t bits = st7920i_byte(address);
    return lsb_first ? st7920i_reverse_bits(bits) : bits;
}

void st7920i_tile_read(st7920i_tile *tile, st7920i_address row, uint16_t stride, uint16_t x,
                       bool lsb_first)
{
    const uint8_t skipped = x % 8;
    const uint8_t shifter = (uint8_t)st7920i_bit(skipped);
    const bool straddles = skipped + tile->width > 8;
    row += x / 8;
    for (uint8_t y = 0;; row += stride) {
        uint8_t bits = (uint8_t)(read_byte(row, lsb_first) * shifter);
        if (straddles) {
            bits |= (uint8_t)(read_byte(row + 1, lsb_first) * shifter >> 8);
        }
        tile->rows[y] = bits;
        if (++y == tile->height) {
            return;
        }
    }
}

static void transpose(st7920i_tile *tile)
{
    const st7920i_tile source = *tile;
    tile->width = source.height;
    tile->height = source.width;
    uint8_t source_column = 0x80;
    for (uint8_t y = 0; y < tile->height; y++, source_column >>= 1) {
        uint8_t bits = 0;
        for (uint8_t x = tile->width; x-- != 0;) {
            bits >>= 1;
            if (source.rows[x] & source_column) {
                bits |= 0x80;
            }
        }
        tile->rows[y] = bits;
    }
}

void st7920i_tile_turn(st7920i_tile *tile, uint8_t orientation)
{
    if (orientation & ST7920I_SWAP) {
        transpose(tile);
    }
    if (orientation & ST7920I_REVERSE_X) {
        const uint8_t shifter = (uint8_t)st7920i_bit((st7920i_small)(8 - tile->width));
        for (uint8_t y = 0; y < tile->height; y++) {
            tile->rows[y] = (uint8_t)(st7920i_reverse_bits(tile->rows[y]) * shifter);
        }
    }
    if (orientation & ST7920I_REVERSE_Y) {
        for (uint8_t top = 0, bottom = (uint8_t)(tile->height - 1); top < bottom; top++, bottom--) {
            const uint8_t bits = tile->rows[top];
            tile->rows[top] = tile->rows[bottom];
            tile->rows[bottom] = bits;
        }
    }
}

void st7920i_tile_draw(st7920_canvas *canvas, int16_t x, int16_t y, const st7920i_tile *tile,
                       bool opaque)
{
    const st7920i_image image = {
        st7920i_ram_address(tile->rows), x, y, 1, tile->width, tile->height, opaque};
    st7920i_blit(canvas, &image);
}
