/* Usage: run_firmware MCU serial|8bit|4bit FLASH.bin
 *
 * Runs AVR firmware in simavr with its pins wired to the simulator, as the examples describe.
 * Prints the glass, and fails if a rule of the chip was broken. */
#include <sim_avr.h>
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "common/diag.h"
#include "common/input.h"
#include "st7920sim.h"

enum {
    CPU_MHZ = 16,
    /* The examples draw once a second; this falls between their second and third pictures. */
    RUN_US = 1900000
};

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
    SPCR_MASTER_ON = 0x50,
    SPCR_ORDER_AND_MODE = 0x2c,
    SPSR_DONE = 0x80
};

static avr_t *avr;
static st7920sim *sim;
static st7920sim_bus bus;
static uint8_t cs_pin; /* Arduino's pin 10, in port B */
static uint16_t levels = ST7920_PIN_RST;

static struct {
    bool shifting;
    uint8_t byte;
    avr_cycle_count_t start;
    unsigned next_edge, cycles_an_edge;
} spi;

static _Noreturn void fail(const char *cause)
{
    diag_error(NULL, "at %lu us: %s", (unsigned long)(avr->cycle / CPU_MHZ), cause);
    exit(EXIT_FAILURE);
}

static void pass_time_until(avr_cycle_count_t cycle)
{
    st7920sim_wait_ns(sim, cycle * 1000 / CPU_MHZ - st7920sim_get_time_ns(sim));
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

static void update_serial(void)
{
    while (spi.shifting && spi.start + spi.next_edge * spi.cycles_an_edge <= avr->cycle) {
        const unsigned edge = spi.next_edge++;
        const bool bit = spi.byte << edge / 2 & 0x80;
        pass_time_until(spi.start + edge * spi.cycles_an_edge);
        set_levels(ST7920_PIN_SCLK | ST7920_PIN_SID,
                   (edge % 2 ? ST7920_PIN_SCLK : 0) | (bit ? ST7920_PIN_SID : 0));
        if (edge == 16) {
            spi.shifting = false;
            avr->data[SPSR] |= SPSR_DONE;
        }
    }
    pass_time_until(avr->cycle);
    set_levels(ST7920_PIN_CS, avr->data[PORTB] & avr->data[DDRB] & cs_pin ? ST7920_PIN_CS : 0);
}

static void update_parallel(void)
{
    const unsigned reading = ST7920_PIN_RW | ST7920_PIN_E;
    pass_time_until(avr->cycle);
    const unsigned control = avr->data[PORTB] & avr->data[DDRB];
    set_levels(0xffff, control << 8 | (avr->data[PORTD] & avr->data[DDRD]));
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

static void load(const char *mcu, const char *path)
{
    input_file flash;
    avr = avr_make_mcu_by_name(mcu);
    if (avr == NULL || avr_init(avr) != 0 || !input_read(&flash, path, avr->flashend + 1)) {
        exit(EXIT_FAILURE);
    }
    avr->frequency = CPU_MHZ * 1000000;
    avr_loadcode(avr, flash.bytes, (uint32_t)flash.size, 0);
    input_free(&flash);
    avr->io[AVR_DATA_TO_IO(SPDR)].w.c = write_spdr;
    if (bus != ST7920SIM_BUS_SERIAL) {
        avr->io[AVR_DATA_TO_IO(PIND)].r.c = read_pind;
    }
}

int main(int argc, char **argv)
{
    static const cli_choice buses[] = {{"serial", ST7920SIM_BUS_SERIAL},
                                       {"8bit", ST7920SIM_BUS_8BIT},
                                       {"4bit", ST7920SIM_BUS_4BIT},
                                       {0}};
    diag_set_program("run_firmware");
    int chosen = 0;
    if (argc != 4 || !cli_find_choice(buses, argv[2], &chosen)) {
        diag_error(NULL, "usage: run_firmware MCU serial|8bit|4bit FLASH.bin");
        return DIAG_EXIT_USAGE;
    }
    bus = (st7920sim_bus)chosen;
    cs_pin = strcmp(argv[1], "atmega2560") == 0 ? 1 << 4 : 1 << 2;
    load(argv[1], argv[3]);
    sim = st7920sim_create(&(st7920sim_config){
        .bus = bus, .has_reset = bus != ST7920SIM_BUS_SERIAL, .on_problem = report});

    while (avr->cycle < (avr_cycle_count_t)RUN_US * CPU_MHZ) {
        if (avr_run(avr) != cpu_Running) {
            fail("the firmware stopped");
        }
        if (bus == ST7920SIM_BUS_SERIAL) {
            update_serial();
        } else {
            update_parallel();
        }
    }
    return st7920sim_picture_print(st7920sim_get_glass(sim), stdout) != ST7920_OK;
}
