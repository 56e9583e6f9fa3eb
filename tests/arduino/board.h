/* The board behind core/Arduino.h, with a simulated panel on its pins. It says that it is an
 * ESP8266. Any misuse of a pin or of the SPI port fails the test. */
#ifndef TESTS_ARDUINO_BOARD_H
#define TESTS_ARDUINO_BOARD_H

#include <ST7920Display.h>
#include <criterion/criterion.h>

#include "st7920sim.h"

/* The serial pins are where the examples have them. A parallel bus has its data on 0 to 7. */
enum : uint8_t {
    RESET_PIN = 8,
    SECOND_PIN = 9,     /* CS or E of the lower chip */
    CS_PIN_NUMBER = 10, /* or RS */
    DATA_PIN_NUMBER = 11,
    CLOCK_PIN_NUMBER = 13 /* or E */
};

struct Board {
    st7920sim *sim;
    uint32_t spiHz; /* of the last transaction */
    uint64_t longestNsUnyielded;
};

/* Switches a new board on. Unless the config says otherwise, the panel needs the class's timing. */
Board &powerUp(st7920sim_config config = {});

bool glassDot(const Board &on, int x, int y);
int countGlassDots(const Board &on);
void expectNoProblem(const Board &on);

#endif
