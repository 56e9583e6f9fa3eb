/* Between the canvas as drawing sees it and the panel. Shapes are clipped before they are turned,
 * so every orientation gives the same dots, and no turned coordinate can overflow. */
#ifndef ST7920I_ORIENTATION_H
#define ST7920I_ORIENTATION_H

#include "clip.h"

/* On the way to the panel, x and y are swapped first, and then either is reversed. */
enum {
    ST7920I_SWAP = 1,
    ST7920I_REVERSE_X = 2,
    ST7920I_REVERSE_Y = 4
};

/* The orientation that also flips what is drawn left to right; that also turns it clockwise. */
static inline uint8_t st7920i_flipped(uint8_t orientation)
{
    return (uint8_t)(orientation ^
                     (orientation & ST7920I_SWAP ? ST7920I_REVERSE_Y : ST7920I_REVERSE_X));
}

static inline uint8_t st7920i_turned(uint8_t orientation)
{
    return st7920i_flipped(orientation) ^ ST7920I_SWAP;
}

/* The box must lie within the panel, and not be empty. */
void st7920i_box_to_panel(const st7920_canvas *canvas, st7920i_box *box);
void st7920i_box_from_panel(const st7920_canvas *canvas, st7920i_box *box);

/* The rows that are in memory, as drawing sees them. */
void st7920i_canvas_reach(const st7920_canvas *canvas, st7920i_box *box);

struct st7920i_picture;

/* What the writers need on a canvas that is turned or a picture that is enlarged. They reach it
 * through the canvas, so that a program with neither does not link it. */
typedef struct st7920i_turner {
    void (*box_to_panel)(const st7920_canvas *canvas, st7920i_box *box);
    void (*draw_picture)(st7920_canvas *canvas, struct st7920i_picture *picture);
} st7920i_turner;

#endif
