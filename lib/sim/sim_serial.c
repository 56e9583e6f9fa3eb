/* The serial port: 11111 RW RS 0, then each byte as hhhh0000 llll0000. */
#include <string.h>

#include "model.h"

enum {
    SYNC_ONES = 5,
    HEADER_BITS = 3,
    BYTE_BITS = 16
};

static void begin_phase(struct sim_serial_port *port, sim_serial_phase phase)
{
    port->phase = phase;
    port->bits = 0;
    port->count = 0;
}

static void end_header(sim_unit *unit)
{
    struct sim_serial_port *port = &unit->latches.serial;
    const bool is_read = port->bits & 4;
    if (is_read || (port->bits & 1)) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_FRAMING, "sync byte %02X is not F8 or FA",
                          0xf8u | port->bits);
    }
    port->rs = port->bits & 2;
    begin_phase(port, is_read ? SIM_SERIAL_IDLE : SIM_SERIAL_BYTES);
}

static void end_byte(sim_unit *unit)
{
    struct sim_serial_port *port = &unit->latches.serial;
    const unsigned bits = port->bits;
    if (bits & 0x0f0f) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_FRAMING,
                          "the low nibbles of %02X %02X are not zero", bits >> 8, bits & 0xff);
    }
    begin_phase(port, SIM_SERIAL_BYTES);
    st7920simi_write(unit, port->rs, (uint8_t)((bits >> 8 & 0xf0) | (bits >> 4 & 0x0f)));
}

void st7920simi_shift_in(sim_unit *unit, bool bit)
{
    struct sim_serial_port *port = &unit->latches.serial;
    port->ones = bit ? (uint8_t)(port->ones + 1) : 0;
    if (port->ones == SYNC_ONES) {
        if (port->phase == SIM_SERIAL_BYTES && port->count >= SYNC_ONES) {
            st7920simi_report(unit->sim, ST7920SIM_PROBLEM_FRAMING, "a sync cut a byte short");
        }
        port->ones = 0;
        begin_phase(port, SIM_SERIAL_HEADER);
    } else if (port->phase != SIM_SERIAL_IDLE) {
        port->bits = (uint16_t)(port->bits << 1 | bit);
        port->count++;
        if (port->phase == SIM_SERIAL_HEADER && port->count == HEADER_BITS) {
            end_header(unit);
        } else if (port->count == BYTE_BITS) {
            end_byte(unit);
        }
    }
}

void st7920simi_deselect(sim_unit *unit)
{
    struct sim_serial_port *port = &unit->latches.serial;
    if (port->count != 0) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_FRAMING, "CS fell in the middle of a byte");
    }
    memset(port, 0, sizeof *port);
}

void st7920sim_select(st7920sim *sim, uint8_t chips)
{
    sim->selected = chips;
    for (unsigned i = 0; i < sim->unit_count; i++) {
        if (st7920simi_begin_event(sim) && !(chips & sim->units[i].mask)) {
            st7920simi_deselect(&sim->units[i]);
        }
    }
}

static void pass_one_bit(st7920sim *sim)
{
    if (sim->config.spi_hz != 0) {
        const uint64_t scaled = sim->spi_remainder + UINT64_C(1000000000);
        st7920sim_wait_ns(sim, scaled / sim->config.spi_hz);
        sim->spi_remainder = scaled % sim->config.spi_hz;
    }
}

static bool can_hear_spi(st7920sim *sim)
{
    if (!st7920simi_begin_event(sim)) {
        return false;
    }
    if (sim->config.bus != ST7920SIM_BUS_SERIAL) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_FRAMING, "serial bytes came to a parallel bus");
        return false;
    }
    if (sim->selected == 0) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_ORDER, SIM_STRAY_CLOCK);
    }
    const uint64_t cycle_ns = st7920simi_pin_limits(sim)->clock_cycle;
    if (sim->config.spi_hz * cycle_ns > UINT64_C(1000000000)) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_TIMING, "SCLK at %lu Hz; the limit is %lu Hz",
                          (unsigned long)sim->config.spi_hz,
                          (unsigned long)(UINT64_C(1000000000) / cycle_ns));
    }
    return true;
}

void st7920sim_send(st7920sim *sim, const uint8_t *bytes, size_t count)
{
    const uint8_t chips = count != 0 && can_hear_spi(sim) ? sim->selected : 0;
    for (size_t at = 0; at < count; at++) {
        for (unsigned bit = 0x80; bit != 0; bit >>= 1) {
            pass_one_bit(sim);
            st7920simi_begin_event(sim);
            for (unsigned i = 0; i < sim->unit_count; i++) {
                if (chips & sim->units[i].mask) {
                    st7920simi_shift_in(&sim->units[i], bytes[at] & bit);
                }
            }
        }
    }
}
