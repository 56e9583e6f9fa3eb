/* The simulator behind each kind of callback that the library takes. */
#include "model.h"

static void wait_us(void *context, uint16_t us)
{
    st7920sim_wait_ns(context, (uint64_t)us * SIM_NS_PER_US);
}

static uint8_t strobe(st7920sim *sim, uint8_t chips, bool rs, bool rw, uint8_t data)
{
    uint8_t driven = 0xff;
    const bool heard = st7920simi_begin_event(sim);
    for (unsigned i = 0; heard && i < sim->unit_count; i++) {
        sim_unit *unit = &sim->units[i];
        if (!(chips & unit->mask)) {
            continue;
        }
        if (sim->config.bus == ST7920SIM_BUS_SERIAL) {
            st7920simi_write(unit, rs, data);
        } else {
            driven &= st7920simi_begin_strobe(unit, rs);
            st7920simi_end_strobe(unit, rs, rw, data);
        }
    }
    return driven;
}

static void move_byte(st7920sim *sim, const st7920_transfer *transfer, bool rw, unsigned at)
{
    const uint8_t operation = transfer->operation;
    const bool rs = operation == ST7920_OP_DATA || operation == ST7920_OP_READ_DATA;
    const uint8_t sent = rw ? 0xff : transfer->bytes[at];
    uint8_t received = strobe(sim, transfer->chips, rs, rw, sent);
    if (sim->config.bus == ST7920SIM_BUS_4BIT && operation != ST7920_OP_WAKE) {
        const uint8_t low = strobe(sim, transfer->chips, rs, rw, (uint8_t)(sent << 4));
        received = (uint8_t)((received & 0xf0) | low >> 4);
    }
    if (rw) {
        transfer->received[at] = received;
    }
}

static st7920_status run_transfer(void *context, const st7920_transfer *transfer)
{
    st7920sim *sim = context;
    const uint8_t operation = transfer->operation;
    const bool rw = operation == ST7920_OP_READ_STATUS || operation == ST7920_OP_READ_DATA;
    if (operation > ST7920_OP_READ_DATA || transfer->count > ST7920_TRANSFER_MAX_BYTES ||
        transfer->settle_us > ST7920_TRANSFER_MAX_US ||
        (rw && transfer->chips == (ST7920_SELECT_FIRST | ST7920_SELECT_SECOND))) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (rw && sim->config.bus == ST7920SIM_BUS_SERIAL) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (operation == ST7920_OP_HOLD_RESET || operation == ST7920_OP_RELEASE_RESET) {
        st7920simi_drive_reset(sim, operation == ST7920_OP_HOLD_RESET);
    } else {
        for (unsigned at = 0; at < transfer->count; at++) {
            wait_us(sim, at != 0 ? transfer->gap_us : 0);
            move_byte(sim, transfer, rw, at);
        }
    }
    wait_us(sim, transfer->settle_us);
    return ST7920_OK;
}

st7920_transport st7920sim_transport(st7920sim *sim)
{
    return (st7920_transport){
        .transfer = run_transfer,
        .context = sim,
        .four_bit = sim->config.bus == ST7920SIM_BUS_4BIT,
        .can_read = sim->config.bus != ST7920SIM_BUS_SERIAL,
        .has_reset = sim->config.has_reset,
    };
}

static st7920_status send_bytes(void *context, const uint8_t *bytes, size_t count)
{
    st7920sim_send(context, bytes, count);
    return ST7920_OK;
}

static void select_chips(void *context, uint8_t chips)
{
    st7920sim_select(context, chips);
}

static void drive_reset(void *context, bool held)
{
    st7920simi_drive_reset(context, held);
}

st7920_serial st7920sim_serial(st7920sim *sim)
{
    const uint32_t byte_us = sim->config.spi_hz != 0 ? 16000000 / sim->config.spi_hz : 0;
    return (st7920_serial){
        .send = send_bytes,
        .wait = wait_us,
        .select = select_chips,
        .reset = sim->config.has_reset ? drive_reset : NULL,
        .context = sim,
        .byte_us = (uint8_t)(byte_us < UINT8_MAX ? byte_us : UINT8_MAX),
    };
}

static st7920_status write_pins(void *context, uint16_t levels)
{
    st7920sim_write_pins(context, levels);
    return ST7920_OK;
}

static uint8_t read_pins(void *context)
{
    return st7920sim_read_pins(context);
}

st7920_pins st7920sim_pins(st7920sim *sim)
{
    return (st7920_pins){
        .write = write_pins,
        .wait = wait_us,
        .read = sim->config.bus != ST7920SIM_BUS_SERIAL ? read_pins : NULL,
        .context = sim,
        .has_reset = sim->config.has_reset,
        .slow_write = sim->config.pin_ns >= SIM_NS_PER_US,
    };
}
