/* The writer of rows of bits: the way onto the canvas for bitmaps and glyphs. */
#ifndef ST7920I_PICTURE_H
#define ST7920I_PICTURE_H

#include "../cpu/address.h"
#include "clip.h"

/* It starts out as zeros. */
typedef struct st7920i_picture {
    /* Its top left corner, and the part of it that is to be drawn. */
    int x, y;
    st7920i_box seen;
    /* Rows from the top, `stride` bytes apart. */
    st7920i_address bits, stride;
    bool leftward; /* the bytes of a row run left from the one at x, as on a mirrored canvas */
    bool lsb_first;
    bool inverted; /* its 0 bits are inked */
    /* From each byte to one that says which of its dots count; 0 if all do. */
    st7920i_address to_mask;
    /* How many dots wider than one each square of the picture is. Unless that is 0, the coordinates
     * above count squares from the origin, which is modulo 2^16, and `seen` need not be clipped. */
    uint8_t enlargement;
    int origin_x, origin_y;
} st7920i_picture;

/* Sets `seen` for a picture of 0 to 255 dots each way, or returns false if none of it shows. */
static inline bool st7920i_picture_clip(const st7920_canvas *canvas, st7920i_picture *picture,
                                        uint8_t width, uint8_t height)
{
    picture->seen = canvas->clip;
    return st7920i_range_cut(&picture->seen.y, picture->y,
                             st7920i_shifted(picture->y, height - 1)) &&
           st7920i_range_cut(&picture->seen.x, picture->x, st7920i_shifted(picture->x, width - 1));
}

/* Inks the 1 bits in `seen`, which is within the clip and not empty, and marks that box. It ignores
 * the mask. For an enlarged picture the canvas must have its turner. Leaves the picture as it was.
 */
void st7920i_picture_draw(st7920_canvas *canvas, st7920i_picture *picture);

/* The same for a picture whose coordinates are those of the panel. */
void st7920i_picture_ink(const st7920_canvas *canvas, const st7920i_picture *picture);

#endif
