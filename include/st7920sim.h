/* libst7920sim: a model of an ST7920 panel for hosts, written from the datasheets.
 *
 *     st7920sim *sim = st7920sim_create(NULL);
 *     ... give st7920sim_transport(sim) to a display, draw and flush ...
 *     st7920sim_picture_print(st7920sim_get_glass(sim), stdout);
 *     st7920sim_destroy(sim);
 *
 * The panel has just been powered: GDRAM holds noise, and the chip needs 40 ms. Time is virtual,
 * and passes only in the calls that say so. A driver's mistakes are counted as problems; the
 * model carries on as the chip most likely would. Separate simulators share nothing. */
#ifndef ST7920SIM_H
#define ST7920SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "st7920gfx/pins.h"
#include "st7920gfx/serial.h"
#include "st7920gfx/timing.h"
#include "st7920gfx/transport.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920sim st7920sim;

/* ---- Set-up ---- */

typedef enum st7920sim_bus {
    ST7920SIM_BUS_SERIAL = 0,
    ST7920SIM_BUS_8BIT,
    ST7920SIM_BUS_4BIT /* D0 to D3 are not wired; the chip pulls them up */
} st7920sim_bus;

/* The library's fonts stand in for the ROM, so strokes differ from a real panel's. */
typedef enum st7920sim_rom {
    ST7920SIM_ROM_GB2312 = 0, /* 0B */
    ST7920SIM_ROM_BIG5,       /* 0A */
    ST7920SIM_ROM_RAW         /* 0C and 0F, whose wide characters all show as boxes */
} st7920sim_rom;

/* What becomes of a byte that comes while the chip is busy. */
typedef enum st7920sim_early {
    ST7920SIM_EARLY_REPORT = 0, /* it is a problem, but takes effect */
    ST7920SIM_EARLY_DROP,       /* it is a problem and is lost, as on the chip */
    ST7920SIM_EARLY_ACCEPT      /* it is no problem: for captures that have no times */
} st7920sim_early;

typedef enum st7920sim_problem {
    ST7920SIM_PROBLEM_TOO_EARLY = 0, /* a byte while busy, in reset, or within 40 ms of power */
    ST7920SIM_PROBLEM_MODE_CHANGE,   /* one function set changed more than one of DL, RE and G */
    ST7920SIM_PROBLEM_INSTRUCTION,   /* it has no meaning in this mode or revision */
    ST7920SIM_PROBLEM_INCOMPLETE,    /* a Y address with no X, or half a word of GDRAM or CGRAM */
    ST7920SIM_PROBLEM_NOISE_SHOWN,   /* GDRAM that was never written came on to the glass */
    ST7920SIM_PROBLEM_FRAMING,       /* serial bits that break the format */
    ST7920SIM_PROBLEM_PIN_ORDER,     /* a pin changed or was read at the wrong point of a cycle */
    ST7920SIM_PROBLEM_PIN_TIMING     /* a pulse, cycle, set-up or hold time was too short */
} st7920sim_problem;

typedef struct st7920sim_config {
    /* The panel in dots; both 0 means 128x64. Valid are 128x64, 1 to 256 by 32, and 129 to 256
     * by 64, which is two stacked chips. */
    uint16_t width, height;
    st7920sim_bus bus;
    st7920sim_rom rom;
    /* What the chip needs. A parallel bus gets `command_us` for every byte. Clear takes 10 ms. */
    st7920_timing timing;
    st7920sim_early early;
    /* The clock of st7920sim_send. 0 means that sending takes no time. */
    uint32_t spi_hz;
    /* The time that passes after each st7920sim_write_pins. */
    uint32_t pin_ns;
    /* Chooses the noise. */
    uint32_t seed;
    bool has_reset;      /* the reset pin is wired; if not, buses and transports cannot drive it */
    bool early_revision; /* the chip has icon RAM and sleep */
    bool low_voltage;    /* checks pins by the limits for 2.7 V, not 4.5 V */
    /* Optional: hears of each problem. The message lasts only for the call. */
    void (*on_problem)(void *context, st7920sim_problem problem, const char *message);
    void *context;
    bool low_lines_grounded; /* on the 4-bit bus, D0 to D3 are tied low */
} st7920sim_config;

/* A NULL config means the defaults. Returns NULL if it is not valid or memory is short. */
st7920sim *st7920sim_create(const st7920sim_config *config);

/* `sim` may be NULL. */
void st7920sim_destroy(st7920sim *sim);

/* ---- Three ways in ---- */

/* Whole bytes, for st7920_display_config. Time passes as each transfer asks. On a parallel bus it
 * can read. */
st7920_transport st7920sim_transport(st7920sim *sim);

/* Serial bytes as an SPI port sends them, to the selected chips. Time passes at `spi_hz`. */
void st7920sim_send(st7920sim *sim, const uint8_t *bytes, size_t count);

