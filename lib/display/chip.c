#include "script.h"

enum {
    ROW_BYTES = 2 * ST7920I_ROW_WORDS
};

st7920_status st7920i_send(st7920_display *display, uint8_t operation, const uint8_t *bytes,
                           uint8_t count, uint16_t settle_us)
{
    ST7920I_STRUCT_POINTER(display);
    const st7920_transfer transfer = {bytes, NULL,      settle_us,         display->timing.data_us,
                                      count, operation, display->addressed};
    return st7920i_transfer(display, &transfer);
}

st7920_status st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte,
                                uint16_t settle_us)
{
    display->addressed = st7920i_all_chips(display);
    display->command[0] = byte;
    return st7920i_send(display, operation, display->command, operation < ST7920_OP_HOLD_RESET,
                        settle_us);
}

st7920_status st7920i_toggle_function(st7920_display *display, uint8_t bit)
{
    display->function ^= bit;
    return st7920i_send_byte(display, ST7920_OP_COMMAND, display->function,
                             display->timing.command_us);
}

st7920_status st7920i_send_address(st7920_display *display, uint8_t row, uint8_t word)
{
    if (!st7920i_is_extended(display)) {
        ST7920I_TRY(st7920i_toggle_function(display, ST7920I_FUNCTION_EXTENDED));
    }
    display->addressed = st7920i_chip_bit(row / ST7920I_GDRAM_ROWS);
    display->command[0] = ST7920I_GDRAM_ADDRESS | row % ST7920I_GDRAM_ROWS;
    display->command[1] = ST7920I_GDRAM_ADDRESS | word;
    return st7920i_send(display, ST7920_OP_COMMAND, display->command, 2, display->timing.switch_us);
}

st7920_status st7920i_send_line(st7920_display *display, uint8_t row, const uint8_t *bytes,
                                uint16_t words)
{
    st7920i_runs runs = st7920i_runs_begin(words, st7920i_line_words(display->canvas));
    while (st7920i_runs_next(&runs, &display->timing)) {
        ST7920I_TRY(st7920i_send_address(display, row, runs.word));
        /* A run that wraps is two spans, since the words go out with no copy. */
        uint8_t first = (uint8_t)(2 * runs.word);
        uint8_t end = (uint8_t)(first + 2 * runs.count);
        if (end > ROW_BYTES) {
            ST7920I_TRY(st7920i_send(display, ST7920_OP_DATA, bytes + first,
                                     (uint8_t)(ROW_BYTES - first), display->timing.data_us));
            first = 0;
            end = (uint8_t)(end - ROW_BYTES);
        }
        ST7920I_TRY(st7920i_send(display, ST7920_OP_DATA, bytes + first, (uint8_t)(end - first),
                                 display->timing.switch_us));
    }
    return ST7920_OK;
}
