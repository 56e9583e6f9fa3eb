/* A piece of a picture in RAM, small enough for the stack. Whatever must be changed on its way
 * to the canvas (turned, masked, read from storage) travels a tile at a time. */
#ifndef ST7920I_TILE_H
#define ST7920I_TILE_H

#include "../cpu/address.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_TILE_SIZE = 8
};

/* An orientation swaps x with y first, and then reverses either. */
enum {
    ST7920I_SWAP = 1,
    ST7920I_REVERSE_X = 2,
    ST7920I_REVERSE_Y = 4
};

typedef struct st7920i_tile {
    uint8_t rows[ST7920I_TILE_SIZE]; /* bit 7 leftmost; bits outside the size mean nothing */
    uint8_t width, height;           /* 1 to ST7920I_TILE_SIZE */
} st7920i_tile;

/* The orientation that flips left to right if `mirrored`, then turns clockwise. */
uint8_t st7920i_orientation(st7920_rotation rotation, bool mirrored);

/* The side of the tile that starts a stretch of `dots` dots. */
ST7920I_INLINE uint8_t st7920i_tile_extent(int dots)
{
    return (uint8_t)(dots < ST7920I_TILE_SIZE ? dots : ST7920I_TILE_SIZE);
}

/* Fills a tile, whose size is set, from column x of the picture rows that start at `row`. */
void st7920i_tile_read(st7920i_tile *tile, st7920i_address row, uint16_t stride, uint16_t x,
                       bool lsb_first);

void st7920i_tile_turn(st7920i_tile *tile, uint8_t orientation);

/* Clips, orients and draws a tile in the ink of the canvas. */
void st7920i_tile_draw(st7920_canvas *canvas, int16_t x, int16_t y, const st7920i_tile *tile,
                       bool opaque);

#endif
