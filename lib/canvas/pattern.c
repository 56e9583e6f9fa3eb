/* Fills in an 8x8 pattern. */
#include <string.h>

#include "fill.h"
#include "turn.h"

void st7920_canvas_set_pattern(st7920_canvas *canvas, const uint8_t rows[8])
{
    canvas->patterned = rows != NULL;
    if (rows != NULL) {
        memcpy(canvas->pattern, rows, sizeof canvas->pattern);
    }
}

/* The pattern as it lies on the panel. */
static void panel_pattern(const st7920_canvas *canvas, st7920i_tile *tile)
{
    memcpy(tile->rows, canvas->pattern, sizeof tile->rows);
    tile->width = tile->height = ST7920I_TILE_SIZE;
    st7920i_tile_turn(tile, canvas->orientation);
    if (canvas->orientation & ST7920I_REVERSE_X) {
        /* It is now anchored at the right edge, which need not end a byte. */
        const uint8_t spare = (uint8_t)(7 - canvas->last_x % 8);
        for (uint8_t y = 0; y < ST7920I_TILE_SIZE; y++) {
            tile->rows[y] = (uint8_t)(tile->rows[y] << spare | tile->rows[y] >> (8 - spare));
        }
    }
}

void st7920i_pattern_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                         st7920i_small right, st7920i_small bottom)
{
    if (!canvas->patterned) {
        st7920i_solid_box(canvas, left, top, right, bottom);
        return;
    }
    st7920i_box box = {(uint8_t)left, (uint8_t)top, (uint8_t)right, (uint8_t)bottom};
    st7920i_tile tile;
    st7920i_to_panel(canvas, &box);
    panel_pattern(canvas, &tile);
    st7920i_mark(canvas, box.left, box.top, box.right, box.bottom);
    for (uint8_t y = box.top; y <= box.bottom; y++) {
        st7920i_lane *row = st7920i_lanes(st7920i_row_dots(canvas, st7920i_row(canvas, y)));
        st7920i_lane *lane = row + box.left / ST7920I_LANE_BITS;
        const st7920i_lane *last = row + box.right / ST7920I_LANE_BITS;
        const st7920i_lane pattern = (st7920i_lane)(tile.rows[y % 8] * 0x0101U);
        st7920i_lane dots = pattern & st7920i_stored(st7920i_dots_from(box.left));
        for (; lane != last; dots = pattern) {
            st7920i_ink_lane(lane++, dots, canvas->ink);
        }
        dots &= st7920i_stored((st7920i_lane)~st7920i_dots_after(box.right));
        st7920i_ink_lane(lane, dots, canvas->ink);
    }
}
