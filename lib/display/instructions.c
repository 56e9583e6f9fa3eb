#include "commands.h"
#include "text_cells.h"

static bool is_direction(st7920_direction direction)
{
    return direction == ST7920_DIRECTION_RIGHT || direction == ST7920_DIRECTION_LEFT;
}

static st7920_status set_control(st7920_display *display, uint8_t mask, uint8_t bits)
{
    display->control = (uint8_t)((display->control & ~mask) | bits);
    return st7920i_basic_command(display, st7920i_all_chips(display), display->control);
}

st7920_status st7920_display_clear_text(st7920_display *display)
{
    st7920_rom_text *text = display->text;
    if (text != NULL) {
        st7920i_cells_blank(text, text->cells);
    }
    display->shift = 0;
    st7920_status status = st7920i_enter_set(display, false);
    if (status == ST7920_OK) {
        status = st7920i_send_byte(display, ST7920_OP_COMMAND, ST7920I_CLEAR, ST7920I_CLEAR_US);
    }
    if (text != NULL) {
        st7920i_cells_blank(text, text->shown);
        text->lost_lines = status == ST7920_OK ? 0 : UINT8_MAX;
    }
    return status;
}

st7920_status st7920_display_home(st7920_display *display)
{
    display->shift = 0;
    return st7920i_basic_command(display, st7920i_all_chips(display), ST7920I_HOME);
}

st7920_status st7920_display_set_entry_mode(st7920_display *display, st7920_direction direction,
                                            bool shift)
{
    if (!is_direction(direction)) {
        return ST7920_ERROR_ARGUMENT;
    }
    display->entry_leftward = direction == ST7920_DIRECTION_LEFT;
    display->entry_shifts = shift;
    return ST7920_OK;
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
    return st7920i_basic_command(display, st7920i_all_chips(display),
                                 direction == ST7920_DIRECTION_RIGHT ? what | ST7920I_SHIFT_RIGHT
                                                                     : what);
}

st7920_status st7920_display_shift_cursor(st7920_display *display, st7920_direction direction)
{
    return shift(display, ST7920I_SHIFT, direction);
}

st7920_status st7920_display_shift_text(st7920_display *display, st7920_direction direction)
{
    ST7920I_TRY(shift(display, ST7920I_SHIFT | ST7920I_SHIFT_TEXT, direction));
    const uint8_t leftward = direction == ST7920_DIRECTION_LEFT ? 1 : ST7920I_ROW_WORDS - 1;
    display->shift = (display->shift + (unsigned)leftward) & (ST7920I_ROW_WORDS - 1U);
    return ST7920_OK;
}

st7920_status st7920_display_set_reverse(st7920_display *display, uint8_t chip, uint8_t line,
                                         bool reversed)
{
    if (chip >= st7920i_chip_count(display) || line >= ST7920I_DDRAM_LINES) {
        return ST7920_ERROR_ARGUMENT;
    }
    const uint8_t bit = (uint8_t)(1U << (chip * ST7920I_DDRAM_LINES + line));
    if (((display->reversed & bit) != 0) != reversed) {
        ST7920I_TRY(
            st7920i_extended_command(display, st7920i_chip_bit(chip), ST7920I_REVERSE | line));
        display->reversed ^= bit;
    }
    return ST7920_OK;
}

st7920_status st7920_display_set_scroll_address(st7920_display *display, uint8_t row)
{
    if (row >= ST7920I_GDRAM_ROWS) {
        return ST7920_ERROR_ARGUMENT;
    }
    return st7920i_scrolls(display) ? ST7920_ERROR_STATE : st7920i_set_scroll(display, row);
}

st7920_status st7920_display_standby(st7920_display *display)
{
    return st7920i_extended_command(display, st7920i_all_chips(display), ST7920I_STANDBY);
}

st7920_status st7920_display_sleep(st7920_display *display)
{
    if (!display->early_revision) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    return st7920i_extended_command(display, st7920i_all_chips(display), ST7920I_SLEEP);
}

st7920_status st7920_display_wake(st7920_display *display)
{
    if (display->early_revision) {
        return st7920i_extended_command(display, st7920i_all_chips(display), ST7920I_END_SLEEP);
    }
    /* Any instruction ends standby, and this one changes nothing else. */
    ST7920I_TRY(st7920i_script_finish(display));
    return st7920i_send_byte(display, ST7920_OP_COMMAND, display->function,
                             display->timing.command_us);
}
