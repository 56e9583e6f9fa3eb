#ifdef ARDUINO

#include "parallel_bus.h"

namespace st7920_arduino
{

void ParallelBus::open()
{
    enable_.open(false);
    enable2_.open(false);
    rs_.open(false);
    reset_.open(true);
    for (const Pin &pin : data_) {
        pin.open(false);
    }
    levels_ = 0;
    opened_ = true;
}

void ParallelBus::strobe(uint8_t chips, bool high) const
{
    if ((chips & ST7920_SELECT_FIRST) != 0) {
        enable_.set(high);
    }
    if ((chips & ST7920_SELECT_SECOND) != 0) {
        enable2_.set(high);
    }
}

/* The chip takes the byte as E falls. */
void ParallelBus::send(uint8_t chips, uint8_t value)
{
    uint8_t changed = value ^ levels_;
    levels_ = value;
    for (const Pin *pin = data_; changed != 0; pin++, changed /= 2, value /= 2) {
        if ((changed & 1) != 0) {
            pin->set((value & 1) != 0);
        }
    }
    strobe(chips, true);
    waitMicroseconds(1);
    strobe(chips, false);
}

st7920_status ParallelBus::transfer(void *context, const st7920_transfer *transfer)
{
    ParallelBus &bus = *static_cast<ParallelBus *>(context);
    if (!bus.opened_) {
        return ST7920_ERROR_STATE;
    }
    if (transfer->operation > ST7920_OP_RELEASE_RESET ||
        (transfer->chips != ST7920_SELECT_FIRST && !bus.enable2_.isWired())) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (transfer->operation >= ST7920_OP_HOLD_RESET) {
        bus.reset_.set(transfer->operation == ST7920_OP_RELEASE_RESET);
    } else {
        bus.rs_.set(transfer->operation == ST7920_OP_DATA);
        waitMicroseconds(1);
        for (uint8_t at = 0; at < transfer->count; at++) {
            if (at != 0) {
                waitMicroseconds(transfer->gap_us);
            }
            bus.send(transfer->chips, transfer->bytes[at]);
        }
    }
    waitMicroseconds(transfer->settle_us);
    letSystemRun();
    return ST7920_OK;
}

} // namespace st7920_arduino

#endif
