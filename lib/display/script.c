#include "script.h"

#include "../cpu/address.h"

enum {
    OPERATION = 0x07,
    LONG = 0x08,
    /* The datasheet's start-up waits this long where other bytes need 72 us. */
    EXTRA_US = 100,
    HOLD_RESET = ST7920_OP_HOLD_RESET | LONG | ST7920I_PART_RESET,
    /* Stand-ins for bytes that only the display knows. */
    END_ANY_SLEEP = 0x10,
    CONTROL = 0x11,
    BASIC = ST7920I_FUNCTION,
    EXTENDED = ST7920I_FUNCTION | ST7920I_FUNCTION_EXTENDED,
    EIGHT_BIT = ST7920I_FUNCTION | ST7920I_FUNCTION_8BIT
};

/* Each line is an operation with flags, and a byte that `fill_in` completes. */
static const uint8_t script[][2] ST7920_FLASH = {
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {ST7920_OP_RELEASE_RESET | LONG | ST7920I_PART_PAUSE, 0},
    {ST7920_OP_RELEASE_RESET, 0},
    /* A chip in 4-bit mode may need one nibble to finish a byte, two to leave the extended set
     * and two to enter 8-bit mode. From there the last of these sets the real width. */
    {ST7920_OP_WAKE | LONG | ST7920I_PART_PAUSE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, BASIC},
    {ST7920_OP_COMMAND, BASIC},
    {ST7920_OP_COMMAND | ST7920I_PART_CLEAR, ST7920I_CONTROL},
    {ST7920_OP_COMMAND | LONG | ST7920I_PART_CLEAR, ST7920I_CLEAR},
    {ST7920_OP_COMMAND, ST7920I_ENTRY | ST7920I_ENTRY_RIGHT},
    /* The first changes the instruction set, and only then can the second change G. */
    {ST7920_OP_COMMAND, EXTENDED},
    {ST7920_OP_COMMAND, EXTENDED},
    {ST7920_OP_COMMAND, END_ANY_SLEEP},
    {ST7920_OP_COMMAND, ST7920I_SELECT_SCROLL},
    {ST7920_OP_COMMAND, ST7920I_SCROLL_ADDRESS},
    {ST7920_OP_COMMAND, ST7920I_SELECT_RAM},
    {ST7920_OP_COMMAND, BASIC},
    {ST7920_OP_COMMAND | ST7920I_PART_REVEAL, CONTROL},
};

typedef char script_has_the_stated_length[sizeof script / 2 == ST7920I_SCRIPT_LINES ? 1 : -1];

static uint8_t fill_in(const st7920_display *display, uint8_t byte)
{
    if ((byte & ST7920I_FUNCTION) != 0) {
        return byte | display->function;
    }
    if (byte == ST7920I_SCROLL_ADDRESS) {
        return byte | display->scroll;
    }
    if (byte == END_ANY_SLEEP) {
        return display->early_revision ? ST7920I_END_SLEEP : ST7920I_SELECT_RAM;
    }
    return byte == CONTROL ? display->control : byte;
}

st7920_status st7920i_script_advance(st7920_display *display)
{
    ST7920I_STRUCT_POINTER(display);
    const uint8_t *line = script[(uint8_t)(ST7920I_SCRIPT_LINES - display->script--)];
    st7920i_reader reader = st7920i_read_from(st7920i_flash_address(line));
    const uint8_t flags = st7920i_next_byte(&reader);
    const uint8_t byte = st7920i_next_byte(&reader);
    const bool skipped = (flags & display->skipped) != 0;
    if (display->script == 0) {
        display->skipped = ST7920I_COLD_PARTS;
    }
    if (skipped) {
        return ST7920_OK;
    }
    return st7920i_send_byte(
        display, flags & OPERATION, fill_in(display, byte),
        (flags & LONG) != 0 ? ST7920I_CLEAR_US : (uint16_t)(display->timing.command_us + EXTRA_US));
}

st7920_status st7920i_script_finish(st7920_display *display)
{
    while (display->script != 0) {
        ST7920I_TRY(st7920i_script_advance(display));
    }
    return ST7920_OK;
}
