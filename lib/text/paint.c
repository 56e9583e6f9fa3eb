/* Glyphs can overlap, through kerning, overhang or negative spacing, and under XOR a shared dot
 * must still flip once. With no memory for the dots that are done, a glyph that may overlap an
 * earlier one goes a tile at a time: the flow is walked again up to it, and whatever the earlier
 * glyphs cover is taken out of the tile. */
#include "paint.h"

/* How far the glyphs so far extend. */
typedef struct reach {
    st7920i_length right;          /* in this line */
    st7920i_length bottom;         /* in all lines */
    st7920i_length earlier_bottom; /* in the lines before this one */
} reach;

static void erase_glyph(const st7920i_flow *flow, st7920i_length x, st7920i_length y,
                        st7920i_tile *tile)
{
    const st7920i_glyph *glyph = &flow->pen.glyph;
    x -= st7920i_flow_glyph_x(flow);
    y -= st7920i_flow_glyph_y(flow);
    if (x > -ST7920I_TILE_SIZE && x < glyph->image.width && y > -ST7920I_TILE_SIZE &&
        y < glyph->image.height) {
        for (uint8_t row = 0; row < tile->height; row++) {
            tile->rows[row] &= (uint8_t)~st7920i_glyph_dots(glyph, (int16_t)x, (int16_t)(y + row));
        }
    }
}

/* Leaves the flow on the glyph where it was. Returns false if that was not found again, which
 * takes a font in storage that fails now and then; the flow is then at its end. */
static bool erase_earlier_glyphs(st7920i_flow *flow, st7920i_length x, st7920i_length y,
                                 st7920i_tile *tile)
{
    const size_t at = flow->at;
    const uint8_t ellipsis_left = flow->ellipsis_left;
    st7920i_flow_first_line(flow);
    do {
        while (st7920i_flow_next_glyph(flow)) {
            if (flow->at >= at && flow->ellipsis_left <= ellipsis_left) {
                return true;
            }
            erase_glyph(flow, x, y, tile);
        }
    } while (st7920i_flow_next_line(flow));
    return false;
}

static ST7920I_NOINLINE void paint_new_dots(st7920i_flow *flow, const st7920i_frame *frame)
{
    const st7920i_glyph *glyph = &flow->pen.glyph;
    for (unsigned row = 0; row < glyph->image.height; row += ST7920I_TILE_SIZE) {
        for (unsigned column = 0; column < glyph->image.width && row < glyph->image.height;
             column += ST7920I_TILE_SIZE) {
            const st7920i_length x = st7920i_flow_glyph_x(flow) + (int16_t)column;
            const st7920i_length y = st7920i_flow_glyph_y(flow) + (int16_t)row;
            st7920i_tile tile;
            st7920i_glyph_tile(glyph, (uint8_t)column, (uint8_t)row, &tile);
            if (!erase_earlier_glyphs(flow, x, y, &tile)) {
                return;
            }
            st7920i_frame_draw_tile(frame, x, y, &tile);
        }
    }
}

/* Extends the reach over a glyph, and returns whether it may overlap an earlier one. */
static bool extend(reach *so_far, st7920i_length x, st7920i_length y, const st7920i_glyph *glyph)
{
    const bool overlaps = x < so_far->right || y < so_far->earlier_bottom;
    if (x + glyph->image.width > so_far->right) {
        so_far->right = x + glyph->image.width;
    }
    if (y + glyph->image.height > so_far->bottom) {
        so_far->bottom = y + glyph->image.height;
    }
    return overlaps;
}

void st7920i_paint(st7920i_flow *flow, const st7920i_frame *frame)
{
    const st7920i_length nowhere = -3 * ST7920I_LENGTH_LIMIT;
    const bool flips = st7920_canvas_get_ink(frame->canvas) == ST7920_INK_XOR;
    st7920i_glyph *glyph = &flow->pen.glyph;
    reach so_far = {.bottom = nowhere};
    st7920i_flow_first_line(flow);
    do {
        so_far.right = nowhere;
        so_far.earlier_bottom = so_far.bottom;
        while (st7920i_flow_next_glyph(flow)) {
            if (glyph->image.width == 0) {
                continue;
            }
            const st7920i_length x = st7920i_flow_glyph_x(flow);
            const st7920i_length y = st7920i_flow_glyph_y(flow);
            if (!flips || !extend(&so_far, x, y, glyph)) {
                st7920i_frame_draw_glyph(frame, x, y, glyph);
            } else if (st7920i_frame_shows(frame, x, y, glyph)) {
                paint_new_dots(flow, frame);
            }
        }
    } while (st7920i_flow_next_line(flow));
}
