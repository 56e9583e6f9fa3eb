/* The caller's own reads and writes of the chip's four RAMs. */
#include "commands.h"
#include "forget.h"
#include "text_modes.h"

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

static void write_span(st7920_display *display, uint8_t chips, st7920_ram ram, uint16_t address,
                       const uint8_t *bytes, size_t words)
{
    st7920i_set_address(display, chips, ram, address);
    while (words != 0) {
        const uint8_t count = words_in_row(address, words);
        st7920i_write_words(display, chips, bytes, count);
        address += count;
        bytes += 2 * count;
        words -= count;
        if (ram == ST7920_RAM_GRAPHICS && words != 0) {
            st7920i_set_address(display, chips, ram, address);
        }
    }
    st7920i_resume_scroll(display);
}

/* The bits in which the caller's entry mode differs from the usual one. */
static uint8_t entry_changes(const st7920_display *display)
{
    return (uint8_t)((display->wanted.entry_leftward ? ST7920I_ENTRY_RIGHT : 0) |
                     (display->wanted.entry_shifts ? ST7920I_ENTRY_SHIFT : 0));
}

st7920_status st7920_display_write(st7920_display *display, uint8_t chip, st7920_ram ram,
                                   uint16_t address, const uint8_t *bytes, size_t words)
{
    /* Everything else relies on the usual entry mode, so the caller's holds only meanwhile. */
    const uint8_t changes = ram == ST7920_RAM_TEXT && words != 0 ? entry_changes(display) : 0;
    const bool leftward = (changes & ST7920I_ENTRY_RIGHT) != 0;
    const st7920_status refusal = check_span(display, chip, ram, address, words, leftward);
    if (refusal != ST7920_OK) {
        return refusal;
    }
    if (ram == ST7920_RAM_GRAPHICS) {
        st7920i_note_foreign_dots(display);
    }
    const uint8_t chips = st7920i_chip_bit(chip);
    st7920i_begin_call(display);
    if (changes != 0) {
        st7920i_basic_command(display, chips, USUAL_ENTRY ^ changes);
    }
    write_span(display, chips, ram, address, bytes, words);
    if (changes != 0) {
        st7920i_basic_command(display, chips, USUAL_ENTRY);
    }
    if ((changes & ST7920I_ENTRY_SHIFT) != 0) {
        const uint8_t shift = (uint8_t)(leftward ? 0 - words : words);
        st7920i_record_shift(display, chips, st7920i_is_ok(display) ? shift : 0);
    }
    return st7920i_end_call(display);
}

st7920_status st7920_display_write_glyph(st7920_display *display, uint8_t index,
                                         const uint8_t rows[32])
{
    if (index >= ST7920I_GLYPHS) {
        return ST7920_ERROR_ARGUMENT;
    }
    st7920i_begin_call(display);
    st7920i_write_glyph(display, index, rows);
    return st7920i_end_call(display);
}

static void receive(st7920_display *display, uint8_t chip, uint8_t operation, uint8_t *bytes,
                    uint8_t count)
{
    const uint8_t us = operation == ST7920_OP_READ_DATA ? display->timing.command_us : 0;
    st7920_transfer transfer = {NULL, NULL, us, us, count, operation, st7920i_chip_bit(chip)};
    transfer.received = bytes;
    st7920i_transfer(display, &transfer);
}

st7920_status st7920_display_read(st7920_display *display, uint8_t chip, st7920_ram ram,
                                  uint16_t address, uint8_t *bytes, size_t words)
{
    const st7920_status refusal = display->transport.can_read
                                      ? check_span(display, chip, ram, address, words, false)
                                      : ST7920_ERROR_UNSUPPORTED;
    if (refusal != ST7920_OK || words == 0) {
        return refusal;
    }
    st7920i_begin_call(display);
    while (words != 0) {
        const uint8_t count = words_in_row(address, words);
        uint8_t dummy = 0;
        st7920i_set_address(display, st7920i_chip_bit(chip), ram, address);
        receive(display, chip, ST7920_OP_READ_DATA, &dummy, 1);
        receive(display, chip, ST7920_OP_READ_DATA, bytes, (uint8_t)(2 * count));
        address += count;
        bytes += 2 * count;
        words -= count;
    }
    st7920i_resume_scroll(display);
    return st7920i_end_call(display);
}

st7920_status st7920_display_read_address(st7920_display *display, uint8_t chip, uint8_t *address)
{
    if (!display->transport.can_read) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (chip >= st7920i_chip_count(display)) {
        return ST7920_ERROR_ARGUMENT;
    }
    st7920i_begin_call(display);
    receive(display, chip, ST7920_OP_READ_STATUS, address, 1);
    if (st7920i_is_ok(display)) {
        *address &= 0x7f; /* less the busy flag */
    }
    return st7920i_end_call(display);
}
