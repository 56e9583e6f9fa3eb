/* Drawing a picture as strips, so that the shift and the masks are worked out once a strip. */
#ifndef ST7920I_STRIPS_H
#define ST7920I_STRIPS_H

#include "blit.h"
#include "clip.h"
#include "strip.h"

/* Draws, but does not mark, some of an image's first ST7920I_STRIP_BITS columns: those in
 * `columns`, which has the leftmost as bit 15. They are inside the clip of an upright canvas. */
typedef void st7920i_strip_function(const st7920_canvas *canvas, const st7920i_image *image,
                                    unsigned columns);

/* The one for a transparent image that is not in RAM, such as a glyph. */
st7920i_strip_function st7920i_flash_strip;

/* The one for any image. It links them all. */
st7920i_strip_function *st7920i_strip_for(const st7920_canvas *canvas, const st7920i_image *image);

/* Clips, marks and draws an image on an upright canvas. */
void st7920i_draw_strips(const st7920_canvas *canvas, const st7920i_image *image,
                         st7920i_strip_function *draw);

/* Finds the part of an image that is inside the clip. False if there is none. */
ST7920I_INLINE bool st7920i_cut_image(const st7920_canvas *canvas, const st7920i_image *image,
                                      st7920i_box *seen)
{
    const st7920_rect rect = {image->x, image->y, image->width, image->height};
    return st7920i_cut_rect(&rect, canvas->clip, seen);
}

/* The body of a strip function, for constant `in_ram` and `opaque`. */
ST7920I_INLINE void st7920i_draw_strip(const st7920_canvas *canvas, const st7920i_image *image,
                                       unsigned columns, bool in_ram, bool opaque)
{
    st7920i_strip strip;
    st7920i_small row = (st7920i_small)image->y;
    ST7920I_LEAF_POINTER(canvas);
    row = st7920i_row(canvas, row);
    strip.target = st7920i_row_dots(canvas, row);
    strip.stride = canvas->stride;
    strip.fold = canvas->fold;
    strip.ink = canvas->ink;
    ST7920I_LEAF_POINTER(image);
    strip.later = st7920i_past_fold(row, image->height);
    strip.rows = (st7920i_small)(image->height - strip.later);
    strip.source = image->bits;
    strip.source_stride = image->stride;
    strip.columns = columns;
    strip.x = image->x;
    st7920i_ink_strip(strip, in_ram, opaque);
}

#endif
