/* The two instruction tables. The highest set bit of a code names its instruction. */
#include "model.h"

static void set_address(sim_unit *unit, st7920sim_ram ram, unsigned address)
{
    unit->chip.ram = ram;
    unit->chip.address = (uint8_t)address;
    unit->latches.low_byte_next = false;
    unit->latches.dummy_read_next = true;
}

static void refuse(sim_unit *unit, uint8_t code, const char *why)
{
    st7920simi_report(unit->sim, ST7920SIM_PROBLEM_INSTRUCTION, "command %02X has no meaning %s",
                      code, why);
}

static void go_home(sim_unit *unit)
{
    set_address(unit, ST7920SIM_RAM_TEXT, 0);
    unit->chip.shift = 0;
}

static void clear(sim_unit *unit)
{
    for (unsigned i = 0; i < 64; i++) {
        unit->chip.ddram[i] = 0x2020;
    }
    unit->chip.increment = true;
    go_home(unit);
}

static void shift(sim_unit *unit, bool whole_display, bool right)
{
    st7920sim_chip *chip = &unit->chip;
    if (whole_display) {
        chip->shift = (uint8_t)((chip->shift + (right ? 15 : 1)) % 16);
    } else {
        set_address(unit, chip->ram, (chip->address + (right ? 1u : 63u)) % 64);
    }
}

/* Only one of RE, DL and G changes, and they win in that order. The exception is going straight to
 * graphics from the basic set, which many chips accept and some do not. */
static void set_function(sim_unit *unit, uint8_t code)
{
    st7920sim_chip *chip = &unit->chip;
    const bool eight_bit = code & 0x10;
    const bool extended = code & 0x04;
    const bool graphics = code & 0x02;
    const bool re_differs = extended != chip->extended;
    const bool dl_differs =
        eight_bit != chip->eight_bit && unit->sim->config.bus != ST7920SIM_BUS_SERIAL;
    const bool g_differs = graphics != chip->graphics && (extended || chip->extended);
    /* No driver can choose the bits of a lone nibble that the pull-ups supply. */
    const bool blameless = unit->latches.parallel.lone_nibble;
    if (re_differs && extended && g_differs && graphics && !dl_differs && !blameless) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_MODE_CHANGE,
                          "function set %02X changes RE and G at once; some chips take only RE",
                          code);
        chip->graphics = true;
    } else if (re_differs + dl_differs + g_differs > 1 && !blameless) {
        st7920simi_report(unit->sim, ST7920SIM_PROBLEM_MODE_CHANGE,
                          "function set %02X changes %s at once; only %s is taken", code,
                          !re_differs   ? "DL and G"
                          : !dl_differs ? "RE and G"
                          : !g_differs  ? "RE and DL"
                                        : "RE, DL and G",
                          re_differs ? "RE" : "DL");
    }
    /* The datasheet's 4-bit start-up begins with a lone 2, which must set DL though it reads 2F. */
    if (re_differs && !(blameless && dl_differs)) {
        chip->extended = extended;
    } else if (dl_differs) {
        chip->eight_bit = eight_bit;
    } else if (g_differs) {
        chip->graphics = graphics;
    }
}

static void set_control(st7920sim_chip *chip, uint8_t code)
{
    chip->display_on = code & 0x04;
    chip->cursor = code & 0x02;
    chip->blink = code & 0x01;
}

static sim_work execute_basic(sim_unit *unit, uint8_t code)
{
    st7920sim_chip *chip = &unit->chip;
    if (code & 0x80) {
        set_address(unit, ST7920SIM_RAM_TEXT, code & 0x3fu);
    } else if (code & 0x40) {
        if (chip->scroll_selected) {
            refuse(unit, code, "as a CGRAM address while SR is 1");
        } else {
            set_address(unit, ST7920SIM_RAM_GLYPHS, code & 0x3fu);
        }
    } else if (code & 0x20) {
        set_function(unit, code);
    } else if (code & 0x10) {
        shift(unit, code & 0x08, code & 0x04);
    } else if (code & 0x08) {
        set_control(chip, code);
    } else if (code & 0x04) {
        chip->increment = code & 0x02;
        chip->shift_on_write = code & 0x01;
    } else if (code & 0x02) {
        go_home(unit);
    } else if (code & 0x01) {
        clear(unit);
        return SIM_WORK_CLEAR;
    }
    return SIM_WORK_OTHER;
}

static void set_gdram_address(sim_unit *unit, uint8_t code)
{
    if (unit->latches.x_next) {
        set_address(unit, ST7920SIM_RAM_GRAPHICS, code & 0x0fu);
    } else {
        unit->chip.row = code & 0x3f;
        set_address(unit, ST7920SIM_RAM_GRAPHICS, unit->chip.address % 16u);
    }
    unit->latches.x_next = !unit->latches.x_next;
}

static sim_work execute_extended(sim_unit *unit, uint8_t code)
{
    st7920sim_chip *chip = &unit->chip;
    const bool early_revision = unit->sim->config.early_revision;
    if (code & 0x80) {
        set_gdram_address(unit, code);
        return SIM_WORK_GDRAM_ADDRESS;
    }
    if (code & 0x40) {
        if (chip->scroll_selected) {
            chip->scroll = code & 0x3f;
        } else if (early_revision) {
            set_address(unit, ST7920SIM_RAM_ICONS, code & 0x0fu);
        } else {
            refuse(unit, code, "while SR is 0, on a chip without icon RAM");
        }
    } else if (code & 0x20) {
        set_function(unit, code);
    } else if (code & 0x10) {
        refuse(unit, code, "in the extended set");
    } else if (code & 0x08) {
        if (early_revision) {
            chip->asleep = !(code & 0x04);
        } else {
            st7920simi_report(unit->sim, ST7920SIM_PROBLEM_INSTRUCTION,
                              "display control %02X came in the extended set; not every chip "
                              "takes it there",
                              code);
            set_control(chip, code);
        }
    } else if (code & 0x04) {
        chip->reversed ^= (uint8_t)(1u << (code & 0x03));
    } else if (code & 0x02) {
        chip->scroll_selected = code & 0x01;
    } else if (code & 0x01) {
        chip->standby = true;
    }
    return SIM_WORK_OTHER;
}

static bool shows_gdram(const st7920sim_chip *chip)
{
    return chip->display_on && chip->graphics;
}

static void check_for_noise(sim_unit *unit, uint8_t code)
{
    const uint16_t visible = st7920simi_visible_words(unit->sim);
    for (unsigned y = 0; y < 32; y++) {
        const unsigned row = (y + unit->chip.scroll) % 64;
        if ((unit->written[row] & visible) != visible) {
            st7920simi_report(unit->sim, ST7920SIM_PROBLEM_NOISE_SHOWN,
                              "command %02X shows the power-on noise in GDRAM row %u", code, row);
            return;
        }
    }
}

sim_work st7920simi_execute(sim_unit *unit, uint8_t code)
{
    const st7920sim_chip *chip = &unit->chip;
    const bool was_shown = shows_gdram(chip);
    const uint8_t old_scroll = chip->scroll;
    const sim_work work = chip->extended ? execute_extended(unit, code) : execute_basic(unit, code);
    /* Waking a chip over four lines turns G on for a moment, whatever the driver does. */
    if (!unit->latches.parallel.lone_nibble && shows_gdram(chip) &&
        (!was_shown || chip->scroll != old_scroll)) {
        check_for_noise(unit, code);
    }
    return work;
}
