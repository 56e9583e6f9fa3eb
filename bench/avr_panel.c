#include "avr_panel.h"

#include <stdlib.h>

/* Addresses in data space, which the ATmega328P and the ATmega2560 share. */
enum {
    DDRB = 0x24,
    PORTB = 0x25,
    PIND = 0x29,
    DDRD = 0x2a,
    PORTD = 0x2b,
    SPCR = 0x4c,
    SPSR = 0x4d,
    SPDR = 0x4e
};

enum {
    SPCR_ON = 0x40,
    SPCR_MASTER_ON = 0x50,
    SPCR_ORDER_AND_MODE = 0x2c,
    SPSR_DONE = 0x80,
    CS2_MASK = 1 << 1,
    RST_MASK = 1 << 4,
    SID_MASK = 1 << 3,
    SCLK_MASK = 1 << 5
};

static avr_t *avr;
static st7920sim *sim;
static st7920sim_bus bus;
static uint8_t cs_mask, cs2_mask, rst_mask;
static uint16_t levels = ST7920_PIN_RST;

static struct {
    bool shifting;
    uint8_t byte;
    avr_cycle_count_t start;
    unsigned next_edge, cycles_an_edge;
} spi;

static uint64_t ns_at(avr_cycle_count_t cycle)
{
    return cycle * 1000000 / (avr->frequency / 1000);
}

static _Noreturn void fail(const char *cause)
{
    fprintf(stderr, "at %lu us: %s\n", (unsigned long)(ns_at(avr->cycle) / 1000), cause);
    exit(EXIT_FAILURE);
}

static void pass_time_until(avr_cycle_count_t cycle)
{
    st7920sim_wait_ns(sim, ns_at(cycle) - st7920sim_get_time_ns(sim));
}

static void set_levels(unsigned mask, unsigned values)
{
    const uint16_t changed = (uint16_t)((levels ^ values) & mask);
    if (changed != 0) {
        levels ^= changed;
        st7920sim_write_pins(sim, levels);
    }
}

/* simavr's SPI port takes a fixed time and moves no pins, which would hide a pacing error. This
 * one shifts at the programmed clock. */
static void write_spdr(avr_t *cpu, avr_io_addr_t address, uint8_t byte, void *context)
{
    static const unsigned dividers[] = {4, 16, 64, 128};
    (void)address, (void)context;
    const uint8_t control = cpu->data[SPCR];
    if (spi.shifting || (control & (SPCR_MASTER_ON | SPCR_ORDER_AND_MODE)) != SPCR_MASTER_ON) {
        fail("the SPI port is busy, or is not a master in mode 0 with the high bit first");
    }
    cpu->data[SPSR] &= (uint8_t)~SPSR_DONE;
    spi.shifting = true;
    spi.byte = byte;
    spi.start = cpu->cycle + 1;
    spi.next_edge = 0;
    spi.cycles_an_edge = dividers[control & 3] / (cpu->data[SPSR] & 1 ? 4 : 2);
}

static unsigned port_b(void)
{
    return avr->data[PORTB] & avr->data[DDRB];
}

/* The simulator's two chips share CS and have a clock each, so the second CS steers the clock. */
static unsigned serial_levels(bool clock, bool bit)
{
    const bool lower = port_b() & cs2_mask;
    const unsigned clocks =
        (!lower || port_b() & cs_mask ? ST7920_PIN_SCLK : 0) | (lower ? ST7920_PIN_E2 : 0);
    return (clock ? clocks : 0) | (bit ? ST7920_PIN_SID : 0);
}

static void update_serial(void)
{
    const unsigned shifted = ST7920_PIN_SID | ST7920_PIN_SCLK | ST7920_PIN_E2;
    while (spi.shifting && spi.start + spi.next_edge * spi.cycles_an_edge <= avr->cycle) {
        const unsigned edge = spi.next_edge++;
        pass_time_until(spi.start + edge * spi.cycles_an_edge);
        set_levels(shifted, serial_levels(edge % 2, spi.byte << edge / 2 & 0x80));
        if (edge == 16) {
            spi.shifting = false;
            avr->data[SPSR] |= SPSR_DONE;
        }
    }
    const unsigned port = port_b();
    const bool held = avr->data[DDRB] & ~port & rst_mask;
    const unsigned mask =
        ST7920_PIN_CS | ST7920_PIN_RST | (avr->data[SPCR] & SPCR_ON ? 0 : shifted);
    const unsigned values = (port & (cs_mask | cs2_mask) ? ST7920_PIN_CS : 0) |
                            (held ? 0 : ST7920_PIN_RST) |
                            serial_levels(port & SCLK_MASK, port & SID_MASK);
    if ((levels ^ values) & mask) {
        pass_time_until(avr->cycle);
        set_levels(mask, values);
    }
}

static void update_parallel(void)
{
    const unsigned reading = ST7920_PIN_RW | ST7920_PIN_E;
    pass_time_until(avr->cycle);
    set_levels(0xffff, port_b() << 8 | (avr->data[PORTD] & avr->data[DDRD]));
    if ((levels & reading) == reading && avr->data[DDRD] != 0) {
        fail("the MCU and the chip both drive the data pins");
    }
}

static uint8_t read_pind(avr_t *cpu, avr_io_addr_t address, void *context)
{
    (void)cpu, (void)address, (void)context;
    return st7920sim_read_pins(sim);
}

static void report(void *context, st7920sim_problem problem, const char *message)
{
    (void)context, (void)problem;
    fail(message);
}

st7920sim *avr_panel_wire(avr_t *cpu, st7920sim_config config, uint8_t cs_pin)
{
    avr = cpu;
    bus = config.bus;
    cs_mask = (uint8_t)(1U << cs_pin);
    avr->frequency = AVR_PANEL_MHZ * 1000000;
    avr->io[AVR_DATA_TO_IO(SPDR)].w.c = write_spdr;
    if (bus != ST7920SIM_BUS_SERIAL) {
        avr->io[AVR_DATA_TO_IO(PIND)].r.c = read_pind;
    }
    cs2_mask = config.height == 64 && config.width > 128 ? CS2_MASK : 0;
    rst_mask = config.has_reset ? RST_MASK : 0;
    config.on_problem = report;
    sim = st7920sim_create(&config);
    if (sim == NULL) {
        fail("no such panel");
    }
    return sim;
}

void avr_panel_set_clock(uint32_t hz)
{
    avr->frequency = hz;
}

void avr_panel_step(void)
{
    if (avr_run(avr) != cpu_Running) {
        fail("the firmware stopped");
    }
    if (bus == ST7920SIM_BUS_SERIAL) {
        update_serial();
    } else {
        update_parallel();
    }
}
