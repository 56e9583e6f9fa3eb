/* serial_wires.h for the AVRs that st7920_avr.h serves, which writes their ports directly. */
#ifndef ST7920_ARDUINO_SERIAL_WIRES_AVR_H
#define ST7920_ARDUINO_SERIAL_WIRES_AVR_H

#include <st7920_avr.h>
#include <st7920gfx.h>

#include "pin.h"

namespace st7920_arduino
{

class SerialWires
{
  public:
    static const uint32_t portHz = ST7920_AVR_SPI_HZ;

    SerialWires(uint8_t cs, uint8_t reset, uint8_t cs2) : SerialWires(SCK, MOSI, cs, reset, cs2) {}

    SerialWires(uint8_t clock, uint8_t data, uint8_t cs, uint8_t reset, uint8_t cs2)
    {
        locate(bus_.sclk, clock);
        locate(bus_.sid, data);
        locate(bus_.cs, cs);
        locate(bus_.reset, reset);
        locate(bus_.cs2, cs2);
    }

    bool hasReset() const { return bus_.reset.port != nullptr; }

    /* All that SPI.begin() would add, with 300 bytes of code, is this: an SS that is an input can
     * make the port a slave. */
    void openPort()
    {
        volatile uint8_t *port = portOutputRegister(digitalPinToPort(SS));
        const uint8_t mask = digitalPinToBitMask(SS);
        const uint8_t status = SREG;
        noInterrupts();
        if ((port[-1] & mask) == 0) { /* the direction register comes just before */
            *port |= mask;
            port[-1] |= mask;
        }
        SREG = status;
        transfer_ = st7920_avr_spi_transport(&bus_).transfer;
    }

    void openPins() { transfer_ = st7920_avr_pins_transport(&bus_).transfer; }

    bool isOpen() const { return transfer_ != nullptr; }

    st7920_status transfer(const st7920_transfer *transfer) { return transfer_(&bus_, transfer); }

  private:
    static void locate(st7920_avr_pin &pin, uint8_t number)
    {
        pin.port = nullptr;
        if (number != ST7920_PIN_NONE) {
            pin.port = portOutputRegister(digitalPinToPort(number));
            pin.mask = digitalPinToBitMask(number);
        }
    }

    st7920_avr_bus bus_;
    decltype(st7920_transport::transfer) transfer_ = nullptr;
};

} // namespace st7920_arduino

#endif
