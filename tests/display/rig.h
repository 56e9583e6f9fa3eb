/* A display wired to the simulator by any bus, with faults on the wires between them. */
#ifndef TESTS_DISPLAY_RIG_H
#define TESTS_DISPLAY_RIG_H

#include <criterion/criterion.h>

#include "st7920gfx/bitmap.h"
#include "st7920gfx/instructions.h"
#include "st7920gfx/recovery.h"
#include "st7920gfx/rom_text.h"
#include "st7920gfx/scroll.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/stepper.h"
#include "st7920sim.h"
#include "support/random.h"

typedef enum rig_bus {
    BUS_SPI = 0,
    BUS_SPI_SYNC_EVERY_BYTE,
    BUS_SPI_CS_TIED_HIGH,
    BUS_SERIAL_PINS,
    BUS_8BIT,
    BUS_8BIT_POLLED,
    BUS_4BIT,
    BUS_4BIT_POLLED,
    BUS_COUNT
} rig_bus;

typedef enum rig_mode {
    MODE_MARKS = 0,
    MODE_SHADOW,
    MODE_SCROLL,
    MODE_FLIP,
    MODE_DIGEST,
    MODE_COUNT,
    MODE_NO_CANVAS
} rig_mode;

typedef struct rig_config {
    uint16_t width, height; /* 0 is 128x64 */
    rig_bus bus;
    rig_mode mode;
    st7920_timing timing;
    uint32_t spi_hz, seed;
    uint8_t band_rows; /* with MODE_MARKS or MODE_DIGEST */
    st7920sim_rom rom;
    bool has_reset, early_revision, low_lines_grounded;
} rig_config;

typedef enum rig_glitch {
    GLITCH_FLIP = 0, /* one line is wrong for a clock */
    GLITCH_LOSE,     /* a clock never arrives */
    GLITCH_EXTRA,    /* a clock arrives twice */
    GLITCH_COUNT
} rig_glitch;

typedef struct rig {
    rig_config config;
    st7920sim *sim;
    st7920_canvas canvas;
    st7920_display display;
    st7920_shadow shadow;
    st7920_scroll scroll;
    st7920_digest digest;
    st7920_stepper stepper;
    st7920_rom_text text;
    st7920_serial serial;
    st7920_pins pins;
    st7920_transport bus;
    rng random;
    long transfers_left; /* before one fails: unsent, or with only half of its data sent */
    /* An event is an SPI byte, or a write of the pins. */
    long events;
    long fail_at;           /* this event fails and has no effect */
    bool stays_dead;        /* and nothing moves after it, as when the MCU resets */
    uint32_t glitch_one_in; /* of clocks, on pins */
    unsigned glitches;
    size_t dma_bytes;
    uint16_t longest_wait_us;
    void (*watch)(struct rig *r); /* called after each SPI send */
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)], held[ST7920_SCROLL_WORDS(256, 64)];
    uint16_t cells[ST7920_ROM_TEXT_WORDS(256, 64)], sums[ST7920_DIGEST_WORDS(256, 64)];
} rig;

enum {
    RIG_PANELS = 10,
    NEVER = -1
};

extern const struct rig_panel {
    uint16_t width, height;
} rig_panels[RIG_PANELS];

#define EXPECT(status, call) cr_assert_eq((call), (status))
#define OK(call) EXPECT(ST7920_OK, call)

rig *rig_open(rig_config config);
void rig_close(rig *r);

/* Makes the canvas and the display anew, as the MCU does after a reset. */
void rig_boot(rig *r);

void rig_use_text(rig *r, st7920_rom_text_config config);
st7920sim_chip *rig_chip(rig *r);

/* A few random changes, and now and then a new screen or a scroll. */
void rig_scribble(rig *r);

/* Draws the picture of another rig's whole canvas. */
void rig_copy_picture(st7920_canvas *canvas, const rig *from);

/* A step, or a chunk by DMA, and then the wait that it asks for. */
st7920_status rig_step(rig *r, uint16_t budget, st7920_progress *progress);
st7920_status rig_send_chunk(rig *r, size_t size, st7920_progress *progress);

bool rig_shows(rig *r, const st7920_canvas *canvas);

/* Asserts that the glass shows the canvas, and that the simulator has had no complaint. */
void rig_check(rig *r);
void rig_check_legal(rig *r);

/* The bytes written since the last call, all of which must have been legal. */
unsigned rig_take_transfers(rig *r);

/* Flushes, and returns that count. */
unsigned rig_flush(rig *r);

#endif
