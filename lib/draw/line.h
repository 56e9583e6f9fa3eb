/* The dots of a straight line, for every shape that has straight edges. */
#ifndef ST7920I_LINE_H
#define ST7920I_LINE_H

#include "../canvas/walk.h"

ST7920I_INLINE uint16_t st7920i_distance(int16_t from, int16_t to)
{
    return (uint16_t)((uint16_t)to - (uint16_t)from);
}

/* The walk always starts from the upper end, so that either order gives the same dots. */
ST7920I_INLINE void st7920i_walk_between(st7920i_walk *walk, int16_t x0, int16_t y0, int16_t x1,
                                         int16_t y1)
{
    if (y0 > y1) {
        const st7920_point lower = {x0, y0};
        x0 = x1;
        y0 = y1;
        x1 = lower.x;
        y1 = lower.y;
    }
    walk->x = x0;
    walk->y = y0;
    walk->leftward = x1 < x0;
    const uint16_t across = walk->leftward ? st7920i_distance(x1, x0) : st7920i_distance(x0, x1);
    const uint16_t down = st7920i_distance(y0, y1);
    walk->steep = down > across;
    walk->steps = walk->steep ? down : across;
    walk->minor = walk->steep ? across : down;
    walk->major = walk->steps != 0 ? walk->steps : 1;
    walk->slack = (uint16_t)(walk->major - 1) / 2;
}

/* Keeps the part of a walk where one coordinate, which starts at `at` and never falls, is between
 * `low` and `high`. `extent` is how far the whole line moves on that axis. False if no
 * part is left. */
bool st7920i_walk_cut(st7920i_walk *walk, int16_t at, int16_t low, int16_t high, uint16_t extent);

ST7920I_INLINE bool st7920i_walk_clip_x(st7920i_walk *walk, const st7920i_box *clip)
{
    /* Complementing x turns a leftward walk into a rising one, and cannot overflow. */
    const bool leftward = walk->leftward;
    return st7920i_walk_cut(walk, (int16_t)(leftward ? ~walk->x : walk->x),
                            (int16_t)(leftward ? ~clip->right : clip->left),
                            (int16_t)(leftward ? ~clip->left : clip->right),
                            walk->steep ? walk->minor : walk->major);
}

ST7920I_INLINE bool st7920i_walk_clip_y(st7920i_walk *walk, const st7920i_box *clip)
{
    return st7920i_walk_cut(walk, walk->y, clip->top, clip->bottom,
                            walk->steep ? walk->major : walk->minor);
}

ST7920I_INLINE bool st7920i_walk_clip(st7920i_walk *walk, const st7920i_box *clip)
{
    return st7920i_walk_clip_y(walk, clip) && st7920i_walk_clip_x(walk, clip);
}

#endif
