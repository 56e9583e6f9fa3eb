/* The simulator's insides. A byte travels: pins -> serial or parallel port -> chip -> glass. */
#ifndef ST7920SIMI_MODEL_H
#define ST7920SIMI_MODEL_H

#include "st7920sim.h"

#ifdef __GNUC__
#define SIM_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define SIM_PRINTF(text, first)
#endif

enum {
    SIM_PROBLEM_KINDS = ST7920SIM_PROBLEM_PIN_TIMING + 1,
    SIM_MESSAGE_SIZE = 160,
    SIM_NS_PER_US = 1000,
    SIM_POWER_ON_US = 40000
};

/* Nanoseconds. Signed, so that what has never happened can lie far in the past. */
typedef int64_t sim_time;
#define SIM_LONG_AGO INT64_C(-1000000000)

/* What the chip is busy with, which decides how long it needs. */
typedef enum sim_work {
    SIM_WORK_OTHER = 0,
    SIM_WORK_CLEAR,
    SIM_WORK_GDRAM_ADDRESS,
    SIM_WORK_GDRAM_DATA
} sim_work;

typedef enum sim_serial_phase {
    SIM_SERIAL_IDLE = 0, /* waiting for five ones */
    SIM_SERIAL_HEADER,   /* RW, RS and a zero */
    SIM_SERIAL_BYTES
} sim_serial_phase;

/* What a reset clears, besides the modes. */
typedef struct sim_latches {
    sim_work work;
    bool low_byte_next, half_written, x_next, dummy_read_next;
    uint8_t data_register;
    struct sim_serial_port {
        sim_serial_phase phase;
        uint16_t bits;
        uint8_t count, ones;
        bool rs;
    } serial;
    struct sim_parallel_port {
        bool low_nibble_next, narrowing, rs, rw;
        bool lone_nibble; /* the byte in hand has only its high half from the host */
        uint8_t high_nibble;
    } parallel;
} sim_latches;

/* One chip of the panel. */
typedef struct sim_unit {
    st7920sim *sim;
    uint8_t mask; /* its ST7920_SELECT_ bit */
    st7920sim_chip chip;
    sim_latches latches;
    uint16_t written[64]; /* a bit for each word of GDRAM that is noise no longer */
    sim_time last_byte, rose, fell;
    unsigned stray_clocks; /* since CS fell */
    uint8_t driven;        /* D0 to D7 during a read */
} sim_unit;

struct st7920sim {
    st7920sim_config config;
    sim_unit units[2];
    unsigned unit_count;
    uint8_t selected;
    bool powered, plugged, in_reset, reset_driven;
    uint32_t noise;

    sim_time now, powered_at, reset_at;
    uint64_t spi_remainder; /* of the last division by spi_hz, so that no time is lost */

    uint16_t levels;
    sim_time rs_changed, rw_changed, data_changed;

    st7920sim_counters counters;
    bool event_counted;
    uint64_t problems[SIM_PROBLEM_KINDS];
    char first_problem[SIM_MESSAGE_SIZE];

    st7920sim_picture glass;
    uint8_t dots[256 * 64];
};

/* ---- sim.c ---- */

void st7920simi_report(st7920sim *sim, st7920sim_problem problem, const char *format, ...)
    SIM_PRINTF(3, 4);

/* Each strobe, bit or byte that may reach both chips begins with this, so that st7920simi_count
 * counts it once. Returns whether the panel can hear it. */
bool st7920simi_begin_event(st7920sim *sim);
void st7920simi_count(st7920sim *sim, uint64_t *counter);

/* The reset line as the host drives it: without effect unless it is wired and plugged in. */
void st7920simi_drive_reset(st7920sim *sim, bool held);

/* ---- sim_chip.c ---- */

void st7920simi_reset(sim_unit *unit);
bool st7920simi_is_busy(const sim_unit *unit);
void st7920simi_write(sim_unit *unit, bool rs, uint8_t byte);

/* A read shows its value first and takes effect when the strobe ends. */
uint8_t st7920simi_peek(sim_unit *unit, bool rs);
void st7920simi_finish_read(sim_unit *unit, bool rs);

/* ---- sim_instructions.c ---- */

sim_work st7920simi_execute(sim_unit *unit, uint8_t code);

/* ---- sim_serial.c and sim_parallel.c ---- */

void st7920simi_shift_in(sim_unit *unit, bool bit);
void st7920simi_deselect(sim_unit *unit);

/* The two edges of E. The first returns what the chip would drive. */
uint8_t st7920simi_begin_strobe(sim_unit *unit, bool rs);
void st7920simi_end_strobe(sim_unit *unit, bool rs, bool rw, uint8_t data);

/* ---- sim_pins.c ---- */

#define SIM_STRAY_CLOCK "SCLK ran with CS low, which does not isolate the chip"

/* In nanoseconds. */
typedef struct sim_pin_limits {
    uint16_t enable_cycle, write_pulse, read_pulse, read_delay, clock_cycle, clock_pulse;
} sim_pin_limits;

const sim_pin_limits *st7920simi_pin_limits(const st7920sim *sim);

/* ---- sim_glass.c and sim_rom.c ---- */

/* A bit for each word of a GDRAM row that reaches the glass. */
uint16_t st7920simi_visible_words(const st7920sim *sim);

/* The 16x16 dots of a word of DDRAM that is not a CGRAM code. */
void st7920simi_draw_rom_cell(st7920sim_rom rom, uint16_t code, uint16_t rows[16]);

#endif
