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

/* Keeps the part of a range from `first` to `last`. If that is nothing, returns false, and the
 * range is of no further use. */
bool st7920i_range_cut(st7920i_range *range, int first, int last);

/* The same for a box, which is left empty if nothing is shared. */
bool st7920i_box_cut(st7920i_box *box, const st7920_rect *rect);

/* Coordinates are within int16_t. These stop at its limits, which are as far off the canvas as
 * anything beyond them. */
int st7920i_forward(int at, unsigned distance);
int st7920i_back(int at, unsigned distance);

/* The last of `length` dots from `start`; before the canvas if there are none. */
int st7920i_last_of(int start, int length);

/* The sum, wrapped. After a short distance, that is off the canvas if the true sum is. */
static inline int st7920i_shifted(int at, int distance)
{
    return (int16_t)(uint16_t)((unsigned)at + (unsigned)distance);
}

/* Well off any canvas, and near enough that a length from -FAR to FAR fits in 16 bits. */
#define ST7920I_FAR 16383

/* The nearest coordinate from -FAR to FAR. */
int st7920i_near(int32_t coordinate);

#endif
