#include "bench.h"

static const st7920_timing fast = ST7920_TIMING_FAST;

Test(timing, each_rule_holds_to_the_microsecond)
{
    static const struct {
        const char *before, *after;
        int us;
        bool fast;
    } rules[] = {
        {"30", "30", 72, false},
        {"01", "30", 10000, false},
        {"34 80", "80", 72, false},
        {"34 80 80 =00", "=00", 72, false},
        {"34 80", "80", 20, true},
        {"34 80 80", "=00", 45, true},
        {"34 80 80 =00", "=00", 20, true},
        {"34 80 80 =00 =00", "80", 45, true},
        {"34", "80", 72, true},
        {"80 =41", "=42", 72, true},
    };
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        for (unsigned early = 0; early <= 1; early++) {
            POWER_ON(.timing = rules[i].fast ? fast : (st7920_timing){0});
            char script[64];
            snprintf(script, sizeof script, "%s +%u %s", rules[i].before,
                     (unsigned)rules[i].us - early, rules[i].after);
            run(script);
            cr_expect_eq(st7920sim_count_problems(sim, ST7920SIM_PROBLEM_TOO_EARLY), early, "%s",
                         script);
        }
    }
}

Test(timing, fast_is_for_the_serial_bus_only)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT, .timing = fast);
    run("34 80 +20 80");
    EXPECT_PROBLEM(TOO_EARLY);
}

Test(timing, an_early_byte_is_kept_dropped_or_accepted)
{
    POWER_ON(.early = ST7920SIM_EARLY_REPORT);
    run("30 +10 0C");
    cr_expect(chip->display_on);
    cr_expect_str_eq(st7920sim_get_first_problem(sim),
                     "a command came 10.0 us after the byte before; the chip needs 72 us");
    POWER_ON(.early = ST7920SIM_EARLY_DROP);
    run("30 +10 0C");
    cr_expect_not(chip->display_on);
    EXPECT_PROBLEM(TOO_EARLY);
    POWER_ON(.early = ST7920SIM_EARLY_ACCEPT);
    run("30 +10 0C");
    cr_expect(chip->display_on);
    EXPECT_CLEAN();
}

Test(timing, the_busy_flag_follows_the_clock)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT);
    run("93 +71");
    cr_expect_eq(read_byte(ST7920_OP_READ_STATUS), 0x93);
    st7920sim_wait_ns(sim, 1000);
    cr_expect_eq(read_byte(ST7920_OP_READ_STATUS), 0x13);
    cr_expect_eq(st7920sim_get_time_ns(sim), 40072000);
    EXPECT_CLEAN();
}

Test(timing, shifting_counts_toward_the_time)
{
    static const uint8_t two_commands[] = {0xf8, 0x30, 0x00, 0x30, 0x00};
    POWER_ON(.spi_hz = 222222);
    st7920sim_send(sim, two_commands, sizeof two_commands);
    EXPECT_CLEAN();
    POWER_ON(.spi_hz = 223000);
    st7920sim_send(sim, two_commands, sizeof two_commands);
    EXPECT_PROBLEM(TOO_EARLY);
    POWER_ON(.spi_hz = 2000000, .low_voltage = true);
    st7920sim_send(sim, two_commands, 3);
    EXPECT_PROBLEM(PIN_TIMING);
}
