#include "bench.h"

enum {
    RS = ST7920_PIN_RS,
    RW = ST7920_PIN_RW,
    E = ST7920_PIN_E,
    CS = ST7920_PIN_CS,
    SID = ST7920_PIN_SID,
    SCLK = ST7920_PIN_SCLK
};

static void hold(unsigned levels, unsigned ns)
{
    st7920sim_write_pins(sim, (uint16_t)(levels | ST7920_PIN_RST));
    st7920sim_wait_ns(sim, ns);
}

static uint8_t strobe(unsigned levels, unsigned ns_after)
{
    hold(levels, 1000);
    hold(levels | E, 1000);
    const uint8_t data = levels & RW ? st7920sim_read_pins(sim) : 0;
    hold(levels, ns_after);
    return data;
}

static uint8_t two_nibbles(unsigned control, unsigned byte)
{
    const uint8_t high = strobe(control | (byte & 0xf0), 1000);
    return (uint8_t)((high & 0xf0) | strobe(control | (byte << 4 & 0xf0), 100000) >> 4);
}

Test(pins, serial_in_spi_modes_0_and_3)
{
    for (unsigned idle = 0; idle <= SCLK; idle += SCLK) {
        POWER_ON(.bus = ST7920SIM_BUS_SERIAL);
        hold(idle, 1000);
        hold(idle | CS, 1000);
        for (uint32_t bit = 1u << 23; bit != 0; bit >>= 1) {
            const unsigned levels = CS | (0xf800c0 & bit ? SID : 0);
            hold(levels, 200);
            hold(levels | SCLK, 200);
        }
        hold(idle | CS, 1000);
        hold(idle, 1000);
        cr_expect(chip->display_on);
        EXPECT_CLEAN();
    }
}

Test(pins, eight_bits_read_back_after_a_dummy_read)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT);
    static const unsigned writes[] = {0x92, RS | 'a', RS | 'b', RS | 'c', 0x92};
    for (size_t i = 0; i < sizeof writes / sizeof *writes; i++) {
        strobe(writes[i], 72000);
    }
    cr_expect_neq(strobe(RS | RW, 72000), 'a');
    cr_expect_eq(strobe(RS | RW, 72000), 'a');
    cr_expect_eq(strobe(RS | RW, 1000), 'b');
    cr_expect_eq(strobe(RW, 72000), 0x93);
    cr_expect_eq(strobe(RS | RW, 72000), 'c');
    EXPECT_CLEAN();
}

Test(pins, the_datasheets_four_bit_start)
{
    POWER_ON(.bus = ST7920SIM_BUS_4BIT);
    two_nibbles(0, 0x20);
    two_nibbles(0, 0x20);
    two_nibbles(0, 0x0c);
    two_nibbles(0, 0x95);
    cr_expect(chip->display_on && !chip->eight_bit);
    cr_expect_eq(two_nibbles(RW, 0), 0x15);
    EXPECT_CLEAN();
}

Test(pins, open_low_lines_make_a_lone_3_read_as_3f)
{
    for (unsigned grounded = 0; grounded <= 1; grounded++) {
        POWER_ON(.bus = ST7920SIM_BUS_4BIT, .low_lines_grounded = grounded);
        strobe(0x30, 100000);
        strobe(0x30, 100000);
        cr_expect(chip->eight_bit && chip->extended == !grounded && chip->graphics == !grounded);
    }
}

Test(pins, a_lost_nibble_stays_out_of_step_until_3_3_3_2)
{
    POWER_ON(.bus = ST7920SIM_BUS_4BIT);
    strobe(0x20, 100000);
    strobe(0x80, 100000);
    two_nibbles(0, 0x0c);
    cr_expect_not(chip->display_on);
    for (unsigned i = 0; i < 4; i++) {
        strobe(i < 3 ? 0x30 : 0x20, 100000);
    }
    two_nibbles(0, 0x0c);
    cr_expect(chip->display_on);
}

Test(pins, each_chip_hears_its_own_enable)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT, .width = 192, .height = 64);
    hold(0x0c, 1000);
    hold(0x0c | ST7920_PIN_E2, 1000);
    hold(0x0c, 1000);
    cr_expect(!chip->display_on && st7920sim_get_chip(sim, 1)->display_on);
    hold(RW, 1000);
    hold(RW | E | ST7920_PIN_E2, 1000);
    st7920sim_read_pins(sim);
    EXPECT_PROBLEM(PIN_ORDER);
}

