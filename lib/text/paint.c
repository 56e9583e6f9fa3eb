/* Glyphs can overlap, through kerning, overhang or negative spacing, and under XOR a shared dot
 * must still flip once. With no memory for the dots that are done, a glyph that may overlap an
 * earlier one goes a tile at a time: the flow is walked again up to it, and whatever the earlier
 * glyphs cover is taken out of the tile. */
#include "paint.h"

#include "../font/glyph_dots.h"

#define NOWHERE (-3 * ST7920I_LENGTH_LIMIT)

/* Takes the flow's glyph out of the tile at the spot. */
static ST7920I_NOINLINE void erase_glyph(const st7920i_layout *layout, st7920i_tile *tile)
{
    const st7920i_glyph *glyph = &layout->flow.pen.glyph;
    const st7920i_length x = layout->frame.spot_x - st7920i_flow_glyph_x(&layout->flow);
    const st7920i_length y = layout->frame.spot_y - st7920i_flow_glyph_y(&layout->flow);
    if (x > -ST7920I_TILE_SIZE && x < glyph->image.width && y > -ST7920I_TILE_SIZE &&
        y < glyph->image.height) {
        for (uint8_t row = 0; row < tile->height; row++) {
            tile->rows[row] &= (uint8_t)~st7920i_glyph_dots(glyph, (int16_t)x, (int16_t)(y + row));
        }
    }
}

/* Leaves the flow on the glyph where it was. Returns false if that was not found again, which
 * takes a font in storage that fails now and then; the flow is then at its end. */
ST7920I_INLINE bool erase_earlier_glyphs(st7920i_layout *layout, st7920i_tile *tile)
{
    st7920i_flow *flow = &layout->flow;
    const size_t at = flow->at;
    const uint8_t ellipsis_left = flow->ellipsis_left;
    st7920i_flow_first_line(flow);
    do {
        while (st7920i_flow_next_glyph(flow)) {
            if (flow->at >= at && flow->ellipsis_left <= ellipsis_left) {
                return true;
            }
            erase_glyph(layout, tile);
        }
    } while (st7920i_flow_next_line(flow));
    return false;
}

static ST7920I_NOINLINE void paint_new_dots(st7920i_layout *layout)
{
    st7920i_tiling tiling;
    tiling.across = tiling.down = 0;
    while (st7920i_tiling_load(&tiling, &layout->flow.pen.glyph) &&
           erase_earlier_glyphs(layout, &tiling.tile)) {
        ST7920I_KEEP(layout);
        st7920i_frame_draw_tile(&layout->frame, &tiling.tile);
        st7920i_tiling_step(&tiling, &layout->flow.pen.glyph, &layout->frame);
    }
}

/* Extends the reach over the glyph at the spot, and returns whether it may overlap another. */
static ST7920I_NOINLINE bool extend(struct st7920i_reach *reach, const st7920i_frame *frame,
                                    uint8_t width, uint8_t height)
{
    ST7920I_STRUCT_POINTER(frame);
    const bool overlaps = frame->spot_x < reach->right || frame->spot_y < reach->earlier_bottom;
    if (frame->spot_x + width > reach->right) {
        reach->right = frame->spot_x + width;
    }
    if (frame->spot_y + height > reach->bottom) {
        reach->bottom = frame->spot_y + height;
    }
    return overlaps;
}

static ST7920I_NOINLINE void paint_glyph(st7920i_layout *layout)
{
    st7920i_frame *frame = &layout->frame;
    st7920i_glyph *glyph = &layout->flow.pen.glyph;
    frame->spot_x = st7920i_flow_glyph_x(&layout->flow);
    frame->spot_y = st7920i_flow_glyph_y(&layout->flow);
    if (frame->canvas->ink != ST7920_INK_XOR ||
        !extend(&layout->reach, frame, glyph->image.width, glyph->image.height)) {
        st7920i_frame_draw_glyph(frame, glyph);
    } else if (st7920i_frame_shows(frame, glyph)) {
        paint_new_dots(layout);
    }
}

static ST7920I_NOINLINE void start_line(st7920i_layout *layout)
{
    struct st7920i_reach *reach = &layout->reach;
    reach->right = NOWHERE;
    reach->earlier_bottom = reach->bottom;
}

void st7920i_paint(st7920i_layout *layout)
{
    layout->reach.bottom = NOWHERE;
    st7920i_flow_first_line(&layout->flow);
    do {
        start_line(layout);
        while (st7920i_flow_next_glyph(&layout->flow)) {
            if (layout->flow.pen.glyph.image.width != 0) {
                paint_glyph(layout);
            }
        }
    } while (st7920i_flow_next_line(&layout->flow));
    st7920i_frame_leave(&layout->frame);
}
