/* The parallel port: a byte a strobe, or with DL low a nibble a strobe on D4 to D7. */
#include "model.h"

enum {
    LOW_LINES = 0x0f,
    HIGH_LINES = 0xf0
};

uint8_t st7920simi_begin_strobe(sim_unit *unit, bool rs)
{
    const uint8_t byte = st7920simi_peek(unit, rs);
    if (unit->chip.eight_bit && unit->sim->config.bus == ST7920SIM_BUS_8BIT) {
        return byte;
    }
    return (uint8_t)(byte << (unit->latches.parallel.low_nibble_next ? 4 : 0) | LOW_LINES);
}

static void finish_byte(sim_unit *unit, bool rs, bool rw, uint8_t byte)
{
    const bool was_eight_bit = unit->chip.eight_bit;
    if (rw) {
        st7920simi_finish_read(unit, rs);
    } else {
        st7920simi_write(unit, rs, byte);
    }
    unit->latches.parallel.narrowing = was_eight_bit && !unit->chip.eight_bit;
}

void st7920simi_end_strobe(sim_unit *unit, bool rs, bool rw, uint8_t data)
{
    struct sim_parallel_port *port = &unit->latches.parallel;
    /* The datasheet's 4-bit start-up sends its first function set as two nibbles. That can only
     * work if the second, which finds the chip busy with the first, goes unheard. */
    const bool unheard = port->narrowing && !rw && st7920simi_is_busy(unit);
    port->narrowing = false;
    if (unheard) {
        return;
    }
    if (unit->chip.eight_bit) {
        const st7920sim_config *config = &unit->sim->config;
        port->low_nibble_next = false;
        port->lone_nibble = config->bus == ST7920SIM_BUS_4BIT;
        if (port->lone_nibble) {
            data = config->low_lines_grounded ? data & HIGH_LINES : data | LOW_LINES;
        }
        finish_byte(unit, rs, rw, data);
        port->lone_nibble = false;
    } else if (!port->low_nibble_next) {
        *port = (struct sim_parallel_port){
            .low_nibble_next = true, .rs = rs, .rw = rw, .high_nibble = data & HIGH_LINES};
    } else {
        if (rs != port->rs || rw != port->rw) {
            st7920simi_report(unit->sim, ST7920SIM_PROBLEM_PIN_ORDER,
                              "RS or R/W differs between the two nibbles of a byte");
        }
        port->low_nibble_next = false;
        finish_byte(unit, rs, rw, (uint8_t)(port->high_nibble | data >> 4));
    }
}
