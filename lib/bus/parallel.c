#include "pin_levels.h"

enum {
    BUSY_FLAG = 0x80,
    POLL_US = 4,
    POLL_LIMIT = 5000,
    /* Longer waits are kept even when polling: the byte after them may be one that cannot poll. */
    LONGEST_POLLED_US = 1000,
    WRITE_COMMAND = ST7920_PIN_RST,
    WRITE_DATA = ST7920_PIN_RST | ST7920_PIN_RS,
    READ_STATUS = WRITE_COMMAND | ST7920_PIN_RW
};

typedef struct parallel_bus {
    const st7920_pins *pins;
    st7920_status status; /* the first error, after which no pin moves */
    bool four_bit;
} parallel_bus;

static void set_pins(parallel_bus *bus, uint16_t levels)
{
    if (bus->status == ST7920_OK) {
        bus->status = st7920i_pins_set(bus->pins, levels);
    }
}

/* One pulse of E. Returns what the chip drove, if this is a read. */
static uint8_t strobe(parallel_bus *bus, uint8_t chips, uint16_t levels)
{
    uint8_t driven = 0;
    set_pins(bus, levels);
    set_pins(bus, levels | st7920i_enable_pins(chips));
    if ((levels & ST7920_PIN_RW) != 0 && bus->status == ST7920_OK) {
        driven = bus->pins->read(bus->pins->context);
    }
    set_pins(bus, levels);
    return driven;
}

static uint8_t exchange(parallel_bus *bus, uint8_t chips, uint16_t access, uint8_t byte)
{
    if (!bus->four_bit) {
        return strobe(bus, chips, access | byte);
    }
    const uint8_t high = strobe(bus, chips, access | (byte & 0xf0)) & 0xf0;
    return high | strobe(bus, chips, access | (uint8_t)(byte << 4)) >> 4;
}

static void poll_chip(parallel_bus *bus, uint8_t chip)
{
    for (uint16_t polls = 0; (exchange(bus, chip, READ_STATUS, 0) & BUSY_FLAG) != 0; polls++) {
        if (polls == POLL_LIMIT) {
            bus->status = ST7920_ERROR_TIMEOUT;
            return;
        }
        bus->pins->wait(bus->pins->context, POLL_US);
    }
}

static void wait_us(const parallel_bus *bus, uint16_t us)
{
    if (us != 0) {
        bus->pins->wait(bus->pins->context, us);
    }
}

static void pace_byte(parallel_bus *bus, const st7920_transfer *transfer, uint8_t index)
{
    if (!bus->pins->poll_busy) {
        wait_us(bus, index != 0 ? transfer->gap_us : 0);
        return;
    }
    if ((transfer->chips & ST7920_SELECT_FIRST) != 0) {
        poll_chip(bus, ST7920_SELECT_FIRST);
    }
    if ((transfer->chips & ST7920_SELECT_SECOND) != 0) {
        poll_chip(bus, ST7920_SELECT_SECOND);
    }
}

static void move_span(parallel_bus *bus, const st7920_transfer *transfer, uint16_t access)
{
    for (uint8_t i = 0; i < transfer->count && bus->status == ST7920_OK; i++) {
        pace_byte(bus, transfer, i);
        if ((access & ST7920_PIN_RW) != 0) {
            transfer->received[i] = exchange(bus, transfer->chips, access, 0);
        } else {
            exchange(bus, transfer->chips, access, transfer->bytes[i]);
        }
    }
}

static st7920_status parallel_transfer(const st7920_pins *pins, bool four_bit,
                                       const st7920_transfer *transfer)
{
    parallel_bus bus = {pins, ST7920_OK, four_bit};
    const uint8_t operation = transfer->operation;
    bool polled = false;
    if (operation == ST7920_OP_HOLD_RESET || operation == ST7920_OP_RELEASE_RESET) {
        set_pins(&bus, operation == ST7920_OP_HOLD_RESET ? 0 : ST7920_PIN_RST);
    } else if (operation == ST7920_OP_WAKE) {
        strobe(&bus, transfer->chips,
               (uint16_t)(WRITE_COMMAND | (transfer->bytes[0] & (four_bit ? 0xf0 : 0xff))));
    } else {
        const bool reads = operation >= ST7920_OP_READ_STATUS;
        const bool is_data = operation == ST7920_OP_DATA || operation == ST7920_OP_READ_DATA;
        if (reads && pins->read == NULL) {
            return ST7920_ERROR_UNSUPPORTED;
        }
        move_span(&bus, transfer,
                  (uint16_t)((is_data ? WRITE_DATA : WRITE_COMMAND) | (reads ? ST7920_PIN_RW : 0)));
        polled = pins->poll_busy && transfer->settle_us <= LONGEST_POLLED_US;
    }
    wait_us(&bus, polled ? 0 : transfer->settle_us);
    return bus.status;
}

static st7920_status transfer_8bit(void *context, const st7920_transfer *transfer)
{
    return parallel_transfer(context, false, transfer);
}

static st7920_status transfer_4bit(void *context, const st7920_transfer *transfer)
{
    return parallel_transfer(context, true, transfer);
}

static st7920_transport parallel_transport(const st7920_pins *pins, bool four_bit)
{
    st7920_transport transport = {
        .transfer = four_bit ? transfer_4bit : transfer_8bit,
        .context = (void *)pins,
        .four_bit = four_bit,
        .can_read = pins->read != NULL,
        .has_reset = pins->has_reset,
    };
    if (!st7920i_pins_are_complete(pins) || (pins->poll_busy && pins->read == NULL)) {
        transport.transfer = NULL;
    }
    return transport;
}

st7920_transport st7920_pins_8bit_transport(const st7920_pins *pins)
{
    return parallel_transport(pins, false);
}

st7920_transport st7920_pins_4bit_transport(const st7920_pins *pins)
{
    return parallel_transport(pins, true);
}
