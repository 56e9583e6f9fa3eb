/* Glyphs can overlap, through kerning, overhang or negative spacing, and under XOR a shared dot
 * must still flip once. With no memory for the dots that are done, a glyph that may overlap an
 * earlier one goes a tile at a time: the flow is walked again up to it, and whatever the earlier
 * glyphs cover is taken out of the tile. */
#include "paint.h"

#include "glyph_dots.h"

/* How far the glyphs so far extend. */
typedef struct reach {
    st7920i_length right;          /* in this line */
    st7920i_length bottom;         /* in all lines */
    st7920i_length earlier_bottom; /* in the lines before this one */
} reach;

static ST7920I_NOINLINE void move_spot_to_glyph(st7920i_layout *layout)
{
    layout->frame.spot_x = st7920i_flow_glyph_x(&layout->flow);
    layout->frame.spot_y = st7920i_flow_glyph_y(&layout->flow);
}

/* Moves on to the next glyph of the line that has dots. */
ST7920I_INLINE bool next_inked_glyph(st7920i_layout *layout)
{
    while (st7920i_flow_next_glyph(&layout->flow)) {
        if (layout->flow.pen.glyph.image.width != 0) {
            move_spot_to_glyph(layout);
            return true;
        }
    }
    return false;
}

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
    const st7920i_glyph *glyph = &layout->flow.pen.glyph;
    uint8_t across = 0;
    uint8_t down = 0;
    while (glyph->image.width != 0 && down * ST7920I_TILE_SIZE < glyph->image.height) {
        st7920i_tile tile;
        st7920i_glyph_tile(glyph, across, down, &tile);
        move_spot_to_glyph(layout);
        layout->frame.spot_x += across * ST7920I_TILE_SIZE;
        layout->frame.spot_y += down * ST7920I_TILE_SIZE;
        if (!erase_earlier_glyphs(layout, &tile)) {
            return;
        }
        st7920i_frame_draw_tile(&layout->frame, &tile);
        if (++across * ST7920I_TILE_SIZE >= glyph->image.width) {
            across = 0;
            down++;
        }
    }
}

/* Extends the reach over the glyph at the spot, and returns whether it may overlap another. */
static ST7920I_NOINLINE bool extend(reach *so_far, const st7920i_layout *layout)
{
    const st7920i_frame *frame = &layout->frame;
    const st7920i_image *image = &layout->flow.pen.glyph.image;
    const bool overlaps = frame->spot_x < so_far->right || frame->spot_y < so_far->earlier_bottom;
    if (frame->spot_x + image->width > so_far->right) {
        so_far->right = frame->spot_x + image->width;
    }
    if (frame->spot_y + image->height > so_far->bottom) {
        so_far->bottom = frame->spot_y + image->height;
    }
    return overlaps;
}

static ST7920I_NOINLINE void flip_lines(st7920i_layout *layout)
{
    const st7920i_length nowhere = -3 * ST7920I_LENGTH_LIMIT;
    reach so_far;
    so_far.bottom = nowhere;
    st7920i_flow_first_line(&layout->flow);
    do {
        so_far.right = nowhere;
        so_far.earlier_bottom = so_far.bottom;
        while (next_inked_glyph(layout)) {
            if (!extend(&so_far, layout)) {
                st7920i_frame_draw_glyph(&layout->frame, &layout->flow.pen.glyph);
            } else if (st7920i_frame_shows(&layout->frame, &layout->flow.pen.glyph)) {
                paint_new_dots(layout);
            }
        }
    } while (st7920i_flow_next_line(&layout->flow));
}

/* Apart from flip_lines, whose state would otherwise be on the stack under every ink. */
static ST7920I_NOINLINE void paint_lines(st7920i_layout *layout)
{
    st7920i_flow_first_line(&layout->flow);
    do {
        while (next_inked_glyph(layout)) {
            st7920i_frame_draw_glyph(&layout->frame, &layout->flow.pen.glyph);
        }
    } while (st7920i_flow_next_line(&layout->flow));
}

void st7920i_paint(st7920i_layout *layout)
{
    if (layout->frame.canvas->ink == ST7920_INK_XOR) {
        flip_lines(layout);
    } else {
        paint_lines(layout);
    }
}
