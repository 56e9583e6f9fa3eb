/* A stand-in for the core of a quick board. board.cpp wires its pins to the simulator. */
#ifndef TESTS_ARDUINO_ARDUINO_H
#define TESTS_ARDUINO_ARDUINO_H

#include <ctype.h>
#include <stdlib.h>

#include "Print.h"

#define LOW 0
#define HIGH 1
#define OUTPUT 1
/* Every core has these, and they break any function of the same name. */
#define degrees(radians) ((radians)*57.3)
#define bit(number) (1UL << (number))
#define sq(value) ((value) * (value))
#define constrain(value, low, high) ((value) < (low) ? (low) : (value) > (high) ? (high) : (value))

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
unsigned long millis();
void delay(unsigned long ms);
void delayMicroseconds(unsigned us);
void optimistic_yield(uint32_t interval_us);

#endif
