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

ST7920I_INLINE uint8_t reversed(uint8_t bits)
{
    bits = (uint8_t)(bits << 4 | bits >> 4);
    bits = (uint8_t)((bits & 0x33) << 2 | (bits & 0xCC) >> 2);
    return (uint8_t)((bits & 0x55) << 1 | (bits & 0xAA) >> 1);
}

ST7920I_INLINE uint8_t read_byte(st7920i_address address, bool lsb_first)
{
    const uint8_t bits = st7920i_byte(address);
    return lsb_first ? reversed(bits) : bits;
}

void st7920i_tile_read(st7920i_tile *tile, st7920i_address row, uint16_t stride, uint16_t x,
                       bool lsb_first)
{
    const uint8_t skipped = x % 8;
    const st7920i_small shifter = st7920i_bit(skipped);
    const bool straddles = (uint8_t)(skipped + tile->width) > 8;
    uint8_t *to = tile->rows;
    row += x / 8;
    for (st7920i_small rows = tile->height;; row += stride) {
        unsigned bits = st7920i_times(read_byte(row, lsb_first), shifter);
        if (straddles) {
            bits |= st7920i_times(read_byte(row + 1, lsb_first), shifter) >> 8;
        }
        *to++ = (uint8_t)bits;
        if (--rows == 0) {
            return;
        }
    }
}

/* Swaps the top right and bottom left quarters of each block of 2 * half dots a side. */
ST7920I_INLINE void swap_quarters(uint8_t *row, st7920i_small half, uint8_t right_halves)
{
    for (st7920i_small blocks = (st7920i_small)(ST7920I_TILE_SIZE / 2 / half); blocks != 0;
         blocks--, row += half) {
        for (st7920i_small pairs = half; pairs != 0; pairs--, row++) {
            const uint8_t differing = (uint8_t)((row[0] ^ row[half] >> half) & right_halves);
            row[0] ^= differing;
            row[half] = (uint8_t)(row[half] ^ differing << half);
        }
    }
}

static void transpose(st7920i_tile *tile)
{
    const uint8_t height = tile->height;
    for (st7920i_small y = height; y < ST7920I_TILE_SIZE; y++) {
        tile->rows[y] = 0;
    }
    tile->height = tile->width;
    tile->width = height;
    swap_quarters(tile->rows, 4, 0x0F);
    swap_quarters(tile->rows, 2, 0x33);
    swap_quarters(tile->rows, 1, 0x55);
}

static void reverse_rows(st7920i_tile *tile)
{
    for (uint8_t *top = tile->rows, *bottom = top + tile->height - 1; top < bottom;
         top++, bottom--) {
        const uint8_t bits = *top;
        *top = *bottom;
        *bottom = bits;
    }
}

static void reverse_columns(st7920i_tile *tile)
{
    const st7920i_small shifter = st7920i_bit((st7920i_small)(8 - tile->width));
    uint8_t *row = tile->rows;
    st7920i_small rows = tile->height;
    do {
        *row = (uint8_t)st7920i_times(reversed(*row), shifter);
        row++;
    } while (--rows != 0);
}

void st7920i_tile_turn(st7920i_tile *tile, uint8_t orientation)
{
    if (orientation & ST7920I_SWAP) {
        /* The columns are still rows, which are quicker to reverse. */
        if (orientation & ST7920I_REVERSE_X) {
            reverse_rows(tile);
        }
        transpose(tile);
    } else if (orientation & ST7920I_REVERSE_X) {
        reverse_columns(tile);
    }
    if (orientation & ST7920I_REVERSE_Y) {
        reverse_rows(tile);
    }
}

void st7920i_tile_draw(st7920_canvas *canvas, int16_t x, int16_t y, const st7920i_tile *tile,
                       bool opaque)
{
    const st7920i_image image = {
        st7920i_ram_address(tile->rows), x, y, 1, tile->width, tile->height, opaque};
    st7920i_blit(canvas, &image);
}
