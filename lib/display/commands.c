#include "commands.h"

static void send_span(st7920_display *display, uint8_t chips, uint8_t operation,
                      const uint8_t *bytes, uint8_t count)
{
    const uint8_t us = display->timing.command_us;
    const st7920_transfer transfer = {bytes, NULL, us, us, count, operation, chips};
    st7920i_transfer(display, &transfer);
}

void st7920i_basic_command(st7920_display *display, uint8_t chips, uint8_t command)
{
    st7920i_enter_set(display, false);
    send_span(display, chips, ST7920_OP_COMMAND, &command, 1);
}

void st7920i_extended_command(st7920_display *display, uint8_t chips, uint8_t command)
{
    st7920i_enter_set(display, true);
    send_span(display, chips, ST7920_OP_COMMAND, &command, 1);
}

void st7920i_set_address(st7920_display *display, uint8_t chips, st7920_ram ram, uint16_t address)
{
    if (ram == ST7920_RAM_TEXT) {
        st7920i_basic_command(display, chips, (uint8_t)(ST7920I_DDRAM_ADDRESS | address));
        return;
    }
    if (ram == ST7920_RAM_GRAPHICS) {
        const uint8_t row = (uint8_t)(address / ST7920I_ROW_WORDS);
        const uint8_t word = address % ST7920I_ROW_WORDS;
        st7920i_extended_command(display, chips, ST7920I_GDRAM_ADDRESS | row);
        st7920i_extended_command(display, chips, ST7920I_GDRAM_ADDRESS | word);
        return;
    }
    /* SR decides whether codes 40 to 7F are a scroll address or an address in these two RAMs. */
    if (display->chip.scroll_selected) {
        display->chip.scroll_selected = false;
        st7920i_extended_command(display, display->chips, ST7920I_SELECT_RAM);
    }
    if (ram == ST7920_RAM_GLYPHS) {
        st7920i_basic_command(display, chips, (uint8_t)(ST7920I_CGRAM_ADDRESS | address));
    } else {
        st7920i_extended_command(display, chips, (uint8_t)(ST7920I_ICON_ADDRESS | address));
    }
}

void st7920i_resume_scroll(st7920_display *display)
{
    if (display->chip.scroll != 0 && !display->chip.scroll_selected) {
        st7920i_send_scroll(display, display->chip.scroll);
    }
}

void st7920i_write_words(st7920_display *display, uint8_t chips, const uint8_t *bytes,
                         uint8_t words)
{
    send_span(display, chips, ST7920_OP_DATA, bytes, (uint8_t)(2 * words));
}

void st7920i_write_glyph(st7920_display *display, uint8_t index, const uint8_t *rows)
{
    st7920i_set_address(display, display->chips, ST7920_RAM_GLYPHS,
                        (uint16_t)(index * ST7920I_ROW_WORDS));
    st7920i_write_words(display, display->chips, rows, ST7920I_ROW_WORDS);
    st7920i_resume_scroll(display);
}
