/* Fills in an 8x8 pattern. */
#include <string.h>

#include "fill.h"
#include "marks.h"
#include "turn.h"

void st7920_canvas_set_pattern(st7920_canvas *canvas, const uint8_t rows[8])
{
    canvas->pattern = rows;
}

ST7920I_NOINLINE static void fill_in_pattern(st7920_canvas *canvas, const st7920i_box *filled)
{
    const st7920i_box box = *filled;
    st7920i_tile tile;
    memcpy(tile.rows, canvas->pattern, sizeof tile.rows);
    if (canvas->orientation != 0) {
        canvas->turner->turn_pattern(canvas, &tile);
    }
    st7920i_mark_box(canvas, filled);
    for (uint8_t y = box.top; y <= box.bottom; y++) {
        uint8_t *row = st7920i_row_dots(canvas, st7920i_row(canvas, y));
        st7920i_lane *lane = st7920i_lane_at(row, box.left);
        const st7920i_lane *last = st7920i_lane_at(row, box.right);
        const st7920i_small pattern = (st7920i_lane)(tile.rows[y % 8] * 0x0101U);
        st7920i_small dots = pattern & st7920i_lane_from(box.left);
        for (; lane != last; dots = pattern) {
            st7920i_ink_lane(lane++, dots, canvas->ink);
        }
        st7920i_ink_lane(lane, dots & st7920i_lane_to(box.right), canvas->ink);
    }
}

void st7920i_pattern_box(st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->orientation != 0) {
        st7920i_to_panel(canvas, box);
    }
    if (canvas->pattern != NULL) {
        fill_in_pattern(canvas, box);
    } else {
        st7920i_panel_box(canvas, box);
    }
}

void st7920i_pattern_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                          st7920i_small right)
{
    st7920i_box box = {(uint8_t)left, (uint8_t)y, (uint8_t)right, (uint8_t)y};
    st7920i_pattern_box(canvas, &box);
}
