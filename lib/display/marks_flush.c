#include "marks_flush.h"

#include <string.h>

#include "../update/line_marks.h"

/* Each run is planned once, for all of the lines. */
static void send_block(st7920_display *display, uint8_t first, uint8_t end, uint16_t words)
{
    const st7920_canvas *canvas = display->canvas;
    st7920i_planner runs;
    st7920i_planner_start(&runs, words, st7920i_line_words(canvas));
    while (st7920i_planner_next(&runs, &display->timing)) {
        for (uint8_t line = first; line != end; line++) {
            const st7920i_place place = st7920i_line_place(canvas, line);
            st7920i_send_run(display, st7920i_row_of_line(place.row),
                             (uint8_t)(place.word + runs.word), runs.count,
                             st7920i_line_bytes(canvas, line) + (uint8_t)(2 * runs.word));
        }
    }
}

bool st7920i_send_marked(st7920_display *display, uint8_t end)
{
    st7920_canvas *canvas = display->canvas;
    while (display->position < end) {
        const uint8_t line = display->position;
        uint8_t *marks = st7920i_group_marks(canvas, line);
        const uint8_t length = st7920i_line_words(canvas);
        const st7920i_block block =
            st7920i_marks_take_block(marks, length, line, display->stepping);
        display->position = block.end < end ? block.end : end;
        if (block.words != 0) {
            send_block(display, line, display->position, block.words);
            if (!st7920i_is_ok(display)) {
                memset(marks, UINT8_MAX, length); /* a cut-off byte can spoil any word of its run */
            }
            return true;
        }
    }
    return false;
}

bool st7920i_marks_advance(st7920_display *display)
{
    return st7920i_send_marked(display, st7920i_lines_on_panel(display->canvas));
}
