/* One chip taking whole bytes: when it is busy, and how data moves to and from its RAM. */
#include <string.h>

#include "model.h"

enum {
    CLEAR_US = 10000, /* the table says 1.6 ms, but panels have failed at 4 */
    BUSY_FLAG = 0x80
};

void st7920simi_reset(sim_unit *unit)
{
    st7920sim_chip *chip = &unit->chip;
    chip->ram = ST7920SIM_RAM_TEXT;
    chip->address = chip->row = chip->scroll = chip->shift = chip->reversed = 0;
    chip->eight_bit = chip->increment = true;
    chip->extended = chip->graphics = chip->scroll_selected = chip->shift_on_write = false;
    chip->display_on = chip->cursor = chip->blink = chip->standby = chip->asleep = false;
    memset(&unit->latches, 0, sizeof unit->latches);
    unit->last_byte = SIM_LONG_AGO;
}

/* From the end of the last byte to the end of one with this RS. */
static int needed_us(const sim_unit *unit, bool rs)
{
    const st7920_timing *timing = &unit->sim->config.timing;
    switch (unit->latches.work) {
    case SIM_WORK_CLEAR:
        return CLEAR_US;
    case SIM_WORK_GDRAM_ADDRESS:
        return rs ? timing->switch_us : timing->data_us;
    case SIM_WORK_GDRAM_DATA:
        return rs ? timing->data_us : timing->switch_us;
    default:
        return timing->command_us;
    }
}

static bool has_passed(const st7920sim *sim, sim_time since, int us)
{
    return sim->now - since >= (sim_time)us * SIM_NS_PER_US;
}

static bool is_ready(const sim_unit *unit, bool rs)
{
    const st7920sim *sim = unit->sim;
    return !sim->in_reset && has_passed(sim, sim->powered_at, SIM_POWER_ON_US) &&
           has_passed(sim, unit->last_byte, needed_us(unit, rs));
}

bool st7920simi_is_busy(const sim_unit *unit)
{
    return !is_ready(unit, false);
}

static void report_early(sim_unit *unit, bool rs, const char *what)
{
    st7920sim *sim = unit->sim;
    if (sim->in_reset) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_TOO_EARLY, "%s came during a reset", what);
        return;
    }
    const bool starting = !has_passed(sim, sim->powered_at, SIM_POWER_ON_US);
    const int ns = (int)(sim->now - (starting ? sim->powered_at : unit->last_byte));
    st7920simi_report(sim, ST7920SIM_PROBLEM_TOO_EARLY,
                      "%s came %d.%d us after %s; the chip needs %d us", what, ns / 1000,
                      ns % 1000 / 100, starting ? "power-on" : "the byte before",
                      starting ? SIM_POWER_ON_US : needed_us(unit, rs));
}

/* Whether the chip acts on a byte that ends now. */
static bool admit(sim_unit *unit, bool rs, const char *what)
{
    const st7920sim *sim = unit->sim;
    if (!is_ready(unit, rs)) {
        if (sim->config.early != ST7920SIM_EARLY_ACCEPT) {
            report_early(unit, rs, what);
        }
        if (sim->config.early == ST7920SIM_EARLY_DROP || sim->in_reset) {
            return false;
        }
    }
    unit->last_byte = sim->now;
    unit->chip.standby = false;
    return true;
}

static uint16_t *addressed_word(st7920sim_chip *chip)
{
    switch (chip->ram) {
    case ST7920SIM_RAM_GRAPHICS:
        return &chip->gdram[chip->row % 64][chip->address % 16];
    case ST7920SIM_RAM_GLYPHS:
        return &chip->cgram[chip->address % 64];
    case ST7920SIM_RAM_ICONS:
        return &chip->icons[chip->address % 16];
    default:
        return &chip->ddram[chip->address % 64];
    }
}

static void step_address(sim_unit *unit)
{
    st7920sim_chip *chip = &unit->chip;
    unit->latches.low_byte_next = !unit->latches.low_byte_next;
    if (!unit->latches.low_byte_next) {
        const bool down = chip->ram == ST7920SIM_RAM_TEXT && !chip->increment;
        const bool is_short =
            chip->ram == ST7920SIM_RAM_GRAPHICS || chip->ram == ST7920SIM_RAM_ICONS;
        chip->address = (uint8_t)((chip->address + (down ? 63 : 1)) % (is_short ? 16 : 64));
    }
}

static void write_data(sim_unit *unit, uint8_t byte)
{
    st7920sim_chip *chip = &unit->chip;
    uint16_t *word = addressed_word(chip);
    if (!unit->latches.low_byte_next) {
        *word = (uint16_t)(byte << 8 | (*word & 0x00ff));
    } else {
        *word = (uint16_t)((*word & 0xff00) | byte);
        if (chip->ram == ST7920SIM_RAM_GRAPHICS) {
            unit->written[chip->row % 64] |= (uint16_t)(1u << chip->address % 16);
        }
        if (chip->ram == ST7920SIM_RAM_TEXT && chip->shift_on_write) {
            chip->shift = (uint8_t)((chip->shift + (chip->increment ? 1 : 15)) % 16);
        }
    }
    unit->latches.data_register = byte;
    unit->latches.half_written = !unit->latches.low_byte_next && chip->ram != ST7920SIM_RAM_TEXT;
    step_address(unit);
}

static void abandon_address(sim_unit *unit)
{
    if (unit->latches.x_next) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_INCOMPLETE,
                          "GDRAM row %d was addressed with no X", unit->chip.row);
    }
    unit->latches.x_next = false;
}

void st7920simi_write(sim_unit *unit, bool rs, uint8_t byte)
{
    st7920sim *sim = unit->sim;
    sim_latches *latches = &unit->latches;
    st7920simi_count(sim, rs ? &sim->counters.data : &sim->counters.commands);
    if (!admit(unit, rs, rs ? "data" : "a command")) {
        return;
    }
    if (rs || !unit->chip.extended || byte < 0x80) {
        abandon_address(unit);
    }
    if (rs) {
        write_data(unit, byte);
        latches->work =
            unit->chip.ram == ST7920SIM_RAM_GRAPHICS ? SIM_WORK_GDRAM_DATA : SIM_WORK_OTHER;
        return;
    }
    if (latches->half_written) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_INCOMPLETE, "command %02X came after half a word",
                          byte);
        latches->half_written = false;
    }
    latches->work = st7920simi_execute(unit, byte);
}

uint8_t st7920simi_peek(sim_unit *unit, bool rs)
{
    if (!rs) {
        return (uint8_t)((st7920simi_is_busy(unit) ? BUSY_FLAG : 0) | unit->chip.address % 64);
    }
    if (unit->latches.dummy_read_next) {
        return unit->latches.data_register;
    }
    return (uint8_t)(*addressed_word(&unit->chip) >> (unit->latches.low_byte_next ? 0 : 8));
}

void st7920simi_finish_read(sim_unit *unit, bool rs)
{
    st7920sim *sim = unit->sim;
    st7920simi_count(sim, rs ? &sim->counters.data_reads : &sim->counters.status_reads);
    if (!rs || !admit(unit, rs, "a read")) {
        return;
    }
    abandon_address(unit);
    unit->latches.work = SIM_WORK_OTHER;
    unit->latches.data_register = st7920simi_peek(unit, rs);
    if (!unit->latches.dummy_read_next) {
        step_address(unit);
    }
    unit->latches.dummy_read_next = false;
}
