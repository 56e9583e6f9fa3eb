#include "script.h"

st7920_status st7920i_send(st7920_display *display, const st7920_transfer *transfer)
{
    const st7920_status status = display->transport.transfer(display->transport.context, transfer);
    display->cursor_placed = false;
    if (status != ST7920_OK) {
        st7920i_script_begin(display, display->skipped & ST7920I_COLD_PARTS);
    }
    return status;
}

st7920_status st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte,
                                uint16_t settle_us)
{
    const st7920_transfer transfer = {
        &byte, NULL, settle_us, 0, operation < ST7920_OP_HOLD_RESET, operation, display->chips};
    return st7920i_send(display, &transfer);
}

st7920_status st7920i_set_function(st7920_display *display, uint8_t function)
{
    while (display->function != function) {
        /* One function set may change one bit, and G only within the extended set. */
        const bool graphics_next = ((display->function ^ function) & ST7920I_FUNCTION_GRAPHICS) &&
                                   (display->function & ST7920I_FUNCTION_EXTENDED);
        display->function ^= graphics_next ? ST7920I_FUNCTION_GRAPHICS : ST7920I_FUNCTION_EXTENDED;
        ST7920I_TRY(st7920i_send_byte(display, ST7920_OP_COMMAND, display->function,
                                      display->timing.command_us));
    }
    return ST7920_OK;
}

st7920_status st7920i_send_run(st7920_display *display, const st7920_run *run, const uint8_t *bytes,
                               uint8_t unbroken)
{
    const uint8_t address[] = {ST7920I_GDRAM_ADDRESS | run->row, ST7920I_GDRAM_ADDRESS | run->word};
    st7920_transfer transfer = {address,
                                NULL,
                                display->timing.switch_us,
                                display->timing.data_us,
                                sizeof address,
                                ST7920_OP_COMMAND,
                                st7920i_chip_bit(run->chip)};
    uint8_t count = run->count;
    ST7920I_TRY(st7920i_set_function(display, display->function | ST7920I_FUNCTION_EXTENDED));
    ST7920I_TRY(st7920i_send(display, &transfer));

    transfer.operation = ST7920_OP_DATA;
    if (count > unbroken) {
        transfer.bytes = bytes;
        transfer.count = (uint8_t)(2 * unbroken);
        transfer.settle_us = transfer.gap_us;
        ST7920I_TRY(st7920i_send(display, &transfer));
        transfer.settle_us = display->timing.switch_us;
        bytes -= 2 * ST7920I_ROW_WORDS - transfer.count;
        count -= unbroken;
    }
    transfer.bytes = bytes;
    transfer.count = (uint8_t)(2 * count);
    return st7920i_send(display, &transfer);
}

st7920_status st7920i_send_line(st7920_display *display, st7920i_runs *runs, const uint8_t *bytes,
                                uint16_t words)
{
    st7920i_runs_begin(runs, words, st7920i_line_words(display->canvas));
    while (st7920i_runs_next(runs, &display->timing)) {
        ST7920I_TRY(st7920i_send_run(display, &runs->run, bytes + 2 * runs->run.word,
                                     ST7920I_ROW_WORDS - runs->run.word));
    }
    return ST7920_OK;
}
