/* The caller's own reads and writes of the chip's four RAMs. */
#include "commands.h"

enum {
    ICON_WORDS = 15,
    USUAL_ENTRY = ST7920I_ENTRY | ST7920I_ENTRY_RIGHT
};

static uint16_t words_in(st7920_ram ram)
{
    switch (ram) {
    case ST7920_RAM_TEXT:
        return ST7920I_DDRAM_LINES * ST7920I_ROW_WORDS;
    case ST7920_RAM_GLYPHS:
        return ST7920I_GLYPHS * ST7920I_ROW_WORDS;
    case ST7920_RAM_ICONS:
        return ICON_WORDS;
    case ST7920_RAM_GRAPHICS:
        return ST7920I_GDRAM_ROWS * ST7920I_ROW_WORDS;
    }
    return 0;
}

static st7920_status check_span(const st7920_display *display, uint8_t chip, st7920_ram ram,
                                uint16_t address, size_t words, bool leftward)
{
    const uint16_t size = words_in(ram);
    if (chip >= st7920i_chip_count(display) || address >= size ||
        words > (leftward ? address + 1U : (size_t)(size - address))) {
        return ST7920_ERROR_ARGUMENT;
    }
    return ram == ST7920_RAM_ICONS && !display->early_revision ? ST7920_ERROR_UNSUPPORTED
                                                               : ST7920_OK;
}

/* One transfer ends with a row at the latest, since GDRAM's address does not carry. */
static uint8_t words_in_row(uint16_t address, size_t words)
{
    const size_t room = ST7920I_ROW_WORDS - address % ST7920I_ROW_WORDS;
    return (uint8_t)(words < room ? words : room);
}

static st7920_status write_span(st7920_display *display, uint8_t chips, st7920_ram ram,
                                uint16_t address, const uint8_t *bytes, size_t words)
{
    ST7920I_TRY(st7920i_set_address(display, chips, ram, address));
    while (words != 0) {
        const uint8_t count = words_in_row(address, words);
        ST7920I_TRY(st7920i_write_words(display, chips, bytes, count));
        address += count;
        bytes += 2 * count;
        words -= count;
        if (ram == ST7920_RAM_GRAPHICS && words != 0) {
            ST7920I_TRY(st7920i_set_address(display, chips, ram, address));
        }
    }
    return ST7920_OK;
}

/* The bits in which the caller's entry mode differs from the usual one. */
static uint8_t entry_changes(const st7920_display *display)
{
    return (uint8_t)((display->entry_leftward ? ST7920I_ENTRY_RIGHT : 0) |
                     (display->entry_shifts ? ST7920I_ENTRY_SHIFT : 0));
}

st7920_status st7920_display_write(st7920_display *display, uint8_t chip, st7920_ram ram,
                                   uint16_t address, const uint8_t *bytes, size_t words)
{
    /* Everything else relies on the usual entry mode, so the caller's holds only meanwhile. */
    const uint8_t changes = ram == ST7920_RAM_TEXT && words != 0 ? entry_changes(display) : 0;
    const uint8_t chips = st7920i_chip_bit(chip);
    ST7920I_TRY(
        check_span(display, chip, ram, address, words, (changes & ST7920I_ENTRY_RIGHT) != 0));
    if (changes == 0) {
        return write_span(display, chips, ram, address, bytes, words);
    }
    ST7920I_TRY(st7920i_basic_command(display, chips, USUAL_ENTRY ^ changes));
    ST7920I_TRY(write_span(display, chips, ram, address, bytes, words));
    return st7920i_basic_command(display, chips, USUAL_ENTRY);
}

st7920_status st7920_display_write_glyph(st7920_display *display, uint8_t index,
                                         const uint8_t rows[32])
{
    if (index >= ST7920I_GLYPHS) {
        return ST7920_ERROR_ARGUMENT;
    }
    return st7920i_write_glyph(display, index, rows);
}

static st7920_status receive(st7920_display *display, uint8_t chip, uint8_t operation,
                             uint8_t *bytes, uint8_t count)
{
    const uint8_t us = operation == ST7920_OP_READ_DATA ? display->timing.command_us : 0;
    st7920_transfer transfer = {NULL, NULL, us, us, count, operation, st7920i_chip_bit(chip)};
    transfer.received = bytes;
    return st7920i_transfer(display, &transfer);
}

st7920_status st7920_display_read(st7920_display *display, uint8_t chip, st7920_ram ram,
                                  uint16_t address, uint8_t *bytes, size_t words)
{
    if (!display->transport.can_read) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    ST7920I_TRY(check_span(display, chip, ram, address, words, false));
    while (words != 0) {
        const uint8_t count = words_in_row(address, words);
        uint8_t dummy = 0;
        ST7920I_TRY(st7920i_set_address(display, st7920i_chip_bit(chip), ram, address));
        ST7920I_TRY(receive(display, chip, ST7920_OP_READ_DATA, &dummy, 1));
        ST7920I_TRY(receive(display, chip, ST7920_OP_READ_DATA, bytes, (uint8_t)(2 * count)));
        address += count;
        bytes += 2 * count;
        words -= count;
    }
    return ST7920_OK;
}

st7920_status st7920_display_read_address(st7920_display *display, uint8_t chip, uint8_t *address)
{
    if (!display->transport.can_read) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (chip >= st7920i_chip_count(display)) {
        return ST7920_ERROR_ARGUMENT;
    }
    ST7920I_TRY(st7920i_script_finish(display));
    ST7920I_TRY(receive(display, chip, ST7920_OP_READ_STATUS, address, 1));
    *address &= 0x7f; /* less the busy flag */
    return ST7920_OK;
}
