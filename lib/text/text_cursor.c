#include "st7920gfx/text_cursor.h"

#include <string.h>

#include "../charset/decoder.h"
#include "st7920gfx/shapes.h"
#include "style.h"
#include "styled_glyph.h"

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
        const bool sideways = (style->rotation & 1) != 0;
        const bool backward = ((style->rotation + 1U) & 2) != 0;
        const int16_t up = (int16_t)(backward ? cursor->position.y - y : y - cursor->position.y);
        st7920_canvas_move_region(cursor->canvas, &cursor->area, sideways ? up : 0,
                                  sideways ? 0 : up);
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
    cursor->previous.font = NULL;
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

/* Sets the glyph's character, wraps if it does not fit, and leaves its step as the pen's x. */
static void make_room(st7920_text_cursor *cursor, st7920i_typesetter *setter)
{
    const uint8_t scale = st7920i_style_scale(cursor->style);
    const int16_t x = cursor->position.x;
    const int16_t start = (int16_t)(setter->glyph.code == '\t' && x > 0 ? (unsigned)x / scale : 0);
    st7920i_start_line(setter, cursor->style);
    setter->glyph.previous = cursor->previous;
    setter->x = start;
    st7920i_set_character(setter);
    setter->x -= start;

    const int32_t end = cursor->position.x + (int32_t)setter->x * scale;
    if (cursor->wraps && setter->glyph.advance != 0 && cursor->position.x > 0 &&
        end > st7920i_width_for(cursor->style, &cursor->area)) {
        start_new_line(cursor);
        setter->x = setter->glyph.advance;
    }
    cursor->previous = setter->glyph.previous;
}

/* Draws the character's background and glyph at the cursor, and moves that on. */
static void paint(st7920_text_cursor *cursor, st7920i_typesetter *setter)
{
    const st7920_text_style *style = cursor->style;
    st7920i_viewport viewport = {.canvas = cursor->canvas, .scale = st7920i_style_scale(style)};
    st7920i_viewport_open_in(&viewport, &cursor->area, style->rotation);
    viewport.across.origin += cursor->position.x;
    viewport.down.origin += cursor->position.y;
    cursor->position.x = saturate(cursor->position.x + (int32_t)setter->x * viewport.scale);
    if (style->background == ST7920_OPAQUE) {
        st7920i_axis_project(&viewport.across, viewport.scale, 0, setter->x);
        st7920i_axis_project(&viewport.down, viewport.scale, 0, st7920i_line_height(style));
        st7920i_viewport_fill_background(&viewport);
    }
    st7920i_glyph *glyph = &setter->glyph;
    if (glyph->width != 0 && st7920i_styled_glyph_clip(&viewport, glyph, st7920i_glyph_x(setter),
                                                       style->font->ascent + glyph->top)) {
        st7920i_styled_glyph_draw(&viewport, glyph);
    }
    st7920i_viewport_close(&viewport);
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
    st7920i_typesetter setter = {.glyph = {.code = code}};
    make_room(cursor, &setter);
    if (cursor->scroll != NULL) {
        cursor->scroll(cursor);
    }
    paint(cursor, &setter);
}

/* Takes the first character out of the pending bytes. Returns 0 if they may be only the start
 * of one: a decoder then uses them all and calls them broken. */
static uint32_t take_character(st7920_text_cursor *cursor, bool more_may_come)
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
