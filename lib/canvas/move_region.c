/* Sliding part of the picture. */
#include "marks.h"
#include "memory.h"
#include "orientation.h"
#include "st7920gfx/shapes.h"

enum {
    MOST_BYTES = 256 / 8
};

/* The dots of a range that lie in one byte of a row. */
static uint8_t dots_in(st7920i_range range, st7920i_u8 byte)
{
    const uint8_t dots = byte == range.first / 8U ? st7920i_dots_from(range.first) : UINT8_MAX;
    return byte == range.last / 8U ? dots & st7920i_dots_to(range.last) : dots;
}

/* Replaces the box's part of a row with that of the row `from`, moved by dx. */
static void move_row(st7920_canvas *canvas, const st7920i_box *box, int row, int from, int dx)
{
    const st7920i_u8 first = box->x.first / 8U;
    const st7920i_u8 last = box->x.last / 8U;
    uint8_t moved[MOST_BYTES] = {0};
    if (from >= box->y.first && from <= box->y.last) {
        const uint8_t *source = st7920i_row_dots(canvas, (st7920i_u8)from);
        const st7920i_u8 shift = (unsigned)dx % 8;
        int to = (int)first + (dx - (int)shift) / 8;
        for (st7920i_u8 byte = first; byte <= last; byte++, to++) {
            const unsigned pair = (unsigned)(source[byte] & dots_in(box->x, byte)) << 8 >> shift;
            if (to >= 0 && to < MOST_BYTES) {
                moved[to] = (uint8_t)(moved[to] | pair >> 8);
            }
            if (to >= -1 && to < MOST_BYTES - 1) {
                moved[to + 1] = (uint8_t)pair;
            }
        }
    }
    uint8_t *target = st7920i_row_dots(canvas, (st7920i_u8)row);
    for (st7920i_u8 byte = first; byte <= last; byte++) {
        const uint8_t dots = dots_in(box->x, byte);
        target[byte] = (uint8_t)((target[byte] & ~dots) | (moved[byte] & dots));
    }
}

/* Any longer move empties the region just the same. */
static int bounded(int16_t distance)
{
    return distance < -256 ? -256 : distance > 256 ? 256 : distance;
}

void st7920_canvas_move_region(st7920_canvas *canvas, const st7920_rect *region, int16_t dx,
                               int16_t dy)
{
    st7920i_box box = canvas->clip;
    if (canvas->banded || (dx | dy) == 0 || !st7920i_box_cut(&box, region)) {
        return;
    }
    const uint8_t orientation = canvas->orientation;
    int across = bounded((int16_t)(orientation & ST7920I_SWAP ? dy : dx));
    int down = bounded((int16_t)(orientation & ST7920I_SWAP ? dx : dy));
    across = orientation & ST7920I_REVERSE_X ? -across : across;
    down = orientation & ST7920I_REVERSE_Y ? -down : down;
    st7920i_box_to_panel(canvas, &box);
    st7920i_touch(canvas, &box);
    /* Rows go in the order that reads each before it is overwritten. */
    for (int done = 0; done <= box.y.last - box.y.first; done++) {
        const int row = down > 0 ? box.y.last - done : box.y.first + done;
        move_row(canvas, &box, row, row - down, across);
    }
}
