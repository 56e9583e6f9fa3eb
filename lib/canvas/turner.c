#include "turner.h"

#include "picture_runs.h"

/* From the canvas to the panel, or back, while no axes are swapped. */
static void reflect(const st7920_canvas *canvas, st7920i_picture *picture)
{
    const uint8_t orientation = canvas->orientation;
    if (orientation & ST7920I_REVERSE_X) {
        picture->x = st7920i_shifted(canvas->last_x - 6, ~picture->x);
        picture->leftward = !picture->leftward;
        picture->lsb_first = !picture->lsb_first;
    }
    if (orientation & ST7920I_REVERSE_Y) {
        picture->y = st7920i_shifted(canvas->last_y + 1, ~picture->y);
        picture->stride = -picture->stride;
    }
    st7920i_box_to_panel(canvas, &picture->seen);
}

static void draw_picture(st7920_canvas *canvas, st7920i_picture *picture)
{
    if (picture->enlargement != 0 || (canvas->orientation & ST7920I_SWAP) != 0) {
        st7920i_picture_fill_runs(canvas, picture);
    } else {
        reflect(canvas, picture);
        st7920i_picture_ink(canvas, picture);
        reflect(canvas, picture);
    }
}

const st7920i_turner st7920i_canvas_turner = {st7920i_box_to_panel, draw_picture};

void st7920_canvas_set_orientation(st7920_canvas *canvas, st7920_rotation rotation, bool mirrored)
{
    uint8_t orientation = 0;
    for (uint8_t turns = rotation % 4U; turns != 0; turns--) {
        orientation = st7920i_turned(orientation);
    }
    canvas->orientation = mirrored ? st7920i_flipped(orientation) : orientation;
    canvas->turner = &st7920i_canvas_turner;
    st7920i_canvas_reach(canvas, &canvas->clip);
}
