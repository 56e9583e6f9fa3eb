/* The wires of a serial bus, through the calls that every Arduino core has. */
#ifndef ST7920_ARDUINO_SERIAL_WIRES_H
#define ST7920_ARDUINO_SERIAL_WIRES_H

#include <SPI.h>
#include <st7920gfx.h>

#include "pin.h"

namespace st7920_arduino
{

class SerialWires
{
  public:
    static const uint32_t portHz = 1000000;

    /* For the SPI port. */
    SerialWires(uint8_t cs, uint8_t reset, uint8_t cs2)
        : SerialWires(ST7920_PIN_NONE, ST7920_PIN_NONE, cs, reset, cs2)
    {
    }

    SerialWires(uint8_t clock, uint8_t data, uint8_t cs, uint8_t reset, uint8_t cs2)
        : clock_(clock), data_(data), cs_(cs), reset_(reset), cs2_(cs2)
    {
    }

    bool hasReset() const { return reset_.isWired(); }

    void openPort()
    {
        SPI.begin();
        open(sendOverPort);
    }

    void openPins()
    {
        if (clock_.isWired() && data_.isWired()) {
            open(sendOverPins);
        }
    }

    bool isOpen() const { return serial_.send != nullptr; }

    st7920_status transfer(const st7920_transfer *transfer)
    {
        if (transfer->chips != ST7920_SELECT_FIRST && !cs2_.isWired()) {
            return ST7920_ERROR_UNSUPPORTED;
        }
        const st7920_transport transport = st7920_serial_transport(&serial_);
        return transport.transfer(transport.context, transfer);
    }

  private:
    static const SerialWires &from(void *context)
    {
        return *static_cast<const SerialWires *>(context);
    }

    void open(decltype(st7920_serial::send) send)
    {
        cs_.open(false);
        cs2_.open(false);
        reset_.open(true);
        clock_.open(false);
        data_.open(false);
        serial_.send = send;
        serial_.wait = [](void *, uint16_t us) { waitMicroseconds(us); };
        serial_.select = [](void *context, uint8_t chips) {
            from(context).cs_.set((chips & ST7920_SELECT_FIRST) != 0);
            from(context).cs2_.set((chips & ST7920_SELECT_SECOND) != 0);
        };
        serial_.reset = [](void *context, bool held) { from(context).reset_.set(!held); };
        serial_.context = this;
        serial_.byte_us = ST7920_SERIAL_BYTE_US(portHz); /* the pins are slower still */
    }

    static st7920_status sendOverPort(void *, const uint8_t *bytes, size_t count)
    {
        while (count-- != 0) {
            SPI.transfer(*bytes++);
        }
        return ST7920_OK;
    }

    /* A quick CPU would outrun the chip without the waits. */
    static st7920_status sendOverPins(void *context, const uint8_t *bytes, size_t count)
    {
        const SerialWires &wires = from(context);
        for (; count != 0; count--, bytes++) {
            for (uint8_t mask = 0x80; mask != 0; mask /= 2) {
                wires.data_.set((*bytes & mask) != 0);
                delayMicroseconds(1);
                wires.clock_.set(true);
                delayMicroseconds(1);
                wires.clock_.set(false);
            }
        }
        return ST7920_OK;
    }

    Pin clock_, data_, cs_, reset_, cs2_;
    st7920_serial serial_ = {};
};

} // namespace st7920_arduino

#endif
