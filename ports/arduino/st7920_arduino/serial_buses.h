/* The serial bus, on the SPI port or on any two pins. */
#ifndef ST7920_ARDUINO_SERIAL_BUSES_H
#define ST7920_ARDUINO_SERIAL_BUSES_H

#include <SPI.h>
#include <st7920_avr.h>

#if ST7920_AVR_BUSES
#include "serial_wires_avr.h"
#else
#include "serial_wires.h"
#endif

namespace st7920_arduino
{

/* The gaps are no tighter than those that u8g2 leaves on an Uno. */
inline void describeSerial(st7920_display_config &config, const SerialWires &wires)
{
    config.timing = {20, 62, 72};
    config.transport.has_reset = wires.hasReset();
}

class SoftwareSpi
{
  public:
    SoftwareSpi(bool stacked, uint8_t clock, uint8_t data, uint8_t cs,
                uint8_t reset = ST7920_PIN_NONE, uint8_t cs2 = ST7920_PIN_NONE)
        : wires_(clock, data, cs, reset, stacked ? cs2 : ST7920_PIN_NONE)
    {
    }

    void describe(st7920_display_config &config)
    {
        describeSerial(config, wires_);
        config.transport.transfer = transfer;
        config.transport.context = this;
    }

    void open() { wires_.openPins(); }

    void setClock(uint32_t) {}

  private:
    static st7920_status transfer(void *context, const st7920_transfer *transfer)
    {
        SoftwareSpi &bus = *static_cast<SoftwareSpi *>(context);
        if (!bus.wires_.isOpen()) {
            return ST7920_ERROR_STATE;
        }
        letSystemRun();
        return bus.wires_.transfer(transfer);
    }

    SerialWires wires_;
};

class HardwareSpi
{
  public:
    HardwareSpi(bool stacked, uint8_t cs, uint8_t reset = ST7920_PIN_NONE,
                uint8_t cs2 = ST7920_PIN_NONE)
        : wires_(cs, reset, stacked ? cs2 : ST7920_PIN_NONE),
          settings_(SerialWires::portHz, MSBFIRST, SPI_MODE0)
    {
    }

    void describe(st7920_display_config &config)
    {
        describeSerial(config, wires_);
        config.transport.transfer = transfer;
        config.transport.context = this;
    }

    void open() { wires_.openPort(); }

    void setClock(uint32_t hz)
    {
        const uint32_t most = SerialWires::portHz;
        settings_ = SPISettings(hz != 0 && hz < most ? hz : most, MSBFIRST, SPI_MODE0);
    }

  private:
    static st7920_status transfer(void *context, const st7920_transfer *transfer)
    {
        HardwareSpi &bus = *static_cast<HardwareSpi *>(context);
        if (!bus.wires_.isOpen()) {
            return ST7920_ERROR_STATE;
        }
        letSystemRun();
        SPI.beginTransaction(bus.settings_);
        const st7920_status status = bus.wires_.transfer(transfer);
        SPI.endTransaction();
        return status;
    }

    SerialWires wires_;
    SPISettings settings_;
};

} // namespace st7920_arduino

#endif
