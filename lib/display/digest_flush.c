/* Digest mode: the picture layer of the marks, behind a filter that unmarks unchanged groups. */
#include "../update/digest.h"
#include "../update/line_marks.h"
#include "flush.h"
#include "marks_flush.h"

/* Deals with the group of lines at the position; a stepper gets up to its next marked line. */
static bool advance_digest(st7920_display *display)
{
    const uint8_t lines = st7920i_lines_on_panel(display->canvas);
    const uint8_t line = display->position;
    if (line >= lines) {
        return false;
    }
    uint8_t end = (uint8_t)((line | (ST7920I_GROUP_ROWS - 1)) + 1);
    end = end < lines ? end : lines;
    if (!st7920i_digest_sift(display->digest, display->canvas, line, display->stepping)) {
        display->position = end;
    } else if (display->stepping) {
        st7920i_send_marked(display, end);
        st7920i_digest_sift(display->digest, display->canvas, line, true);
    } else {
        while (st7920i_send_marked(display, end)) {
        }
    }
    if (!st7920i_is_ok(display)) {
        st7920i_digest_forget(display->digest);
    }
    return true;
}

st7920_status st7920_display_use_digest(st7920_display *display, st7920_digest *digest,
                                        uint16_t *memory, size_t memory_words)
{
    if (display->canvas == NULL) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (display->shadow != NULL || display->digest != NULL) {
        return ST7920_ERROR_STATE;
    }
    const st7920_status status = st7920i_digest_init(digest, display->canvas, memory, memory_words);
    if (status == ST7920_OK) {
        display->digest = digest;
        display->picture.advance = advance_digest;
    }
    return status;
}
