/* Runs bit_bang.c on a simulated ATmega2560 and decodes its pins. Prints the cycles that the flush
 * took, those that fast timing demands for what it sent, and the least by which a gap exceeded its
 * demand. Fails if a gap or a clock level is too short, or the flush was not a full one. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include "../run_avr.h"
#include "bit_bang.h"
#include "probe.h"

enum {
    LEAST_LEVEL_CYCLES = 4, /* 200 ns, rounded up */
    SYNC_COMMAND = 0xF8,
    SYNC_DATA = 0xFA,
    SET_ADDRESS = 0x80,
    FRAME_BYTES = 1024
};

typedef enum kind {
    NO_BYTE,
    ADDRESS,
    DATA,
    OTHER_COMMAND
} kind;

typedef struct watcher {
    bool watching, finished, clock, data_follows, second_half, clock_too_fast;
    unsigned bits, shifted, high_half, data_bytes;
    kind last;
    int64_t started, last_edge, last_end;
    int64_t cycles, bus_cycles, least_spare;
} watcher;

/* From the end of one byte to the end of the next. */
static int64_t demanded_cycles(kind before, kind after)
{
    const int us = before == OTHER_COMMAND ? 72 : before == after ? 20 : 45;
    return us * CYCLES_PER_US;
}

static void on_chip_byte(watcher *bus, unsigned byte, int64_t now)
{
    const kind next = bus->data_follows ? DATA : byte & SET_ADDRESS ? ADDRESS : OTHER_COMMAND;
    if (bus->last != NO_BYTE) {
        const int64_t demanded = demanded_cycles(bus->last, next);
        const int64_t spare = now - bus->last_end - demanded;
        bus->bus_cycles += demanded;
        bus->least_spare = spare < bus->least_spare ? spare : bus->least_spare;
    }
    bus->data_bytes += next == DATA;
    bus->last = next;
    bus->last_end = now;
}

static void on_spi_byte(watcher *bus, unsigned byte, int64_t now)
{
    if (byte == SYNC_COMMAND || byte == SYNC_DATA) {
        bus->data_follows = byte == SYNC_DATA;
        return;
    }
    if (bus->second_half) {
        on_chip_byte(bus, bus->high_half | byte >> 4, now);
    }
    bus->high_half = byte;
    bus->second_half = !bus->second_half;
}

static void on_port(avr_t *avr, avr_io_addr_t address, uint8_t pins, void *context)
{
    watcher *bus = context;
    const int64_t now = (int64_t)avr->cycle;
    avr->data[address] = pins;
    if (!bus->watching || bus->clock == ((pins & SCLK_PIN) != 0)) {
        return;
    }
    bus->clock = !bus->clock;
    bus->clock_too_fast |= now - bus->last_edge < LEAST_LEVEL_CYCLES;
    bus->last_edge = now;
    if (bus->clock) {
        bus->shifted = bus->shifted << 1 | (pins & SID_PIN);
        if (++bus->bits % 8 == 0) {
            on_spi_byte(bus, bus->shifted & 0xFF, now);
        }
    }
}

static void on_probe(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    watcher *bus = context;
    (void)address;
    bus->watching = byte == PROBE_START;
    bus->finished = byte == PROBE_EXIT;
    if (byte == PROBE_START) {
        bus->started = (int64_t)avr->cycle;
    } else if (byte == PROBE_STOP) {
        bus->cycles = (int64_t)avr->cycle - bus->started;
        bus->bus_cycles += demanded_cycles(bus->last, ADDRESS); /* the flush waits this out too */
    }
}

int main(int argc, char **argv)
{
    watcher bus = {.least_spare = INT64_MAX};
    avr_t *avr = argc == 2 ? load_avr("atmega2560", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: watch_bus FIRMWARE.elf\n", stderr);
        return 2;
    }
    avr_register_io_write(avr, PROBE_AVR_PORT, on_probe, &bus);
    avr_register_io_write(avr, BIT_BANG_PORT, on_port, &bus);
    if (!run_avr(avr, argv[1], &bus.finished)) {
        return 1;
    }
    if (bus.data_bytes != FRAME_BYTES) {
        fprintf(stderr, "%s: sent %u data bytes, not a frame\n", argv[1], bus.data_bytes);
    } else if (bus.clock_too_fast) {
        fprintf(stderr, "%s: the clock is too fast\n", argv[1]);
    } else if (bus.least_spare < 0) {
        fprintf(stderr, "%s: a byte came %" PRId64 " cycles early\n", argv[1], -bus.least_spare);
    } else {
        printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", bus.cycles, bus.bus_cycles,
               bus.least_spare);
        return 0;
    }
    return 1;
}
