/* Pin levels: edges become bits and strobes, checked against the datasheet's AC tables. */
#include "model.h"

/* The limits that are the same at both voltages, in nanoseconds. */
enum {
    ADDRESS_SETUP = 10,
    ADDRESS_HOLD = 20,
    DATA_SETUP = 40,
    DATA_HOLD = 20,
    SID_SETUP = 40,
    SID_HOLD = 40,
    CS_SETUP = 60,
    CS_HOLD = 60
};

const sim_pin_limits *st7920simi_pin_limits(const st7920sim *sim)
{
    static const sim_pin_limits at_4v5 = {1200, 140, 140, 100, 400, 200};
    static const sim_pin_limits at_2v7 = {1800, 160, 320, 260, 600, 300};
    return sim->config.low_voltage ? &at_2v7 : &at_4v5;
}

static void require(st7920sim *sim, sim_time since, int ns, const char *what)
{
    if (sim->now - since < ns) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_TIMING, "%s was %d ns; the chip needs %d ns",
                          what, (int)(sim->now - since), ns);
    }
}

static uint16_t enable_pin(const sim_unit *unit)
{
    return unit->mask == ST7920_SELECT_FIRST ? ST7920_PIN_E : ST7920_PIN_E2;
}

static void watch_serial(sim_unit *unit, uint16_t old, uint16_t changed)
{
    st7920sim *sim = unit->sim;
    const sim_pin_limits *limits = st7920simi_pin_limits(sim);
    const bool selected = sim->levels & ST7920_PIN_CS;
    const bool rising = changed & sim->levels & enable_pin(unit);
    if (old & ST7920_PIN_CS) {
        if (changed & ST7920_PIN_SID) {
            require(sim, unit->rose, SID_HOLD, "the hold time of SID");
        }
        if (changed & old & enable_pin(unit)) {
            require(sim, unit->rose, limits->clock_pulse, "the high time of SCLK");
        }
        if (!selected) {
            const sim_time clocked = changed & enable_pin(unit) ? sim->now
                                     : unit->rose > unit->fell  ? unit->rose
                                                                : unit->fell;
            require(sim, clocked > sim->rw_changed ? clocked : sim->rw_changed, CS_HOLD,
                    "the rest of SID and SCLK before CS fell");
            st7920simi_deselect(unit);
            unit->stray_clocks = 0;
        }
    }
    if (rising && selected) {
        require(sim, sim->rs_changed, CS_SETUP, "the set-up time of CS");
        require(sim, sim->rw_changed, SID_SETUP, "the set-up time of SID");
        require(sim, unit->fell, limits->clock_pulse, "the low time of SCLK");
        require(sim, unit->rose, limits->clock_cycle, "the cycle of SCLK");
        st7920simi_shift_in(unit, sim->levels & ST7920_PIN_SID);
    } else if (rising && ++unit->stray_clocks == 2) { /* one edge only idles the clock high */
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_ORDER, SIM_STRAY_CLOCK);
    }
}

static void watch_parallel(sim_unit *unit, uint16_t old, uint16_t changed)
{
    st7920sim *sim = unit->sim;
    const sim_pin_limits *limits = st7920simi_pin_limits(sim);
    const bool was_high = old & enable_pin(unit);
    const bool is_high = sim->levels & enable_pin(unit);
    const bool was_read = old & ST7920_PIN_RW;
    if (was_high && !is_high) {
        require(sim, unit->rose, was_read ? limits->read_pulse : limits->write_pulse,
                "the pulse on E");
        if (!was_read) {
            require(sim, sim->data_changed, DATA_SETUP, "the set-up time of the data");
        }
        st7920simi_end_strobe(unit, old & ST7920_PIN_RS, was_read, (uint8_t)old);
    }
    const sim_time fell = was_high ? sim->now : unit->fell;
    if (changed & (ST7920_PIN_RS | ST7920_PIN_RW)) {
        if (was_high && is_high) {
            st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_ORDER, "RS or R/W changed with E high");
        } else {
            require(sim, fell, ADDRESS_HOLD, "the hold time of RS and R/W");
        }
    }
    if ((changed & ST7920_PIN_DATA) && !is_high && !was_read) {
        require(sim, fell, DATA_HOLD, "the hold time of the data");
    }
    if (!was_high && is_high) {
        require(sim, sim->rs_changed, ADDRESS_SETUP, "the set-up time of RS");
        require(sim, sim->rw_changed, ADDRESS_SETUP, "the set-up time of R/W");
        require(sim, unit->rose, limits->enable_cycle, "the cycle of E");
        unit->driven = st7920simi_begin_strobe(unit, sim->levels & ST7920_PIN_RS);
    }
}

void st7920sim_write_pins(st7920sim *sim, uint16_t levels)
{
    if (sim->config.bus == ST7920SIM_BUS_4BIT) {
        levels &= (uint16_t)~0x0fu;
    }
    const uint16_t old = sim->levels;
    const uint16_t changed = old ^ levels;
    const bool heard = st7920simi_begin_event(sim);
    sim->levels = levels;
    sim->rs_changed = changed & ST7920_PIN_RS ? sim->now : sim->rs_changed;
    sim->rw_changed = changed & ST7920_PIN_RW ? sim->now : sim->rw_changed;
    sim->data_changed = changed & ST7920_PIN_DATA ? sim->now : sim->data_changed;
    st7920simi_drive_reset(sim, !(levels & ST7920_PIN_RST));
    for (unsigned i = 0; i < sim->unit_count; i++) {
        sim_unit *unit = &sim->units[i];
        if (!heard) {
            unit->driven = 0xff;
        } else if (sim->config.bus == ST7920SIM_BUS_SERIAL) {
            watch_serial(unit, old, changed);
        } else {
            watch_parallel(unit, old, changed);
        }
        if (changed & enable_pin(unit)) {
            *(levels & enable_pin(unit) ? &unit->rose : &unit->fell) = sim->now;
        }
    }
    st7920sim_wait_ns(sim, sim->config.pin_ns);
}

uint8_t st7920sim_read_pins(st7920sim *sim)
{
    uint8_t data = 0xff;
    if (!st7920simi_begin_event(sim)) {
        return data;
    }
    const bool reading = sim->config.bus != ST7920SIM_BUS_SERIAL && (sim->levels & ST7920_PIN_RW);
    unsigned drivers = 0;
    for (unsigned i = 0; reading && i < sim->unit_count; i++) {
        const sim_unit *unit = &sim->units[i];
        if (sim->levels & enable_pin(unit)) {
            require(sim, unit->rose, st7920simi_pin_limits(sim)->read_delay,
                    "the wait for data after E rose");
            data &= unit->driven;
            drivers++;
        }
    }
    if (drivers != 1) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_ORDER, "the data pins were read while %s",
                          drivers == 0 ? "no chip drove them" : "both chips drove them");
    }
    return data;
}
