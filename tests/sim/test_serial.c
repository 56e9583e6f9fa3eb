#include "bench.h"
#include "support/random.h"

#define SEND(...)                                                                                  \
    st7920sim_send(sim, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

static void start(void)
{
    POWER_ON(.early = ST7920SIM_EARLY_ACCEPT);
}

TestSuite(serial, .init = start);

Test(serial, many_bytes_follow_one_sync_and_syncs_may_repeat)
{
    SEND(0x00, 0xf8, 0xf8, 0x80, 0x10, 0xfa, 0x40, 0x10, 0xf0, 0xf0, 0xfa, 0x40, 0x20);
    cr_expect_eq(chip->ddram[1], 0x41ff);
    cr_expect_eq(chip->ddram[2], 0x4220);
    EXPECT_CLEAN();
}

Test(serial, five_ones_resynchronise_at_any_bit)
{
    SEND(0x1f, 0x00, 0x18, 0x00); /* F8 00 C0, three bits late */
    cr_expect(chip->display_on);
}

Test(serial, a_cut_byte_is_lost)
{
    SEND(0xf8, 0x00, 0xf8);
    EXPECT_PROBLEM(FRAMING);
    SEND(0x00);
    st7920sim_select(sim, 0);
    EXPECT_PROBLEM(FRAMING);
    st7920sim_select(sim, ST7920_SELECT_FIRST);
    SEND(0x00, 0xc0);
    cr_expect_not(chip->display_on, "CS low ends the sync");
}

Test(serial, padding_with_ones_breaks_the_next_sync)
{
    SEND(0xff, 0xf8, 0x00, 0xc0);
    cr_expect_gt(st7920sim_count_problems(sim, ST7920SIM_PROBLEM_FRAMING), 0);
    cr_expect_not(chip->display_on);
}

Test(serial, bytes_with_cs_low_are_reported)
{
    st7920sim_select(sim, 0);
    SEND(0xf8, 0x00, 0xc0);
    EXPECT_PROBLEM(PIN_ORDER);
}

Test(serial, there_are_no_reads)
{
    const st7920_transport transport = st7920sim_transport(sim);
    uint8_t byte = 0;
    const st7920_transfer read = {
        .received = &byte, .count = 1, .operation = ST7920_OP_READ_DATA, .chips = 1};
    cr_expect_not(transport.can_read);
    cr_expect_eq(transport.transfer(transport.context, &read), ST7920_ERROR_UNSUPPORTED);
}

Test(serial, any_input_leaves_the_registers_in_range)
{
    rng random = {7};
    for (unsigned round = 0; round < 60; round++) {
        POWER_ON(.bus = (st7920sim_bus)(round % 3), .early_revision = round & 1,
                 .rom = (st7920sim_rom)(round / 3 % 3));
        for (unsigned i = 0; i < 3000; i++) {
            const uint32_t bits = rng_next(&random);
            SEND((uint8_t)bits);
            st7920sim_write_pins(sim, (uint16_t)(bits >> 8));
        }
        cr_assert_gt(st7920sim_get_counters(sim).commands, 0);
        cr_assert(chip->address < 64 && chip->row < 64 && chip->scroll < 64 && chip->shift < 16);
        chip->display_on = true;
        cr_assert_leq(dots_on(), 128 * 64);
    }
}
