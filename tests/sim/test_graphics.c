#include "bench.h"

Test(graphics, only_real_panels_are_made)
{
    static const uint16_t sizes[][2] = {{257, 32}, {0, 32}, {127, 64}, {128, 48}, {128, 0}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        cr_expect_null(
            st7920sim_create(&(st7920sim_config){.width = sizes[i][0], .height = sizes[i][1]}));
    }
}

Test(graphics, noise_survives_clear_and_is_reported_when_it_shows)
{
    POWER_ON(.seed = 1);
    run("0C 01 +10000 34");
    cr_expect_eq(dots_on(), 0);
    EXPECT_CLEAN();
    run("36");
    cr_expect(dots_on() > 3800 && dots_on() < 4400);
    EXPECT_PROBLEM(NOISE_SHOWN);
}

Test(graphics, x_crosses_the_fold_and_wraps_with_y_unchanged)
{
    POWER_ON(.width = 128, .height = 64);
    start_graphics();
    run("85 87 =80 =01 =C0 =00 85 8F =00 =07 =F0 =00");
    cr_expect_eq(glass_word(112, 5), 0x8001);
    cr_expect_eq(glass_word(0, 37), 0xc000);
    cr_expect_eq(glass_word(112, 37), 0x0007);
    cr_expect_eq(glass_word(0, 5), 0xf000);
    cr_expect_eq(dots_on(), 11);
    EXPECT_CLEAN();
}

Test(graphics, a_narrow_panel_cuts_its_last_word)
{
    POWER_ON(.width = 122, .height = 32);
    start_graphics();
    run("9F 87 =FF =FF =FF =FF");
    cr_expect_eq(glass_word(112, 31), 0xffc0);
    cr_expect_eq(dots_on(), 10);
}

Test(graphics, stacked_chips_are_separate)
{
    POWER_ON(.width = 192, .height = 64);
    start_graphics();
    cr_expect_eq(st7920sim_get_counters(sim).data, 64 * 32);
    run_on(ST7920_SELECT_SECOND, "81 8B =12 =34");
    cr_expect_eq(glass_word(176, 33), 0x1234);
    cr_expect_eq(dots_on(), 5);
}

Test(graphics, scroll_moves_both_halves_and_reaches_the_hidden_rows)
{
    POWER_ON(.width = 128, .height = 64);
    start_graphics();
    run("A0 80 =AA =00 A0 88 =00 =55 41");
    EXPECT_PROBLEM(INSTRUCTION);
    cr_expect_eq(dots_on(), 0);
    run("03 41");
    cr_expect_eq(glass_word(0, 31), 0xaa00);
    cr_expect_eq(glass_word(0, 63), 0x0055);
    run("60");
    cr_expect_eq(glass_word(0, 0), 0xaa00);
    EXPECT_CLEAN();
}

Test(graphics, one_function_set_changes_one_mode)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT);
    run("34 36 30");
    cr_expect(!chip->extended && chip->graphics);
    EXPECT_PROBLEM(MODE_CHANGE);
    run("36 32");
    cr_expect(!chip->extended && chip->graphics);
    run("30");
    cr_expect(chip->graphics, "the basic set has no G bit");
    EXPECT_CLEAN();
    run("26");
    cr_expect(chip->extended && chip->eight_bit);
    EXPECT_PROBLEM(MODE_CHANGE);

    POWER_ON(.bus = ST7920SIM_BUS_SERIAL);
    run("24 26");
    cr_expect(chip->graphics);
    EXPECT_CLEAN();
}

Test(graphics, half_an_address_or_word_is_reported)
{
    POWER_ON(.seed = 0);
    run("34 80 =00 =00");
    EXPECT_PROBLEM(INCOMPLETE);
    run("80 80 =11 81 82 =22 =33");
    EXPECT_PROBLEM(INCOMPLETE);
    cr_expect_eq(chip->gdram[1][2], 0x2233);
}

Test(graphics, standby_ends_with_any_instruction_but_sleep_does_not)
{
    POWER_ON(.early_revision = true);
    start_graphics();
    run("80 80 =FF =FF 01");
    cr_expect_eq(dots_on(), 0);
    run("02");
    cr_expect_eq(dots_on(), 16);
    run("08 02 4E =12 =34");
    cr_expect_eq(dots_on(), 0);
    cr_expect_eq(chip->icons[14], 0x1234);
    run("0C");
    cr_expect_eq(dots_on(), 16);
    EXPECT_CLEAN();

    POWER_ON(.early_revision = false);
    run("34 08");
    EXPECT_PROBLEM(INSTRUCTION);
}

Test(graphics, faults)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT);
    start_graphics();
    run("80 80 =FF =FF 04");
    st7920sim_set_plugged(sim, false);
    run("04");
    cr_expect_eq(read_byte(ST7920_OP_READ_STATUS), 0xff);
    cr_expect_eq(chip->reversed, 1);
    st7920sim_set_plugged(sim, true);

    st7920sim_set_reset(sim, true);
    st7920sim_wait_ns(sim, 9999);
    st7920sim_set_reset(sim, false);
    EXPECT_PROBLEM(PIN_TIMING);
    cr_expect(!chip->reversed && !chip->graphics && !chip->display_on);
    cr_expect_eq(chip->gdram[0][0], 0xffff);

    st7920sim_set_power(sim, false);
    run("0C");
    st7920sim_set_power(sim, true);
    cr_expect(!chip->display_on && chip->gdram[0][0] != 0xffff);
    run("30");
    EXPECT_PROBLEM(TOO_EARLY);
}

Test(graphics, reprapfirmwares_start_up_shows_its_picture_with_warnings)
{
    POWER_ON(.width = 16, .height = 32);
    run("20 20 06 01 +10000 26");
    EXPECT_PROBLEM(MODE_CHANGE);
    for (unsigned row = 0; row < 32; row++) {
        char script[32];
        snprintf(script, sizeof script, "%02X 80 =A5 =%02X", 0x80 + row, row);
        run(script);
    }
    EXPECT_CLEAN();
    run("0C");
    EXPECT_PROBLEM(INSTRUCTION);
    cr_expect_eq(glass_word(0, 9), 0xa509);
}
