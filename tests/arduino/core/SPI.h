#ifndef TESTS_ARDUINO_SPI_H
#define TESTS_ARDUINO_SPI_H

#include "Arduino.h"

#define MSBFIRST 1
#define SPI_MODE0 0

struct SPISettings {
    SPISettings(uint32_t clock, uint8_t order, uint8_t mode)
        : hz(clock), suits(order == MSBFIRST && mode == SPI_MODE0)
    {
    }
    uint32_t hz;
    bool suits;
};

extern struct SPIClass {
    static void begin();
    static void beginTransaction(SPISettings settings);
    static uint8_t transfer(uint8_t value);
    static void endTransaction();
} SPI;

#endif
