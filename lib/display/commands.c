#include "commands.h"

static st7920_status send_span(st7920_display *display, uint8_t chips, uint8_t operation,
                               const uint8_t *bytes, uint8_t count)
{
    const uint8_t us = display->timing.command_us;
    const st7920_transfer transfer = {bytes, NULL, us, us, count, operation, chips};
    display->addressed = chips;
    return st7920i_transfer(display, &transfer);
}

st7920_status st7920i_enter_set(st7920_display *display, bool extended)
{
    ST7920I_TRY(st7920i_script_finish(display));
    return st7920i_is_extended(display) == extended
               ? ST7920_OK
               : st7920i_toggle_function(display, ST7920I_FUNCTION_EXTENDED);
}

st7920_status st7920i_basic_command(st7920_display *display, uint8_t chips, uint8_t command)
{
    ST7920I_TRY(st7920i_enter_set(display, false));
    return send_span(display, chips, ST7920_OP_COMMAND, &command, 1);
}

st7920_status st7920i_extended_command(st7920_display *display, uint8_t chips, uint8_t command)
{
    ST7920I_TRY(st7920i_enter_set(display, true));
    return send_span(display, chips, ST7920_OP_COMMAND, &command, 1);
}

/* SR decides whether codes 40 to 7F are a scroll address or an address in CGRAM or icon RAM. */
static st7920_status select_scroll(st7920_display *display, bool selected)
{
    ST7920I_TRY(st7920i_script_finish(display));
    if (display->scroll_selected == selected) {
        return ST7920_OK;
    }
    display->scroll_selected = selected;
    return st7920i_extended_command(display, st7920i_all_chips(display),
                                    selected ? ST7920I_SELECT_SCROLL : ST7920I_SELECT_RAM);
}

st7920_status st7920i_set_scroll(st7920_display *display, uint8_t row)
{
    display->scroll = row;
    ST7920I_TRY(select_scroll(display, true));
    return st7920i_extended_command(display, st7920i_all_chips(display),
                                    ST7920I_SCROLL_ADDRESS | row);
}

st7920_status st7920i_set_address(st7920_display *display, uint8_t chips, st7920_ram ram,
                                  uint16_t address)
{
    if (ram == ST7920_RAM_TEXT) {
        return st7920i_basic_command(display, chips, (uint8_t)(ST7920I_DDRAM_ADDRESS | address));
    }
    if (ram == ST7920_RAM_GRAPHICS) {
        const uint8_t row = (uint8_t)(address / ST7920I_ROW_WORDS);
        const uint8_t word = address % ST7920I_ROW_WORDS;
        ST7920I_TRY(st7920i_extended_command(display, chips, ST7920I_GDRAM_ADDRESS | row));
        return st7920i_extended_command(display, chips, ST7920I_GDRAM_ADDRESS | word);
    }
    ST7920I_TRY(select_scroll(display, false));
    if (ram == ST7920_RAM_GLYPHS) {
        return st7920i_basic_command(display, chips, (uint8_t)(ST7920I_CGRAM_ADDRESS | address));
    }
    return st7920i_extended_command(display, chips, (uint8_t)(ST7920I_ICON_ADDRESS | address));
}

st7920_status st7920i_write_words(st7920_display *display, uint8_t chips, const uint8_t *bytes,
                                  uint8_t words)
{
    return send_span(display, chips, ST7920_OP_DATA, bytes, (uint8_t)(2 * words));
}

st7920_status st7920i_write_glyph(st7920_display *display, uint8_t index, const uint8_t *rows)
{
    ST7920I_TRY(st7920i_set_address(display, st7920i_all_chips(display), ST7920_RAM_GLYPHS,
                                    (uint16_t)(index * ST7920I_ROW_WORDS)));
    return st7920i_write_words(display, st7920i_all_chips(display), rows, ST7920I_ROW_WORDS);
}
