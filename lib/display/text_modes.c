#include "text_modes.h"

#include "commands.h"
#include "startup.h"
#include "text_cells.h"

/* The steps that follow the lines of the start-up sequence. */
enum {
    STEP_SHIFT = 0,
    STEP_FIRST_SCRUB,
    STEP_FIRST_REVERSE = STEP_FIRST_SCRUB + ST7920I_DDRAM_LINES,
    STEPS = STEP_FIRST_REVERSE + 2 * ST7920I_DDRAM_LINES
};

void st7920i_record_shift(st7920_display *display, uint8_t chips, uint8_t words)
{
    st7920i_keep_text_modes(display);
    for (uint8_t chip = 0; chip < st7920i_chip_count(display); chip++) {
        if ((chips & st7920i_chip_bit(chip)) != 0) {
            uint8_t *shift = &display->wanted.shift[chip];
            *shift = (uint8_t)(*shift + words) % ST7920I_ROW_WORDS;
        }
    }
}

/* The chip can only step its shift, so this counts from home. */
void st7920i_restore_shift(st7920_display *display)
{
    st7920i_basic_command(display, display->chips, ST7920I_HOME);
    for (uint8_t chip = 0; chip < st7920i_chip_count(display); chip++) {
        for (uint8_t left = display->wanted.shift[chip]; left != 0; left--) {
            st7920i_basic_command(display, st7920i_chip_bit(chip),
                                  ST7920I_SHIFT | ST7920I_SHIFT_TEXT);
        }
    }
}

void st7920i_restore_reverse(st7920_display *display, uint8_t index)
{
    const uint8_t bit = (uint8_t)(1U << index);
    if (((display->wanted.reversed ^ display->chip.reversed) & bit) != 0) {
        st7920i_extended_command(display, st7920i_chip_bit(index / ST7920I_DDRAM_LINES),
                                 ST7920I_REVERSE | index % ST7920I_DDRAM_LINES);
        if (st7920i_is_ok(display)) {
            display->chip.reversed ^= bit;
        }
    }
}

void st7920i_scrub_line(st7920_display *display, uint8_t line)
{
    const uint8_t spaces[] = {' ', ' '};
    st7920_rom_text *text = display->text;
    uint8_t word = 0;
    if (text != NULL && line < ST7920I_CHIP_LINES) {
        word = text->line_words;
        text->lost_lines = (uint8_t)(text->lost_lines | (1U | 1U << ST7920I_CHIP_LINES) << line);
    }
    if (word < ST7920I_ROW_WORDS) {
        st7920i_set_address(display, display->chips, ST7920_RAM_TEXT,
                            (uint16_t)(line * ST7920I_ROW_WORDS + word));
    }
    for (; word != ST7920I_ROW_WORDS; word++) {
        st7920i_write_words(display, display->chips, spaces, 1);
    }
}

static bool restore(st7920_display *display, uint8_t step)
{
    const uint8_t parts = display->startup_parts;
    if (step == STEP_SHIFT) {
        if ((parts & ST7920I_PART_RESET) != 0 && display->transport.has_reset) {
            display->chip.reversed = 0;
        }
        if ((parts & ST7920I_PART_SHIFT) != 0) {
            st7920i_restore_shift(display);
        }
    } else if (step < STEP_FIRST_REVERSE) {
        if ((parts & (ST7920I_PART_SCRUB | ST7920I_PART_CLEAR)) == ST7920I_PART_SCRUB) {
            st7920i_scrub_line(display, (uint8_t)(step - STEP_FIRST_SCRUB));
        }
    } else if (step < STEPS) {
        st7920i_restore_reverse(display, (uint8_t)(step - STEP_FIRST_REVERSE));
    }
    return step < STEPS;
}

void st7920i_keep_text_modes(st7920_display *display)
{
    display->restore = restore;
}
