/* The dots of a straight line, for every shape that has straight edges. */
#ifndef ST7920I_LINE_H
#define ST7920I_LINE_H

#include "../canvas/muldiv.h"
#include "../canvas/walk.h"

ST7920I_INLINE uint16_t st7920i_distance(int16_t from, int16_t to)
{
    return (uint16_t)((uint16_t)to - (uint16_t)from);
}

/* Either order of the ends gives the same dots: a tie goes toward the lower end. */
ST7920I_INLINE void st7920i_walk_between(st7920i_walk *walk, int16_t x0, int16_t y0, int16_t x1,
                                         int16_t y1)
{
    uint16_t across = st7920i_distance(x0, x1);
    if (x0 > x1) {
        const int16_t left_y = y1;
        across = (uint16_t)-across;
        x0 = x1;
        y1 = y0;
        y0 = left_y;
    }
    walk->x = x0;
    walk->y = y0;
    uint16_t down = st7920i_distance(y0, y1);
    walk->upward = false;
    if (y1 < y0) {
        down = (uint16_t)-down;
        walk->upward = true;
    }
    walk->steep = false;
    walk->minor = down;
    if (down > across) {
        walk->steep = true;
        walk->minor = across;
        across = down;
    }
    walk->steps = across;
    walk->major = across != 0 ? across : 1;
    walk->slack = (uint16_t)(walk->major - !walk->upward) / 2;
}

/* Keeps the part of a walk where one coordinate, which starts at `at` and never falls, is between
 * `low` and `high`. False if no part is left. */
bool st7920i_walk_cut(st7920i_walk *walk, int16_t at, int16_t low, int16_t high, bool major);

ST7920I_INLINE bool st7920i_walk_clip_x(st7920i_walk *walk, const st7920i_box *clip)
{
    return st7920i_walk_cut(walk, walk->x, clip->left, clip->right, !walk->steep);
}

ST7920I_INLINE bool st7920i_walk_clip_y(st7920i_walk *walk, const st7920i_box *clip)
{
    /* Complementing y makes that of an upward walk rise, and cannot overflow. */
    int16_t at = walk->y;
    int16_t low = clip->top;
    int16_t high = clip->bottom;
    if (walk->upward) {
        at = (int16_t)~at;
        low = (int16_t)~high;
        high = (int16_t)~clip->top;
    }
    return st7920i_walk_cut(walk, at, low, high, walk->steep);
}

ST7920I_INLINE bool st7920i_walk_clip(st7920i_walk *walk, const st7920i_box *clip)
{
    return st7920i_walk_clip_y(walk, clip) && st7920i_walk_clip_x(walk, clip);
}

#endif