/* Sets CS high for the ST7920_SELECT_ bits in `chips`, and low for the rest. At first only
 * ST7920_SELECT_FIRST is selected. */
void st7920sim_select(st7920sim *sim, uint8_t chips);

/* Sets the ST7920_PIN_ levels, all at the same instant. At first only ST7920_PIN_RST is high. */
void st7920sim_write_pins(st7920sim *sim, uint16_t levels);

/* D0 to D7 during a read. Lines that no chip drives are high. */
uint8_t st7920sim_read_pins(st7920sim *sim);

/* The calls above as the callbacks of st7920_serial_transport and st7920_pins_*_transport. */
st7920_serial st7920sim_serial(st7920sim *sim);
st7920_pins st7920sim_pins(st7920sim *sim);

/* ---- Time and faults ---- */

void st7920sim_wait_ns(st7920sim *sim, uint64_t ns);

/* Since st7920sim_create. */
uint64_t st7920sim_get_time_ns(const st7920sim *sim);

/* Without power the glass is blank and the chip is deaf. It returns with new noise in its RAM. */
void st7920sim_set_power(st7920sim *sim, bool on);

/* Holds the reset pin low, wired or not. That restores the modes and leaves the RAM. */
void st7920sim_set_reset(st7920sim *sim, bool held);

/* An unplugged panel keeps its picture, hears nothing, and reads as all ones. */
void st7920sim_set_plugged(st7920sim *sim, bool plugged);

/* ---- Looking inside ---- */

/* Of what reached a chip. A byte for two chips at once counts once, but its problems twice. */
typedef struct st7920sim_counters {
    uint64_t commands, data; /* bytes written with RS low, and high */
    uint64_t status_reads, data_reads;
    uint64_t problems;
} st7920sim_counters;

st7920sim_counters st7920sim_get_counters(const st7920sim *sim);
uint64_t st7920sim_count_problems(const st7920sim *sim, st7920sim_problem problem);

/* The message of the first problem, or "" if there was none. */
const char *st7920sim_get_first_problem(const st7920sim *sim);

/* Zeroes the counters and forgets the problems. Time runs on. */
void st7920sim_clear_counters(st7920sim *sim);

typedef enum st7920sim_ram {
    ST7920SIM_RAM_TEXT = 0,
    ST7920SIM_RAM_GLYPHS,
    ST7920SIM_RAM_ICONS,
    ST7920SIM_RAM_GRAPHICS
} st7920sim_ram;

/* Words are numbers here: bit 15 is the leftmost dot, and the high byte the left character. */
typedef struct st7920sim_chip {
    uint16_t gdram[64][16], ddram[64], cgram[64], icons[16];
    st7920sim_ram ram;    /* where data goes */
    uint8_t address, row; /* the address counter, which is X in GDRAM; and Y */
    uint8_t scroll;       /* 0 to 63 rows */
    uint8_t shift;        /* 0 to 15 wide characters, to the left */
    uint8_t reversed;     /* a bit for each line of DDRAM */
    bool eight_bit, extended, graphics, scroll_selected; /* DL, RE, G, SR */
    bool display_on, cursor, blink;                      /* D, C, B */
    bool increment, shift_on_write;                      /* I/D, S */
    bool standby, asleep;
} st7920sim_chip;

/* The live state of chip 0, or of 1 for the lower half of a stacked panel; NULL if there is no such
 * chip. Change it to do damage. */
st7920sim_chip *st7920sim_get_chip(st7920sim *sim, uint8_t chip);

/* ---- Pictures ---- */

/* The glass, or any dots of your own. */
typedef struct st7920sim_picture {
    uint16_t width, height;
    const uint8_t *dots; /* a byte a dot at [y * width + x]; not 0 is on */
} st7920sim_picture;

/* What the panel shows now, as 0 and 1. The next call overwrites it. */
const st7920sim_picture *st7920sim_get_glass(st7920sim *sim);

/* Each returns ST7920_ERROR_IO if the stream fails. */

/* Framed UTF-8 blocks for a terminal, two rows of dots to a line. */
st7920_status st7920sim_picture_print(const st7920sim_picture *picture, FILE *stream);

/* '#' and '.', a line a row: for expected pictures that `diff` can compare. */
st7920_status st7920sim_picture_write_ascii(const st7920sim_picture *picture, FILE *stream);

/* Binary PBM. Several in a row make a valid multi-image file. */
st7920_status st7920sim_picture_write_pbm(const st7920sim_picture *picture, FILE *stream);

/* A PNG that looks like the glass, at 1 to 32 pixels a dot. 0 means 6, or fewer for a picture
 * larger than any panel. Only this call needs stb_image_write.
 * Errors: ARGUMENT for a scale out of range, SPACE past 256 megapixels or if memory is short. */
st7920_status st7920sim_picture_write_png(const st7920sim_picture *picture, FILE *stream,
                                          unsigned scale);

#ifdef __cplusplus
}
#endif

#endif
