#include "st7920gfx/text_cursor.h"

#include <string.h>

#include "../charset/decoder.h"
#include "frame.h"
#include "st7920gfx/shapes.h"

static int16_t saturate(int32_t value)
{
    return (int16_t)(value < INT16_MIN ? INT16_MIN : value > INT16_MAX ? INT16_MAX : value);
}

void st7920_text_cursor_init(st7920_text_cursor *cursor, st7920_canvas *canvas,
                             const st7920_text_style *style, const st7920_rect *area)
{
    *cursor = (st7920_text_cursor){.canvas = canvas, .style = style, .wraps = true};
    if (area != NULL) {
        cursor->area = *area;
    } else {
        cursor->area.width = st7920_canvas_get_width(canvas);
        cursor->area.height = st7920_canvas_get_height(canvas);
    }
}

void st7920_text_cursor_set_wrap(st7920_text_cursor *cursor, bool wrap)
{
    cursor->wraps = wrap;
}

/* Moves the picture up until the cursor's line is the last that fits, or else the first. */
static void scroll_to_line(st7920_text_cursor *cursor)
{
    const st7920_text_style *style = cursor->style;
    const int32_t lowest = st7920i_height_for(style, &cursor->area) -
                           (int32_t)st7920i_line_height(style) * st7920i_style_scale(style);
    const int16_t y = (int16_t)(lowest > 0 ? lowest : 0);
    if (cursor->position.y > y) {
        st7920i_frame up = {.orientation = st7920i_orientation(style->rotation, false)};
        st7920i_frame_move_down(&up, y - cursor->position.y);
        st7920_canvas_move_region(cursor->canvas, &cursor->area, (int16_t)up.x, (int16_t)up.y);
        cursor->position.y = y;
    }
}

void st7920_text_cursor_set_scroll(st7920_text_cursor *cursor, bool scroll)
{
    cursor->scroll = scroll ? scroll_to_line : NULL;
}

void st7920_text_cursor_set_position(st7920_text_cursor *cursor, int16_t x, int16_t y)
{
    cursor->position.x = x;
    cursor->position.y = y;
    cursor->previous.exists = false;
}

st7920_point st7920_text_cursor_get_position(const st7920_text_cursor *cursor)
{
    return cursor->position;
}

static void start_new_line(st7920_text_cursor *cursor)
{
    const st7920_text_style *style = cursor->style;
    const int32_t pitch = (int32_t)st7920i_line_pitch(style) * st7920i_style_scale(style);
    st7920_text_cursor_set_position(cursor, 0, saturate(cursor->position.y + pitch));
}

/* Finds a character's glyph, wraps if it does not fit, and leaves its step in `pen->x`. */
static ST7920I_NOINLINE void make_room(st7920_text_cursor *cursor, st7920i_pen *pen, uint32_t code)
{
    const uint8_t scale = st7920i_style_scale(cursor->style);
    const int16_t x = cursor->position.x;
    const int16_t start = (int16_t)(code == '\t' && x > 0 ? (unsigned)x / scale : 0);
    pen->style = cursor->style;
    pen->previous = cursor->previous;
    pen->x = start;
    st7920i_pen_advance(pen, code);
    pen->x -= start;

    const int32_t end = cursor->position.x + (int32_t)pen->x * scale;
    if (cursor->wraps && pen->glyph.advance != 0 && cursor->position.x > 0 &&
        end > st7920i_width_for(cursor->style, &cursor->area)) {
        start_new_line(cursor);
        pen->x = pen->glyph.advance;
    }
    cursor->previous = pen->previous;
}

/* Enters a frame at the cursor, fills the character's background and moves the cursor on. */
static ST7920I_NOINLINE void take_cell(st7920_text_cursor *cursor, st7920i_frame *frame,
                                       st7920i_length step)
{
    st7920i_frame_init(frame, cursor->style, &cursor->area);
    st7920i_frame_move_right(frame, cursor->position.x);
    st7920i_frame_move_down(frame, cursor->position.y);
    frame->canvas = cursor->canvas;
    st7920i_frame_enter(frame, &cursor->area);
    if (cursor->style->background == ST7920_OPAQUE && step > 0) {
        frame->spot_x = frame->spot_y = 0;
        st7920_rect cell;
        st7920i_frame_place(frame, (int16_t)step, st7920i_line_height(cursor->style), &cell);
        st7920i_fill_background(cursor->canvas, &cell);
    }
    cursor->position.x = saturate(cursor->position.x + (int32_t)step * frame->scale);
}

static void put_character(st7920_text_cursor *cursor, uint32_t code)
{
    if (code == '\n') {
        start_new_line(cursor);
        return;
    }
    if (code == '\r') {
        st7920_text_cursor_set_position(cursor, 0, cursor->position.y);
        return;
    }
    st7920i_pen pen;
    make_room(cursor, &pen, code);
    if (cursor->scroll != NULL) {
        cursor->scroll(cursor);
    }
    st7920i_frame frame;
    take_cell(cursor, &frame, pen.x);
    frame.spot_x = pen.x + (int16_t)(pen.glyph.image.x - pen.glyph.advance);
    frame.spot_y = (int16_t)(cursor->style->font->ascent + pen.glyph.image.y);
    st7920i_frame_draw_glyph(&frame, &pen.glyph);
    st7920i_frame_leave(&frame);
}

/* Takes the first character out of the pending bytes. Returns 0 if they may be only the start
 * of one: a decoder then uses them all and calls them broken. */
static ST7920I_NOINLINE uint32_t take_character(st7920_text_cursor *cursor, bool more_may_come)
{
    const uint8_t count = cursor->pending_count;
    uint32_t code;
    const size_t used = st7920_encoding_decode(cursor->style->encoding,
                                               (const char *)cursor->pending, count, &code);
    if (more_may_come && code == ST7920_BROKEN_CHARACTER && used == count &&
        count < ST7920I_LONGEST_SEQUENCE) {
        return 0;
    }
    cursor->pending_count = (uint8_t)(count - used);
    memmove(cursor->pending, cursor->pending + used, cursor->pending_count);
    return code;
}

void st7920_text_cursor_put(st7920_text_cursor *cursor, char byte)
{
    if (byte != '\0') {
        cursor->pending[cursor->pending_count++] = (uint8_t)byte;
    }
    for (uint32_t code; (code = take_character(cursor, byte != '\0')) != 0;) {
        put_character(cursor, code);
    }
}
