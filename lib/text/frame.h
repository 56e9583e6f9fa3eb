/* From text space to the canvas. */
#ifndef ST7920I_FRAME_H
#define ST7920I_FRAME_H

#include "../canvas/tile.h"
#include "pen.h"

typedef struct st7920i_frame {
    /* Where the origin of text space lies on the canvas, and how its axes run. */
    int32_t x, y;
    uint8_t scale, orientation;
    /* The point in text space that the calls below work from: a glyph's top left corner. */
    st7920i_length spot_x, spot_y;
    /* For drawing. The rest is the canvas's own state, from entering until leaving. */
    st7920_canvas *canvas;
    st7920i_box outer_clip;
    uint8_t outer_orientation;
} st7920i_frame;

/* The size of a rectangle on the canvas, as text in that style sees it. */
int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box);
int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box);

/* Puts the origin at the corner of `box` that is top left for the text. */
void st7920i_frame_init(st7920i_frame *frame, const st7920_text_style *style,
                        const st7920_rect *box);

/* Moves the origin by dots of the canvas, in the directions of the text. */
void st7920i_frame_move_right(st7920i_frame *frame, int32_t dots);
void st7920i_frame_move_down(st7920i_frame *frame, int32_t dots);

/* Where a rectangle at the spot lies on the canvas; cut off 16,383 dots from (0, 0). */
void st7920i_frame_place(const st7920i_frame *frame, st7920i_length width, st7920i_length height,
                         st7920_rect *placed);

/* Starts drawing, within `clip` unless that is NULL. Until the frame leaves, the canvas is upright
 * and its orientation is part of the frame's, so that no glyph is turned twice. */
void st7920i_frame_enter(st7920i_frame *frame, const st7920_rect *clip);
void st7920i_frame_leave(st7920i_frame *frame);

/* Whether any of a glyph at the spot is inside the clip. */
bool st7920i_frame_shows(const st7920i_frame *frame, const st7920i_glyph *glyph);

/* A glyph on its way a tile at a time. `across` and `down` count tiles, from 0. */
typedef struct st7920i_tiling {
    st7920i_tile tile;
    uint8_t across, down;
} st7920i_tiling;

/* Copies the glyph's current tile, or returns false after the last. */
bool st7920i_tiling_load(st7920i_tiling *tiling, const st7920i_glyph *glyph);

/* Moves on to the next tile, and the spot with it. */
void st7920i_tiling_step(st7920i_tiling *tiling, const st7920i_glyph *glyph, st7920i_frame *frame);

/* Draws at the spot, and spoils the tile. */
void st7920i_frame_draw_tile(st7920i_frame *frame, st7920i_tile *tile);

/* Draws at the spot, and spoils the spot and the position in the glyph's image. */
void st7920i_frame_draw_glyph(st7920i_frame *frame, st7920i_glyph *glyph);

/* Fills a rectangle as OPAQUE asks: in the opposite ink, or not at all under XOR. */
void st7920i_fill_background(st7920_canvas *canvas, const st7920_rect *rect);

#endif
