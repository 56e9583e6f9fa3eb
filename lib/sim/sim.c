/* The panel as a whole: its life, its clock, its power and its counters. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"

enum {
    DATASHEET_US = 72,
    RESET_PULSE_NS = 10000
};

static void fill_with_noise(st7920sim *sim, uint16_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sim->noise = sim->noise * 1664525u + 1013904223u;
        words[i] = (uint16_t)(sim->noise >> 16);
    }
}

static void power_up(sim_unit *unit)
{
    st7920sim_chip *chip = &unit->chip;
    for (unsigned i = 0; i < 64; i++) {
        fill_with_noise(unit->sim, chip->gdram[i], 16);
        chip->ddram[i] = 0x2020;
        unit->written[i] = 0;
    }
    fill_with_noise(unit->sim, chip->cgram, 64);
    fill_with_noise(unit->sim, chip->icons, 16);
    st7920simi_reset(unit);
}

static bool is_valid(const st7920sim_config *config)
{
    return config->width >= 1 && config->width <= 256 &&
           (config->height == 32 || (config->height == 64 && config->width >= 128)) &&
           (unsigned)config->bus <= ST7920SIM_BUS_4BIT &&
           (unsigned)config->rom <= ST7920SIM_ROM_RAW &&
           (unsigned)config->early <= ST7920SIM_EARLY_ACCEPT;
}

static void fill_in_defaults(st7920sim_config *config)
{
    if (config->width == 0 && config->height == 0) {
        config->width = 128;
        config->height = 64;
    }
    st7920_timing *timing = &config->timing;
    timing->data_us = timing->data_us != 0 ? timing->data_us : DATASHEET_US;
    timing->switch_us = timing->switch_us != 0 ? timing->switch_us : DATASHEET_US;
    timing->command_us = timing->command_us != 0 ? timing->command_us : DATASHEET_US;
    if (config->bus != ST7920SIM_BUS_SERIAL) {
        timing->data_us = timing->switch_us = timing->command_us;
    }
}

st7920sim *st7920sim_create(const st7920sim_config *config)
{
    st7920sim *sim = calloc(1, sizeof *sim);
    if (sim == NULL) {
        return NULL;
    }
    if (config != NULL) {
        sim->config = *config;
    }
    fill_in_defaults(&sim->config);
    if (!is_valid(&sim->config)) {
        free(sim);
        return NULL;
    }
    sim->unit_count = sim->config.height == 64 && sim->config.width > 128 ? 2 : 1;
    for (unsigned i = 0; i < sim->unit_count; i++) {
        sim_unit *unit = &sim->units[i];
        unit->sim = sim;
        unit->mask = (uint8_t)(ST7920_SELECT_FIRST << i);
        unit->rose = unit->fell = SIM_LONG_AGO;
    }
    sim->selected = ST7920_SELECT_FIRST;
    sim->plugged = true;
    sim->noise = sim->config.seed;
    sim->levels = ST7920_PIN_RST;
    sim->rs_changed = sim->rw_changed = sim->data_changed = SIM_LONG_AGO;
    st7920sim_set_power(sim, true);
    return sim;
}

void st7920sim_destroy(st7920sim *sim)
{
    free(sim);
}

void st7920sim_wait_ns(st7920sim *sim, uint64_t ns)
{
    sim->now += (sim_time)ns;
}

uint64_t st7920sim_get_time_ns(const st7920sim *sim)
{
    return (uint64_t)sim->now;
}

void st7920sim_set_power(st7920sim *sim, bool on)
{
    if (on && !sim->powered) {
        sim->powered_at = sim->now;
        for (unsigned i = 0; i < sim->unit_count; i++) {
            power_up(&sim->units[i]);
        }
    }
    sim->powered = on;
}

void st7920sim_set_reset(st7920sim *sim, bool held)
{
    if (held && !sim->in_reset) {
        sim->reset_at = sim->now;
        for (unsigned i = 0; i < sim->unit_count; i++) {
            st7920simi_reset(&sim->units[i]);
        }
    }
    if (!held && sim->in_reset && sim->now - sim->reset_at < RESET_PULSE_NS) {
        st7920simi_report(sim, ST7920SIM_PROBLEM_PIN_TIMING, "a reset pulse of %d ns; it needs %d",
                          (int)(sim->now - sim->reset_at), RESET_PULSE_NS);
    }
    sim->in_reset = held;
}

void st7920simi_drive_reset(st7920sim *sim, bool held)
{
    held = held && sim->config.has_reset && sim->plugged;
    if (held != sim->reset_driven) {
        sim->reset_driven = held;
        st7920sim_set_reset(sim, held);
    }
}

void st7920sim_set_plugged(st7920sim *sim, bool plugged)
{
    sim->plugged = plugged;
    st7920simi_drive_reset(sim, sim->reset_driven);
}

st7920sim_chip *st7920sim_get_chip(st7920sim *sim, uint8_t chip)
{
    return chip < sim->unit_count ? &sim->units[chip].chip : NULL;
}

bool st7920simi_begin_event(st7920sim *sim)
{
    sim->event_counted = false;
    return sim->powered && sim->plugged;
}

void st7920simi_count(st7920sim *sim, uint64_t *counter)
{
    *counter += !sim->event_counted;
    sim->event_counted = true;
}

void st7920simi_report(st7920sim *sim, st7920sim_problem problem, const char *format, ...)
{
    sim->problems[problem]++;
    const bool is_first = sim->counters.problems++ == 0;
    if (!is_first && sim->config.on_problem == NULL) {
        return;
    }
    char message[SIM_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (is_first) {
        memcpy(sim->first_problem, message, sizeof message);
    }
    if (sim->config.on_problem != NULL) {
        sim->config.on_problem(sim->config.context, problem, message);
    }
}

st7920sim_counters st7920sim_get_counters(const st7920sim *sim)
{
    return sim->counters;
}

uint64_t st7920sim_count_problems(const st7920sim *sim, st7920sim_problem problem)
{
    return (unsigned)problem < SIM_PROBLEM_KINDS ? sim->problems[problem] : 0;
}

const char *st7920sim_get_first_problem(const st7920sim *sim)
{
    return sim->first_problem;
}

void st7920sim_clear_counters(st7920sim *sim)
{
    memset(&sim->counters, 0, sizeof sim->counters);
    memset(sim->problems, 0, sizeof sim->problems);
    sim->first_problem[0] = '\0';
}
