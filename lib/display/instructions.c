#include "commands.h"
#include "modes.h"
#include "text_cells.h"
#include "text_modes.h"

static bool is_direction(st7920_direction direction)
{
    return direction == ST7920_DIRECTION_RIGHT || direction == ST7920_DIRECTION_LEFT;
}

static st7920_status call_basic(st7920_display *display, uint8_t command)
{
    st7920i_begin_call(display);
    st7920i_basic_command(display, display->chips, command);
    return st7920i_end_call(display);
}

static st7920_status call_extended(st7920_display *display, uint8_t command)
{
    st7920i_begin_call(display);
    st7920i_extended_command(display, display->chips, command);
    return st7920i_end_call(display);
}

static void want_no_shift(st7920_display *display)
{
    display->wanted.shift[0] = display->wanted.shift[1] = 0;
}

st7920_status st7920_display_clear_text(st7920_display *display)
{
    want_no_shift(display);
    st7920i_begin_call(display);
    st7920i_enter_set(display, false);
    st7920i_send_byte(display, ST7920_OP_COMMAND, ST7920I_CLEAR, ST7920I_CLEAR_US);
    st7920_rom_text *text = display->text;
    if (text != NULL) {
        st7920i_cells_blank(text, text->cells);
        st7920i_cells_blank(text, text->shown);
        text->lost_lines = st7920i_is_ok(display) ? 0 : UINT8_MAX;
        text->needs_sweep = true;
    }
    return st7920i_end_call(display);
}

st7920_status st7920_display_home(st7920_display *display)
{
    want_no_shift(display);
    return call_basic(display, ST7920I_HOME);
}

st7920_status st7920_display_set_entry_mode(st7920_display *display, st7920_direction direction,
                                            bool shift)
{
    if (!is_direction(direction)) {
        return ST7920_ERROR_ARGUMENT;
    }
    display->wanted.entry_leftward = direction == ST7920_DIRECTION_LEFT;
    display->wanted.entry_shifts = shift;
    return ST7920_OK;
}

/* The instruction goes out even if it changes nothing, as every other call's does. */
static st7920_status set_control(st7920_display *display, uint8_t mask, uint8_t bits)
{
    display->wanted.control = (uint8_t)((display->wanted.control & ~mask) | bits);
    display->chip.control = 0;
    return st7920i_apply_modes(display);
}

st7920_status st7920_display_set_visible(st7920_display *display, bool visible)
{
    return set_control(display, ST7920I_CONTROL_VISIBLE, visible ? ST7920I_CONTROL_VISIBLE : 0);
}

st7920_status st7920_display_set_cursor_style(st7920_display *display, st7920_cursor_style style)
{
    if ((unsigned)style > ST7920_CURSOR_BOTH) {
        return ST7920_ERROR_ARGUMENT;
    }
    return set_control(display, ST7920I_CONTROL_CURSOR, (uint8_t)style);
}

static st7920_status shift(st7920_display *display, uint8_t what, st7920_direction direction)
{
    if (!is_direction(direction)) {
        return ST7920_ERROR_ARGUMENT;
    }
    return call_basic(display,
                      direction == ST7920_DIRECTION_RIGHT ? what | ST7920I_SHIFT_RIGHT : what);
}

st7920_status st7920_display_shift_cursor(st7920_display *display, st7920_direction direction)
{
    return shift(display, ST7920I_SHIFT, direction);
}

st7920_status st7920_display_shift_text(st7920_display *display, st7920_direction direction)
{
    const st7920_status status = shift(display, ST7920I_SHIFT | ST7920I_SHIFT_TEXT, direction);
    const uint8_t leftward = direction == ST7920_DIRECTION_LEFT ? 1 : ST7920I_ROW_WORDS - 1;
    /* A shift that failed is undone, so that the caller can repeat it. */
    st7920i_record_shift(display, display->chips, status == ST7920_OK ? leftward : 0);
    return status;
}

st7920_status st7920_display_set_reverse(st7920_display *display, uint8_t chip, uint8_t line,
                                         bool reversed)
{
    if (chip >= st7920i_chip_count(display) || line >= ST7920I_DDRAM_LINES) {
        return ST7920_ERROR_ARGUMENT;
    }
    const uint8_t index = (uint8_t)(chip * ST7920I_DDRAM_LINES + line);
    const uint8_t others = (uint8_t)(display->wanted.reversed & ~(1U << index));
    display->wanted.reversed = (uint8_t)(others | (unsigned)reversed << index);
    st7920i_keep_text_modes(display);
    st7920i_begin_call(display);
    st7920i_restore_reverse(display, index);
    return st7920i_end_call(display);
}

st7920_status st7920_display_set_scroll_address(st7920_display *display, uint8_t row)
{
    if (row >= ST7920I_GDRAM_ROWS) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (st7920i_scrolls(display)) {
        return ST7920_ERROR_STATE;
    }
    display->wanted.scroll = row;
    st7920i_begin_call(display);
    st7920i_send_scroll(display, row);
    return st7920i_end_call(display);
}

st7920_status st7920_display_standby(st7920_display *display)
{
    return call_extended(display, ST7920I_STANDBY);
}

st7920_status st7920_display_sleep(st7920_display *display)
{
    return display->early_revision ? call_extended(display, ST7920I_SLEEP)
                                   : ST7920_ERROR_UNSUPPORTED;
}

st7920_status st7920_display_wake(st7920_display *display)
{
    if (display->early_revision) {
        return call_extended(display, ST7920I_END_SLEEP);
    }
    /* Any instruction ends standby, and this one changes nothing else. */
    st7920i_begin_call(display);
    st7920i_send_command(display, display->chip.function);
    return st7920i_end_call(display);
}
