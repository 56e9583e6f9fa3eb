#include <string.h>

#include "rig.h"

static const uint8_t pattern[40] = "The quick brown fox jumps over a lazy do";

static uint16_t word_at(const uint8_t *bytes, size_t index)
{
    return (uint16_t)(bytes[2 * index] << 8 | bytes[2 * index + 1]);
}

static uint16_t *ram_of(st7920sim_chip *chip, st7920_ram ram, unsigned address)
{
    uint16_t *const words[] = {&chip->ddram[address % 64], &chip->cgram[address % 64],
                               &chip->icons[address % 16],
                               &chip->gdram[address / 16][address % 16]};
    return words[ram];
}

Test(instructions, every_ram_is_written_and_read_back)
{
    for (rig_bus bus = BUS_8BIT; bus < BUS_COUNT; bus++) {
        rig *r = rig_open((rig_config){192, 64, bus, MODE_NO_CANVAS, .early_revision = true});
        for (unsigned i = 0; i < 8; i++) {
            const st7920_ram ram = i % 4;
            const uint8_t chip = i / 4;
            const uint16_t address = ram == ST7920_RAM_ICONS      ? 2
                                     : ram == ST7920_RAM_GRAPHICS ? 1003
                                                                  : 13;
            const size_t words = ram == ST7920_RAM_ICONS ? 13 : 20;
            uint8_t read[sizeof pattern];
            st7920sim_chip *state = st7920sim_get_chip(r->sim, chip);
            OK(st7920_display_write(&r->display, chip, ram, address, pattern, words));
            for (size_t at = 0; at < words; at++) {
                cr_assert_eq(*ram_of(state, ram, address + at), word_at(pattern, at));
            }
            *ram_of(state, ram, address + 1) = 0x1234 + chip;
            OK(st7920_display_read(&r->display, chip, ram, address, read, words));
            for (size_t at = 0; at < words; at++) {
                cr_assert_eq(word_at(read, at), *ram_of(state, ram, address + at));
            }
        }
        uint8_t address = 0;
        OK(st7920_display_write(&r->display, 1, ST7920_RAM_TEXT, 0x12, pattern, 3));
        OK(st7920_display_read_address(&r->display, 1, &address));
        cr_assert_eq(address, 0x15);
        rig_check_legal(r);
        rig_close(r);
    }
}

Test(instructions, the_entry_mode_steers_text_and_nothing_else)
{
    rig *r = rig_open((rig_config){0});
    const st7920sim_chip *chip = rig_chip(r);
    OK(st7920_display_set_entry_mode(&r->display, ST7920_DIRECTION_LEFT, false));
    OK(st7920_display_write(&r->display, 0, ST7920_RAM_TEXT, 5, (const uint8_t *)"aabb", 2));
    cr_assert(chip->ddram[5] == 0x6161 && chip->ddram[4] == 0x6262);
    EXPECT(ST7920_ERROR_ARGUMENT,
           st7920_display_write(&r->display, 0, ST7920_RAM_TEXT, 0, pattern, 2));
    OK(st7920_display_set_entry_mode(&r->display, ST7920_DIRECTION_RIGHT, true));
    OK(st7920_display_write(&r->display, 0, ST7920_RAM_TEXT, 5, pattern, 3));
    cr_assert_eq(chip->shift, 3);
    OK(st7920_display_set_entry_mode(&r->display, ST7920_DIRECTION_LEFT, true));
    OK(st7920_display_clear_text(&r->display));
    rig_scribble(r);
    rig_flush(r);
    rig_check(r);
    rig_close(r);
}

/* Makes a random call, and the change that the datasheet says it has. */
static void call_at_random(rig *r, st7920sim_chip *model)
{
    st7920_display *display = &r->display;
    const unsigned n = rng_below(&r->random, 4);
    const bool flag = rng_one_in(&r->random, 2);
    const unsigned call = rng_below(&r->random, 12);
    model->standby = false;
    if (call == 0) {
        OK(flag ? st7920_display_clear_text(display) : st7920_display_home(display));
        model->shift = 0;
    } else if (call == 1) {
        OK(st7920_display_set_visible(display, model->display_on = flag));
    } else if (call == 2) {
        OK(st7920_display_set_cursor_style(display, n));
        model->blink = n == ST7920_CURSOR_BLINK || n == ST7920_CURSOR_BOTH;
        model->cursor = n == ST7920_CURSOR_UNDERLINE || n == ST7920_CURSOR_BOTH;
    } else if (call == 3) {
        OK(st7920_display_write(display, 0, ST7920_RAM_TEXT, 9, NULL, 0));
        OK(st7920_display_shift_cursor(display,
                                       flag ? ST7920_DIRECTION_LEFT : ST7920_DIRECTION_RIGHT));
        cr_assert_eq(rig_chip(r)->address, flag ? 8 : 10);
    } else if (call == 4) {
        OK(st7920_display_shift_text(display,
                                     flag ? ST7920_DIRECTION_LEFT : ST7920_DIRECTION_RIGHT));
        model->shift = (model->shift + (flag ? 1 : 15)) % 16;
    } else if (call == 5) {
        OK(st7920_display_set_reverse(display, 0, n, flag));
        model->reversed = (model->reversed & ~(1U << n)) | (unsigned)flag << n;
    } else if (call == 6) {
        OK(st7920_display_set_scroll_address(display, model->scroll = rng_below(&r->random, 64)));
    } else if (call == 7) {
        OK(st7920_display_standby(display));
        cr_assert(rig_chip(r)->standby);
        OK(flag ? st7920_display_sleep(display) : st7920_display_wake(display));
        model->asleep = flag;
    } else if (call == 8) {
        OK(st7920_display_write_glyph(display, n, pattern + flag));
        for (size_t row = 0; row < 16; row++) {
            model->cgram[n * 16 + row] = word_at(pattern + flag, row);
        }
    } else if (call == 9) {
        OK(st7920_display_write(display, 0, ST7920_RAM_ICONS, n, pattern + flag, 1));
        model->icons[n] = word_at(pattern + flag, 0);
    } else if (call == 10) {
        OK(st7920_display_set_graphics(display, model->graphics = flag));
    } else {
        rig_scribble(r);
        OK(st7920_display_flush(display));
    }
}

