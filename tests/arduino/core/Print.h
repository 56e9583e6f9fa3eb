/* As much of Arduino's Print as the tests use. */
#ifndef TESTS_ARDUINO_PRINT_H
#define TESTS_ARDUINO_PRINT_H

#include <stdint.h>
#include <stdio.h>
#include <string.h>

class __FlashStringHelper; // NOLINT(bugprone-reserved-identifier)
#define F(text) reinterpret_cast<const __FlashStringHelper *>(text)

class Print
{
  public:
    virtual size_t write(uint8_t value) = 0;
    virtual size_t write(const uint8_t *text, size_t length)
    {
        for (size_t at = 0; at < length; at++) {
            write(text[at]);
        }
        return length;
    }
    size_t write(const char *text)
    {
        return write(reinterpret_cast<const uint8_t *>(text), strlen(text));
    }

    size_t print(const char *text)
    {
        return write(text);
    }
    size_t print(char value)
    {
        return write(static_cast<uint8_t>(value));
    }
    size_t print(unsigned long number)
    {
        return print(static_cast<int>(number));
    }
    size_t print(int number)
    {
        char text[16];
        snprintf(text, sizeof text, "%d", number);
        return write(text);
    }
    /* A byte at a time, as on AVR. */
    size_t print(const __FlashStringHelper *flash)
    {
        const char *text = reinterpret_cast<const char *>(flash);
        return Print::write(reinterpret_cast<const uint8_t *>(text), strlen(text));
    }
    template <class Value> size_t println(Value value)
    {
        const size_t length = print(value);
        return length + write("\r\n");
    }
};

#endif
