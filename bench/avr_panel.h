/* A simulated panel wired to a simulated AVR (at 16 MHz by default), as the examples describe. */
#ifndef BENCH_AVR_PANEL_H
#define BENCH_AVR_PANEL_H

#include <sim_avr.h>

#include "st7920sim.h"

enum {
    AVR_PANEL_MHZ = 16
};

/* On the serial bus SID is PB3 and SCLK is PB5, or the SPI port's pins while that is on. CS is the
 * bit `cs_pin` of port B, a stacked panel's second CS is PB1, and RST is PB4. A parallel bus has
 * its data on port D, and the rest on port B in the order of the ST7920_PIN_ bits. There is one
 * panel to a process. */
st7920sim *avr_panel_wire(avr_t *cpu, st7920sim_config config, uint8_t cs_pin);

/* Before the first step. */
void avr_panel_set_clock(uint32_t hz);

/* Runs one instruction. Exits with a message if the firmware stops or breaks a rule of the chip. */
void avr_panel_step(void);

#endif
