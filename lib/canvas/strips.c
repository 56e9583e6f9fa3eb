#include "strips.h"

#include "clip.h"
#include "marks.h"

bool st7920i_cut_out(const st7920_canvas *canvas, const st7920i_image *image, st7920i_cutout *part)
{
    st7920i_box seen;
    ST7920I_STRUCT_POINTER(image);
    if (!st7920i_cut_box(image->x, image->y, image->width, image->height, &canvas->clip, &seen)) {
        return false;
    }
    const st7920i_small hidden_rows = (st7920i_small)(seen.top - image->y);
    const st7920i_small hidden = (st7920i_small)(seen.left - image->x);
    part->stride = image->stride;
    part->bits = image->bits + (st7920i_offset)hidden_rows * image->stride +
                 (st7920i_small)(hidden / ST7920I_LANE_BITS * sizeof(st7920i_lane));
    part->x = seen.left - (int)(hidden % ST7920I_LANE_BITS);
    part->reach = (st7920i_small)(seen.right - part->x);
    part->first_columns = st7920i_all_but(hidden % ST7920I_LANE_BITS);
    part->row = st7920i_row(canvas, seen.top);
    part->rows = (st7920i_small)(seen.bottom + 1 - seen.top);
    st7920i_mark_box(canvas, &seen);
    return true;
}

void st7920i_draw_halves(const st7920_canvas *canvas, st7920i_cutout *part,
                         st7920i_half_function *draw)
{
    ST7920I_STRUCT_POINTER(part);
    if (st7920i_crosses_halves(part->row, part->rows)) {
        const st7920i_small upper = (st7920i_small)(ST7920I_HALF_ROWS - part->row);
        const st7920i_small lower = (st7920i_small)(part->rows - upper);
        part->rows = upper;
        draw(canvas, part);
        part->bits += (st7920i_offset)part->rows * part->stride;
        part->row = ST7920I_HALF_ROWS;
        part->rows = lower;
    }
    draw(canvas, part);
}
