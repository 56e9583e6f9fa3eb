#include "bench.h"

#include <stdlib.h>
#include <string.h>

st7920sim *sim;
st7920sim_chip *chip;

void power_on(st7920sim_config config)
{
    st7920sim_destroy(sim);
    sim = st7920sim_create(&config);
    cr_assert_not_null(sim);
    chip = st7920sim_get_chip(sim, 0);
    st7920sim_wait_ns(sim, 40000000);
}

static void transfer(const st7920_transfer *request)
{
    const st7920_transport transport = st7920sim_transport(sim);
    cr_assert_eq(transport.transfer(transport.context, request), ST7920_OK);
}

void run_on(uint8_t chips, const char *script)
{
    while (*script != '\0') {
        const bool is_data = *script == '=';
        char *end = NULL;
        const uint8_t byte = (uint8_t)strtoul(script + is_data, &end, 16);
        const unsigned long us = strncmp(end, " +", 2) == 0 ? strtoul(end, &end, 10) : 72;
        cr_assert_neq(end, script, "bad script: %s", script);
        transfer(&(st7920_transfer){.bytes = &byte,
                                    .count = 1,
                                    .settle_us = (uint16_t)us,
                                    .operation = is_data ? ST7920_OP_DATA : ST7920_OP_COMMAND,
                                    .chips = chips});
        script = end + strspn(end, " ");
    }
}

void run(const char *script)
{
    run_on(ST7920_SELECT_FIRST, script);
}

uint8_t read_byte(st7920_operation operation)
{
    uint8_t byte = 0;
    transfer(&(st7920_transfer){.received = &byte,
                                .count = 1,
                                .settle_us = operation == ST7920_OP_READ_DATA ? 72 : 0,
                                .operation = (uint8_t)operation,
                                .chips = ST7920_SELECT_FIRST});
    return byte;
}

void start_graphics(void)
{
    const uint8_t both = ST7920_SELECT_FIRST | ST7920_SELECT_SECOND;
    run_on(both, "0C 34");
    for (unsigned row = 0; row < 64; row++) {
        char address[8];
        snprintf(address, sizeof address, "%02X 80", 0x80 | row);
        run_on(both, address);
        for (unsigned word = 0; word < 16; word++) {
            run_on(both, "=00 =00");
        }
    }
    run_on(both, "36");
}

unsigned glass_word(unsigned x, unsigned y)
{
    const st7920sim_picture *glass = st7920sim_get_glass(sim);
    unsigned word = 0;
    for (unsigned i = x; i < x + 16; i++) {
        word = word << 1 | (i < glass->width && glass->dots[y * glass->width + i]);
    }
    return word;
}

unsigned dots_on(void)
{
    const st7920sim_picture *glass = st7920sim_get_glass(sim);
    unsigned count = 0;
    for (int i = 0; i < glass->width * glass->height; i++) {
        count += glass->dots[i];
    }
    return count;
}
