/* From text space to the canvas. */
#ifndef ST7920I_FRAME_H
#define ST7920I_FRAME_H

#include "../canvas/tile.h"
#include "pen.h"

typedef struct st7920i_frame {
    st7920_canvas *canvas;
    int32_t x, y; /* where the origin of text space lies on the canvas */
    uint8_t scale, rotation;
} st7920i_frame;

ST7920I_INLINE bool st7920i_is_sideways(uint8_t rotation)
{
    return rotation == ST7920_ROTATION_90 || rotation == ST7920_ROTATION_270;
}

/* The size of a rectangle on the canvas, as text in that style sees it. */
ST7920I_INLINE int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t width = st7920i_is_sideways((uint8_t)style->rotation) ? box->height : box->width;
    return width > 0 ? width : 0;
}

ST7920I_INLINE int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t height = st7920i_is_sideways((uint8_t)style->rotation) ? box->width : box->height;
    return height > 0 ? height : 0;
}

/* Puts the origin at the corner of `box` that is top left for the text. Leaves `canvas` alone. */
void st7920i_frame_init(st7920i_frame *frame, const st7920_text_style *style,
                        const st7920_rect *box);

/* Moves the origin by dots of the canvas, in the directions of the text. */
void st7920i_frame_move_right(st7920i_frame *frame, int32_t dots);
void st7920i_frame_move_down(st7920i_frame *frame, int32_t dots);

/* A rectangle in text space. */
typedef struct st7920i_area {
    st7920i_length x, y, width, height;
} st7920i_area;

/* Where it lies on the canvas, cut off 16,383 dots from (0, 0). */
void st7920i_frame_place(const st7920i_frame *frame, const st7920i_area *area, st7920_rect *placed);

/* Whether any of a glyph with its top left corner at (x, y) is inside the clip. */
bool st7920i_frame_shows(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                         const st7920i_glyph *glyph);

/* Spoils the tile. */
void st7920i_frame_draw_tile(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                             st7920i_tile *tile);

/* Spoils the position in the glyph's image. */
void st7920i_frame_draw_glyph(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                              st7920i_glyph *glyph);

/* Eight dots of a glyph's row from `column` on, bit 7 leftmost. Dots outside the glyph are 0. */
uint8_t st7920i_glyph_dots(const st7920i_glyph *glyph, int16_t column, int16_t row);

/* Copies the part of a glyph that starts at a row and a column inside it, a multiple of 8. */
void st7920i_glyph_tile(const st7920i_glyph *glyph, uint8_t column, uint8_t row,
                        st7920i_tile *tile);

/* Fills a rectangle as OPAQUE asks: in the opposite ink, or not at all under XOR. */
void st7920i_fill_background(st7920_canvas *canvas, const st7920_rect *rect);

/* Cuts the clip down to a rectangle. To undo it, assign the old `canvas->clip`. */
void st7920i_narrow_clip(st7920_canvas *canvas, const st7920_rect *rect);

#endif