Test(instructions, are_legal_in_any_order)
{
    const rig_bus buses[] = {BUS_SPI, BUS_8BIT_POLLED, BUS_4BIT};
    for (size_t i = 0; i < sizeof buses / sizeof *buses; i++) {
        static const uint8_t hidden[32 * 32];
        rig *r = rig_open((rig_config){.bus = buses[i], .seed = i, .early_revision = true});
        OK(st7920_display_start(&r->display));
        OK(st7920_display_write(&r->display, 0, ST7920_RAM_GRAPHICS, 512, hidden, 512));
        const st7920sim_chip *chip = rig_chip(r);
        st7920sim_chip model = *chip;
        for (unsigned turn = 0; turn < 1000; turn++) {
            call_at_random(r, &model);
            rig_check_legal(r);
            cr_assert(chip->display_on == model.display_on && chip->cursor == model.cursor &&
                          chip->blink == model.blink && chip->shift == model.shift &&
                          chip->reversed == model.reversed && chip->scroll == model.scroll &&
                          chip->standby == model.standby && chip->asleep == model.asleep &&
                          chip->graphics == model.graphics &&
                          memcmp(chip->cgram, model.cgram, sizeof model.cgram) == 0 &&
                          memcmp(chip->icons, model.icons, sizeof model.icons) == 0,
                      "turn %u", turn);
        }
        rig_close(r);
    }
}

#define COSTS(transfers, call)                                                                     \
    do {                                                                                           \
        OK(call);                                                                                  \
        cr_assert_eq(rig_take_transfers(r), transfers);                                            \
    } while (0)

Test(instructions, change_modes_only_when_they_must)
{
    rig *r = rig_open((rig_config){0});
    st7920_display *display = &r->display;
    rig_flush(r);
    COSTS(2, st7920_display_set_scroll_address(display, 0));
    COSTS(1, st7920_display_set_scroll_address(display, 0));
    COSTS(1, st7920_display_set_reverse(display, 0, 1, true));
    COSTS(0, st7920_display_set_reverse(display, 0, 1, true));
    COSTS(2, st7920_display_home(display));
    COSTS(1, st7920_display_home(display));
    COSTS(0, st7920_display_flush(display));
    COSTS(0, st7920_display_set_graphics(display, true));
    COSTS(3 + 33, st7920_display_write_glyph(display, 0, pattern));
    COSTS(33, st7920_display_write_glyph(display, 1, pattern));
    COSTS(2, st7920_display_standby(display));
    COSTS(1, st7920_display_wake(display));
    cr_assert(!rig_chip(r)->standby);
    rig_close(r);
}

Test(instructions, start_up_wakes_a_chip_that_was_left_asleep)
{
    rig *r = rig_open((rig_config){.early_revision = true});
    OK(st7920_display_sleep(&r->display));
    rig_boot(r);
    rig_scribble(r);
    OK(st7920_display_flush(&r->display));
    cr_assert(rig_shows(r, &r->canvas));
    rig_close(r);
}

Test(instructions, refuse_what_the_chip_or_the_bus_lacks)
{
    rig *r = rig_open((rig_config){.mode = MODE_SCROLL});
    st7920_display *display = &r->display;
    uint8_t bytes[2] = {0};
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_read(display, 0, ST7920_RAM_TEXT, 0, bytes, 1));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_read_address(display, 0, bytes));
    EXPECT(ST7920_ERROR_UNSUPPORTED,
           st7920_display_write(display, 0, ST7920_RAM_ICONS, 0, bytes, 1));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_sleep(display));
    EXPECT(ST7920_ERROR_STATE, st7920_display_set_scroll_address(display, 1));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_set_scroll_address(display, 64));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_write(display, 1, ST7920_RAM_TEXT, 0, bytes, 1));
    EXPECT(ST7920_ERROR_ARGUMENT,
           st7920_display_write(display, 0, ST7920_RAM_TEXT, 63, pattern, 2));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_write(display, 0, 4, 0, bytes, 1));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_write_glyph(display, 4, pattern));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_set_reverse(display, 0, 4, true));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_set_cursor_style(display, 4));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_shift_text(display, 2));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_set_entry_mode(display, 2, false));
    cr_assert_eq(r->events, 0);
    rig_close(r);
}
