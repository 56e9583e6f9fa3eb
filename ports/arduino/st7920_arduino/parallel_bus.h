/* The 8-bit bus on any pins, with R/W tied low, at the datasheet's timing. */
#ifndef ST7920_ARDUINO_PARALLEL_BUS_H
#define ST7920_ARDUINO_PARALLEL_BUS_H

#include <st7920gfx.h>

#include "pin.h"

namespace st7920_arduino
{

class ParallelBus
{
  public:
    ParallelBus(bool stacked, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4,
                uint8_t d5, uint8_t d6, uint8_t d7, uint8_t enable, uint8_t enable2, uint8_t rs,
                uint8_t reset = ST7920_PIN_NONE)
        : data_{d0, d1, d2, d3, d4, d5, d6, d7}, enable_(enable),
          enable2_(stacked ? enable2 : ST7920_PIN_NONE), rs_(rs), reset_(reset)
    {
    }

    void describe(st7920_display_config &config)
    {
        config.transport.transfer = transfer;
        config.transport.context = this;
        config.transport.has_reset = reset_.isWired();
    }

    void open();

    void setClock(uint32_t) {}

  private:
    static st7920_status transfer(void *context, const st7920_transfer *transfer);
    void strobe(uint8_t chips, bool high) const;
    void send(uint8_t chips, uint8_t value);

    Pin data_[8], enable_, enable2_, rs_, reset_;
    uint8_t levels_ = 0; /* of the data pins */
    bool opened_ = false;
};

} // namespace st7920_arduino

#endif
