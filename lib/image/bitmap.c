#include "st7920gfx/bitmap.h"

#include "../canvas/fill.h"
#include "../canvas/picture.h"

static void draw(st7920_canvas *canvas, st7920i_picture *picture, const st7920_bitmap *bitmap,
                 st7920_background background)
{
    picture->width = (uint16_t)bitmap->width;
    picture->height = (uint16_t)bitmap->height;
    if ((bitmap->width | bitmap->height) < 0 || !st7920i_picture_clip(canvas, picture)) {
        return;
    }
    const st7920i_address bits = st7920i_address_in(bitmap->location, bitmap->bits);
    const st7920i_address mask =
        bitmap->mask != NULL ? st7920i_address_in(bitmap->location, bitmap->mask) : bits;
    picture->stride = bitmap->stride != 0 ? bitmap->stride : (uint16_t)((picture->width + 7U) / 8);
    picture->lsb_first = bitmap->order == ST7920_LSB_FIRST;
    picture->scale = 1;
    /* The background is all that the mask leaves, in the opposite ink. */
    if (background == ST7920_OPAQUE && canvas->ink != ST7920_INK_XOR) {
        canvas->ink ^= ST7920_INK_CLEAR;
        if (bitmap->mask != NULL) {
            picture->bits = mask;
            picture->to_mask = 0;
            st7920i_picture_draw(canvas, picture);
        } else {
            st7920i_box box = picture->seen;
            st7920i_fill_box(canvas, &box);
        }
        canvas->ink ^= ST7920_INK_CLEAR;
    }
    picture->bits = bits;
    picture->to_mask = mask - bits;
    st7920i_picture_draw(canvas, picture);
}

void st7920_canvas_draw_bitmap(st7920_canvas *canvas, int16_t x, int16_t y,
                               const st7920_bitmap *bitmap, st7920_background background)
{
    st7920i_picture picture;
    picture.x = x;
    picture.y = y;
    draw(canvas, &picture, bitmap, background);
}

void st7920_canvas_draw_bitmap_part(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *sheet, const st7920_rect *part,
                                    st7920_background background)
{
    /* The whole sheet, seen through a window. */
    const st7920i_box clip = canvas->clip;
    st7920i_box_cut(&canvas->clip, &(st7920_rect){x, y, part->width, part->height});
    st7920i_picture picture;
    picture.x = (st7920i_i24)x - part->x;
    picture.y = (st7920i_i24)y - part->y;
    draw(canvas, &picture, sheet, background);
    canvas->clip = clip;
}
