#include "chip.h"

void st7920i_transfer(st7920_display *display, const st7920_transfer *transfer)
{
    if (st7920i_is_ok(display)) {
        display->cursor_placed = false;
        display->status = display->transport.transfer(display->transport.context, transfer);
    }
}

void st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte, uint16_t settle_us)
{
    const st7920_transfer transfer = {
        &byte, NULL, settle_us, 0, operation < ST7920_OP_HOLD_RESET, operation, display->chips};
    st7920i_transfer(display, &transfer);
}

void st7920i_send_command(st7920_display *display, uint8_t command)
{
    st7920i_send_byte(display, ST7920_OP_COMMAND, command, display->timing.command_us);
}

void st7920i_enter_set(st7920_display *display, bool extended)
{
    if (((display->chip.function & ST7920I_FUNCTION_EXTENDED) != 0) != extended) {
        display->chip.function ^= ST7920I_FUNCTION_EXTENDED;
        st7920i_send_command(display, display->chip.function);
    }
}

void st7920i_send_scroll(st7920_display *display, uint8_t row)
{
    st7920i_enter_set(display, true);
    if (!display->chip.scroll_selected) {
        display->chip.scroll_selected = true;
        st7920i_send_command(display, ST7920I_SELECT_SCROLL);
    }
    display->chip.scroll = row;
    st7920i_send_command(display, ST7920I_SCROLL_ADDRESS | row);
}

void st7920i_send_run(st7920_display *display, uint8_t row, uint8_t word, uint8_t count,
                      const uint8_t *bytes)
{
    st7920i_enter_set(display, true);
    const uint8_t address[] = {ST7920I_GDRAM_ADDRESS | row % ST7920I_GDRAM_ROWS,
                               ST7920I_GDRAM_ADDRESS | word};
    st7920_transfer transfer = {address,
                                NULL,
                                display->timing.switch_us,
                                display->timing.data_us,
                                sizeof address,
                                ST7920_OP_COMMAND,
                                st7920i_chip_bit(row / ST7920I_GDRAM_ROWS)};
    st7920i_transfer(display, &transfer);

    transfer.operation = ST7920_OP_DATA;
    transfer.bytes = bytes;
    /* A run that wraps is two spans, since the words go out with no copy. */
    const uint8_t to_end = (uint8_t)(ST7920I_ROW_WORDS - word);
    if (count > to_end) {
        const uint8_t switch_us = (uint8_t)transfer.settle_us;
        transfer.count = (uint8_t)(2 * to_end);
        transfer.settle_us = transfer.gap_us;
        st7920i_transfer(display, &transfer);
        transfer.bytes -= (uint8_t)(2 * word);
        transfer.settle_us = switch_us;
        count = (uint8_t)(count - to_end);
    }
    transfer.count = (uint8_t)(2 * count);
    st7920i_transfer(display, &transfer);
}
