/* An output pin that may not be wired. */
#ifndef ST7920_ARDUINO_PIN_H
#define ST7920_ARDUINO_PIN_H

#include <Arduino.h>

static const uint8_t ST7920_PIN_NONE = 255;

namespace st7920_arduino
{

class Pin
{
  public:
    Pin(uint8_t number) : number_(number) {}

    bool isWired() const { return number_ != ST7920_PIN_NONE; }

    /* Some cores keep a level that is set while the pin is an input, and some do not. */
    void open(bool high) const
    {
        if (isWired()) {
            digitalWrite(number_, high ? HIGH : LOW);
            pinMode(number_, OUTPUT);
            digitalWrite(number_, high ? HIGH : LOW);
        }
    }

    void set(bool high) const
    {
        if (!isWired()) {
            return;
        }
#if defined(__AVR__) && !defined(__AVR_XMEGA__)
        volatile uint8_t *port = portOutputRegister(digitalPinToPort(number_));
        const uint8_t mask = digitalPinToBitMask(number_);
        const uint8_t status = SREG;
        noInterrupts();
        *port = static_cast<uint8_t>(high ? *port | mask : *port & ~mask);
        SREG = status;
#else
        digitalWrite(number_, high ? HIGH : LOW);
#endif
    }

  private:
    uint8_t number_;
};

/* For 1 to 10,000. On some cores delayMicroseconds comes back one short. */
inline void waitMicroseconds(uint16_t us)
{
    delayMicroseconds(us + 1U);
}

/* Between transfers. The ESP8266 resets unless its system code gets a turn now and then. */
inline void letSystemRun()
{
#ifdef ESP8266
    optimistic_yield(1000);
#endif
}

} // namespace st7920_arduino

#endif
