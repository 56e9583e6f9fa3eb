#include "startup.h"

#include "../cpu/address.h"

enum {
    /* A line's first byte: an operation, this flag, and the part that the line belongs to. */
    OPERATION = 0x07,
    LONG = 0x08,
    PART = 0xf0,
    AWAIT_POWER = ST7920_OP_RELEASE_RESET | LONG | ST7920I_PART_POWER,
    HOLD_RESET = ST7920_OP_HOLD_RESET | LONG | ST7920I_PART_RESET,
    /* The datasheet's start-up waits this long where other bytes need 72 us. */
    EXTRA_US = 100
};

/* A line's second byte is an instruction that `fill_in` completes, or one of these stand-ins. */
enum {
    BASIC = ST7920I_FUNCTION,
    EXTENDED = ST7920I_FUNCTION | ST7920I_FUNCTION_EXTENDED,
    EIGHT_BIT = ST7920I_FUNCTION | ST7920I_FUNCTION_8BIT,
    /* With D0 to D3 open, the lone nibbles of a 4-bit bus turn G on, and it must go off by a
     * change of its own. */
    AS_WOKEN = ST7920I_FUNCTION_GRAPHICS,
    END_ANY_SLEEP = 0x10,
    SELECT_RAM_UNLESS_SCROLLED = 0x11
};

static const uint8_t sequence[][2] ST7920_FLASH = {
    {AWAIT_POWER, 0},
    {AWAIT_POWER, 0},
    {AWAIT_POWER, 0},
    {AWAIT_POWER, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {HOLD_RESET, 0},
    {ST7920_OP_RELEASE_RESET | LONG | ST7920I_PART_PAUSE, 0},
    /* A chip in 4-bit mode may need one nibble to finish a byte, two to leave the extended set
     * and two to enter 8-bit mode. From there the last of these sets the real width. */
    {ST7920_OP_WAKE | LONG | ST7920I_PART_PAUSE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, EIGHT_BIT},
    {ST7920_OP_WAKE, BASIC},
    {ST7920_OP_COMMAND, BASIC | AS_WOKEN},
    {ST7920_OP_COMMAND | ST7920I_PART_CLEAR, ST7920I_CONTROL},
    {ST7920_OP_COMMAND | LONG | ST7920I_PART_CLEAR, ST7920I_CLEAR},
    {ST7920_OP_COMMAND, ST7920I_ENTRY | ST7920I_ENTRY_RIGHT},
    /* The first changes the instruction set, and only then can the second change G. */
    {ST7920_OP_COMMAND, EXTENDED | AS_WOKEN},
    {ST7920_OP_COMMAND, EXTENDED},
    {ST7920_OP_COMMAND, END_ANY_SLEEP},
    {ST7920_OP_COMMAND, ST7920I_SELECT_SCROLL},
    {ST7920_OP_COMMAND, ST7920I_SCROLL_ADDRESS},
    {ST7920_OP_COMMAND, SELECT_RAM_UNLESS_SCROLLED},
    {ST7920_OP_COMMAND, BASIC},
};

enum {
    LINES = sizeof sequence / sizeof *sequence
};

void st7920i_startup_schedule(st7920_display *display, uint8_t parts)
{
    display->startup_step = 1;
    display->startup_parts |= parts;
}

static uint8_t fill_in(const st7920_display *display, uint8_t byte)
{
    if ((byte & ST7920I_FUNCTION) != 0) {
        if (!display->transport.four_bit) {
            byte &= (uint8_t)~AS_WOKEN;
        }
        return byte | display->chip.function;
    }
    if (byte == ST7920I_SCROLL_ADDRESS) {
        return byte | display->chip.scroll;
    }
    if (byte == END_ANY_SLEEP && display->early_revision) {
        return ST7920I_END_SLEEP;
    }
    return (uint8_t)(byte < END_ANY_SLEEP ? byte
                                          : ST7920I_SELECT_RAM | display->chip.scroll_selected);
}

static void send_line(st7920_display *display, uint8_t index)
{
    const st7920i_address line = st7920i_flash_address(sequence[index]);
    const uint8_t flags = st7920i_flash_byte(line);
    /* This is where the sequence leaves the chip. SR stays set while it is scrolled, since
     * clearing that may undo the scroll. */
    display->chip.function &= (uint8_t)~ST7920I_FUNCTION_EXTENDED;
    display->chip.scroll_selected = display->chip.scroll != 0;
    if ((uint8_t)(flags & PART & ~display->startup_parts) == 0) {
        st7920i_send_byte(display, flags & OPERATION,
                          fill_in(display, st7920i_flash_byte(line + 1)),
                          (flags & LONG) != 0 ? ST7920I_CLEAR_US
                                              : (uint16_t)(display->timing.command_us + EXTRA_US));
    }
}

void st7920i_startup_advance(st7920_display *display)
{
    const uint8_t index = (uint8_t)(display->startup_step - 1);
    if (index < LINES) {
        send_line(display, index);
    } else if (display->restore == NULL || !display->restore(display, (uint8_t)(index - LINES))) {
        display->startup_step = 0;
        display->startup_parts = 0;
        display->chip.control = 0;
        return;
    }
    display->startup_step++;
}
