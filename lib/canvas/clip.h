/* Boxes on the canvas, and cutting coordinates to them with no overflow in a 16-bit int. */
#ifndef ST7920I_CLIP_H
#define ST7920I_CLIP_H

#include "../cpu/numbers.h"
#include "st7920gfx/canvas.h"

/* Both ends count. A range is empty when first > last, and an empty clip is so on both axes. */
typedef struct st7920i_range st7920i_range;
typedef struct st7920i_box st7920i_box;

static inline bool st7920i_box_is_empty(const st7920i_box *box)
{
    return box->x.first > box->x.last;
}

static inline void st7920i_box_make_empty(st7920i_box *box)
{
    box->x.first = box->y.first = 1;
    box->x.last = box->y.last = 0;
}

/* Keeps what `length` dots from `start` share with the range. If that is nothing, returns false,
 * and the range is of no further use. */
bool st7920i_range_cut(st7920i_range *range, st7920i_i24 start, uint16_t length);

/* The same for a box, which is left empty if nothing is shared. */
bool st7920i_box_cut(st7920i_box *box, const st7920_rect *rect);

/* Dots from (left, top) to (right, bottom), which may be anywhere. None if either pair is out of
 * order. */
typedef struct st7920i_area {
    st7920i_i16 left, right, top, bottom;
    bool patterned; /* to be filled in the canvas's pattern, if it has one */
} st7920i_area;

/* Sets `seen` to the part of the area within the clip, or returns false if there is none. */
bool st7920i_area_clip(const st7920_canvas *canvas, const st7920i_area *area, st7920i_box *seen);

/* Well off any canvas, and near enough that a length from -FAR to FAR fits in 16 bits. */
#define ST7920I_FAR 16383

/* The nearest coordinate from -FAR to FAR. */
st7920i_i16 st7920i_near(st7920i_i24 coordinate);

#endif
