#include "st7920gfx/bitmap.h"

#include "../canvas/fill.h"
#include "../canvas/picture_runs.h"
#include "../cpu/build.h"

#if !ST7920_SMALL
#include "../fast/pictures.h"
#endif

/* Completes a picture that has its corner, but for the mask. Returns whether any of it shows. */
static bool place(const st7920_canvas *canvas, st7920i_picture *picture,
                  const st7920_bitmap *bitmap)
{
    st7920i_box *seen = &picture->seen;
    *seen = canvas->clip;
    if (!st7920i_range_cut(&seen->y, picture->y, st7920i_last_of(picture->y, bitmap->height)) ||
        !st7920i_range_cut(&seen->x, picture->x, st7920i_last_of(picture->x, bitmap->width))) {
        return false;
    }
    picture->stride = bitmap->stride != 0 ? bitmap->stride : ((unsigned)bitmap->width + 7) / 8;
    picture->lsb_first = bitmap->order == ST7920_LSB_FIRST;
    picture->bits = st7920i_address_in(bitmap->location, bitmap->bits);
    return true;
}

void st7920_canvas_draw_bitmap(st7920_canvas *canvas, int16_t x, int16_t y,
                               const st7920_bitmap *bitmap, st7920_background background)
{
    st7920i_picture picture = {.x = x, .y = y};
    if (!place(canvas, &picture, bitmap)) {
        return;
    }
    if (bitmap->mask != NULL) {
        picture.to_mask = st7920i_address_in(bitmap->location, bitmap->mask) - picture.bits;
    }
#if !ST7920_SMALL
    if (st7920i_fast_picture(canvas, &picture, background == ST7920_OPAQUE)) {
        return;
    }
#endif
    /* A background is the inverse in the opposite ink. The second swap restores that. */
    do {
        if (picture.to_mask != 0) {
            st7920i_picture_fill_runs(canvas, &picture);
        } else {
            st7920i_picture_draw(canvas, &picture);
        }
        picture.inverted = !picture.inverted;
    } while (background == ST7920_OPAQUE && st7920i_swap_ink(canvas) && picture.inverted);
}

void st7920_canvas_draw_bitmap_bits(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *bitmap, bool value)
{
    st7920i_picture picture = {.x = x, .y = y, .inverted = !value};
    if (!place(canvas, &picture, bitmap)) {
        return;
    }
#if !ST7920_SMALL
    if (st7920i_fast_picture(canvas, &picture, false)) {
        return;
    }
#endif
    st7920i_picture_draw(canvas, &picture);
}

void st7920_canvas_draw_bitmap_part(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *sheet, const st7920_rect *part,
                                    st7920_background background)
{
    /* The whole sheet, seen through a window. One that starts beyond int16_t ends out of sight. */
    const int32_t left = (int32_t)x - part->x;
    const int32_t top = (int32_t)y - part->y;
    const st7920i_box clip = canvas->clip;
    if (left == (int16_t)left && top == (int16_t)top &&
        st7920i_box_cut(&canvas->clip, &(st7920_rect){x, y, part->width, part->height})) {
        st7920_canvas_draw_bitmap(canvas, (int16_t)left, (int16_t)top, sheet, background);
    }
    canvas->clip = clip;
}