Test(pins, wrong_order)
{
    POWER_ON(.bus = ST7920SIM_BUS_8BIT);
    hold(E, 1000);
    hold(E | RS, 1000);
    EXPECT_PROBLEM(PIN_ORDER);
    st7920sim_read_pins(sim);
    EXPECT_PROBLEM(PIN_ORDER);

    POWER_ON(.bus = ST7920SIM_BUS_4BIT);
    strobe(0x20, 100000);
    strobe(0x40, 1000);
    strobe(0x10 | RS, 1000);
    EXPECT_PROBLEM(PIN_ORDER);

    POWER_ON(.bus = ST7920SIM_BUS_SERIAL);
    strobe(0, 1000);
    strobe(0, 1000);
    EXPECT_PROBLEM(PIN_ORDER);
}

/* A waveform that is legal when its step marked TIGHT lasts `ns`, and not a nanosecond less. */
enum {
    TIGHT = 0x10000,
    READ = 0x20000,
    END = 0x40000
};

static const struct {
    st7920sim_bus bus;
    unsigned ns, ns_at_2v7, steps[5];
} limits[] = {
    {ST7920SIM_BUS_8BIT, 10, 10, {RS | TIGHT, RS | E, END}},
    {ST7920SIM_BUS_8BIT, 10, 10, {RW | TIGHT, RW | E, END}},
    {ST7920SIM_BUS_8BIT, 140, 160, {E | TIGHT, 0, END}},
    {ST7920SIM_BUS_8BIT, 140, 320, {RW, RW | E | TIGHT, RW, END}},
    {ST7920SIM_BUS_8BIT, 40, 40, {E, E | 2 | TIGHT, 2, END}},
    {ST7920SIM_BUS_8BIT, 20, 20, {E, TIGHT, 2, END}},
    {ST7920SIM_BUS_8BIT, 20, 20, {E, TIGHT, RS, END}},
    {ST7920SIM_BUS_8BIT, 200, 800, {E, TIGHT, E, END}},
    {ST7920SIM_BUS_8BIT, 100, 260, {RW, RW | E | TIGHT | READ, END}},
    {ST7920SIM_BUS_SERIAL, 60, 60, {CS | TIGHT, CS | SCLK, END}},
    {ST7920SIM_BUS_SERIAL, 60, 60, {CS, CS | SCLK | TIGHT, SCLK, END}},
    {ST7920SIM_BUS_SERIAL, 60, 60, {CS, CS | SCLK, CS | TIGHT, 0, END}},
    {ST7920SIM_BUS_SERIAL, 60, 60, {CS | SID, CS | TIGHT, 0, END}},
    {ST7920SIM_BUS_SERIAL, 40, 40, {CS, CS | SID | TIGHT, CS | SID | SCLK, END}},
    {ST7920SIM_BUS_SERIAL, 40, 40, {CS, CS | SCLK | TIGHT, CS | SID | SCLK, END}},
    {ST7920SIM_BUS_SERIAL, 200, 300, {CS, CS | SCLK | TIGHT, CS, END}},
    {ST7920SIM_BUS_SERIAL, 200, 300, {CS, CS | SCLK, CS | TIGHT, CS | SCLK, END}},
};

static uint64_t count_violations(size_t limit, bool low_voltage, unsigned ns)
{
    POWER_ON(.bus = limits[limit].bus, .low_voltage = low_voltage);
    for (const unsigned *step = limits[limit].steps; *step != END; step++) {
        hold(*step, *step & TIGHT ? ns : 1000);
        if (*step & READ) {
            st7920sim_read_pins(sim);
        }
    }
    return st7920sim_count_problems(sim, ST7920SIM_PROBLEM_PIN_TIMING);
}

Test(pins, each_limit_holds_to_the_nanosecond)
{
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        for (unsigned low = 0; low <= 1; low++) {
            const unsigned ns = low ? limits[i].ns_at_2v7 : limits[i].ns;
            cr_expect_eq(count_violations(i, low, ns), 0, "limit %zu", i);
            cr_expect_eq(count_violations(i, low, ns - 1), 1, "limit %zu", i);
        }
    }
}

Test(pins, the_reset_pin_counts_only_when_wired)
{
    for (unsigned wired = 0; wired <= 1; wired++) {
        POWER_ON(.has_reset = wired);
        run("0C");
        st7920sim_write_pins(sim, 0);
        cr_expect_eq(chip->display_on, !wired);
    }
}
