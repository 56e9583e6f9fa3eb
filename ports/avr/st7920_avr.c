/* Every wait here is the chip's time less the cycles that are sure to pass anyway. Those of a span
 * are exact, because its loop is written in assembly. */
#include "st7920_avr.h"

#if ST7920_AVR_BUSES

#include <avr/io.h>
#include <stddef.h>
#include <util/delay_basic.h>

enum {
    CYCLES_PER_US = (F_CPU + 999999) / 1000000,
    /* Of a turn of the delay loops. */
    TURN_CYCLES = 4,
    /* Of SPAN_LOOP for one of the chip's bytes, but for its two shifts and its turns. */
    LOOP_CYCLES = 25,
    /* The least that any compiler can make of ending one transfer and starting the next: the calls,
     * and the loads of the transfer, and the tests of the pins. */
    CALL_CYCLES = 80,
    /* A port's registers lie in the order PIN, DDR, PORT. */
    PIN_REGISTER = -2,
    DDR_REGISTER = -1
};

/* Sends the sync byte in `out`, then `count` bytes from `bytes` on, each as two halves and with a
 * delay of `turns` between two. `shift` sends `out`, and may change it. */
#define SPAN_LOOP(shift)                                                                           \
    "   rcall 3f\n"                                                                                \
    "1: ld %[byte],%a[bytes]+\n"                                                                   \
    "   mov %[out],%[byte]\n andi %[out],0xf0\n rcall 3f\n"                                        \
    "   mov %[out],%[byte]\n swap %[out]\n andi %[out],0xf0\n rcall 3f\n"                          \
    "   dec %[count]\n breq 5f\n"                                                                  \
    "   movw r30,%[turns]\n"                                                                       \
    "2: sbiw r30,1\n brne 2b\n"                                                                    \
    "   rjmp 1b\n"                                                                                 \
    "3:" shift "\n ret\n"                                                                          \
    "5:"

/* The turns, at least 1, that make up `us` with `spent` other cycles. */
static uint16_t turns_for(uint16_t us, uint16_t spent)
{
    const uint16_t turns =
        CYCLES_PER_US % TURN_CYCLES == 0
            ? (uint16_t)(us * (CYCLES_PER_US / TURN_CYCLES))
            : (uint16_t)(((uint32_t)us * CYCLES_PER_US + TURN_CYCLES - 1) / TURN_CYCLES);
    const uint16_t spent_turns = spent / TURN_CYCLES;
    return turns > spent_turns ? (uint16_t)(turns - spent_turns) : 1;
}

/* A write to PIN changes no other pin, whatever an interrupt does to them meanwhile. */
static void set_level(const st7920_avr_pin *pin, bool high)
{
    if (pin->port != NULL && ((*pin->port & pin->mask) != 0) != high) {
        pin->port[PIN_REGISTER] = pin->mask;
    }
}

static void select_chips(const st7920_avr_bus *bus, uint8_t chips)
{
    set_level(&bus->cs, (chips & ST7920_SELECT_FIRST) != 0);
    set_level(&bus->cs2, (chips & ST7920_SELECT_SECOND) != 0);
}

typedef void span_sender(const st7920_avr_bus *bus, const st7920_transfer *transfer, uint8_t sync,
                         uint16_t turns);

/* `send` takes at least `shift_cycles` for each SPI byte. */
static inline st7920_status run_transfer(const st7920_avr_bus *bus, const st7920_transfer *transfer,
                                         span_sender *send, uint8_t shift_cycles)
{
    const uint8_t operation = transfer->operation;
    const uint8_t chips = transfer->chips;
    if (operation > ST7920_OP_RELEASE_RESET ||
        (chips != ST7920_SELECT_FIRST && bus->cs2.port == NULL)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (operation < ST7920_OP_HOLD_RESET) {
        select_chips(bus, chips);
        send(bus, transfer, operation == ST7920_OP_DATA ? 0xfa : 0xf8,
             turns_for(transfer->gap_us, (uint16_t)(2 * shift_cycles + LOOP_CYCLES)));
        select_chips(bus, 0);
    } else {
        set_level(&bus->reset, operation == ST7920_OP_RELEASE_RESET);
    }
    /* The next byte ends no sooner than after a sync byte and its own two halves. */
    _delay_loop_2(
        turns_for(transfer->settle_us, (uint16_t)(3 * shift_cycles + LOOP_CYCLES + CALL_CYCLES)));
    return ST7920_OK;
}

static void make_output(const st7920_avr_pin *pin, bool high)
{
    if (pin->port != NULL) {
        const uint8_t interrupts = SREG;
        set_level(pin, high);
        __asm__ volatile("cli" ::: "memory");
        pin->port[DDR_REGISTER] |= pin->mask;
        SREG = interrupts;
    }
}

/* Returns whether the bus has the pins that it needs. */
static bool open_pins(const st7920_avr_bus *bus)
{
    make_output(&bus->cs, false);
    make_output(&bus->cs2, false);
    make_output(&bus->reset, true);
    make_output(&bus->sclk, false);
    make_output(&bus->sid, false);
    return bus->sclk.port != NULL && bus->sid.port != NULL;
}

/* The stepper takes this for the least time of a byte, so it is rounded down. */
#define BYTE_US(shift_cycles)                                                                      \
    (2 * (shift_cycles) / CYCLES_PER_US < 255 ? 2 * (shift_cycles) / CYCLES_PER_US : 255)

enum {
    PINS_SHIFT_CYCLES = 4 + 8 * 16 - 1
};

/* Every SPI byte ends with a 0, so SID starts low, and toggles where a bit differs from the one
 * before. SCLK is high for 5 cycles of 16. */
static void send_over_pins(const st7920_avr_bus *bus, const st7920_transfer *transfer, uint8_t sync,
                           uint16_t turns)
{
    const uint8_t *bytes = transfer->bytes;
    uint8_t count = transfer->count;
    uint8_t byte;
    uint8_t bits;
    set_level(&bus->sid, false); /* whatever other code has done to it */
    __asm__ volatile(
        SPAN_LOOP("mov r0,%[out]\n lsr r0\n eor %[out],r0\n ldi %[bits],8\n"
                  "4: lsl %[out]\n sbc r0,r0\n and r0,%[sid_mask]\n movw r30,%[sid]\n st Z,r0\n"
                  "movw r30,%[sclk]\n st Z,%[sclk_mask]\n dec %[bits]\n rjmp .\n"
                  "st Z,%[sclk_mask]\n brne 4b")
        : [out] "+&d"(sync), [bytes] "+&x"(bytes), [count] "+&r"(count), [byte] "=&r"(byte),
          [bits] "=&d"(bits)
        : [turns] "r"(turns), [sid] "r"(bus->sid.port + PIN_REGISTER),
          [sid_mask] "r"(bus->sid.mask), [sclk] "r"(bus->sclk.port + PIN_REGISTER),
          [sclk_mask] "r"(bus->sclk.mask)
        : "r30", "r31", "memory");
}

static st7920_status transfer_over_pins(void *context, const st7920_transfer *transfer)
{
    return run_transfer(context, transfer, send_over_pins, PINS_SHIFT_CYCLES);
}

st7920_transport st7920_avr_pins_transport(const st7920_avr_bus *bus)
{
    return (st7920_transport){open_pins(bus) ? transfer_over_pins : NULL,
                              (void *)bus,
                              BYTE_US(PINS_SHIFT_CYCLES),
                              false,
                              false,
                              bus->reset.port != NULL};
}

#ifdef SPDR

enum {
    SPI_SHIFT_CYCLES = 8 * ST7920_AVR_SPI_DIVIDER + 3
};

static void send_over_spi(const st7920_avr_bus *bus, const st7920_transfer *transfer, uint8_t sync,
                          uint16_t turns)
{
    const uint8_t *bytes = transfer->bytes;
    uint8_t count = transfer->count;
    uint8_t byte;
    (void)bus;
    (void)SPSR; /* with the first write, this clears a flag that other code has left set */
    __asm__ volatile(
        SPAN_LOOP("out %[data],%[out]\n 4: in r0,%[status]\n sbrs r0,%[done]\n rjmp 4b")
        : [out] "+&d"(sync), [bytes] "+&x"(bytes), [count] "+&r"(count), [byte] "=&r"(byte)
        : [turns] "r"(turns), [data] "I"(_SFR_IO_ADDR(SPDR)), [status] "I"(_SFR_IO_ADDR(SPSR)),
          [done] "I"(SPIF)
        : "r30", "r31", "memory");
}

static st7920_status transfer_over_spi(void *context, const st7920_transfer *transfer)
{
    /* A port that is off, or that a low SS has made a slave, would never finish a byte. */
    if ((uint8_t)(~SPCR & (_BV(SPE) | _BV(MSTR))) != 0) {
        return ST7920_ERROR_IO;
    }
    return run_transfer(context, transfer, send_over_spi, SPI_SHIFT_CYCLES);
}

st7920_transport st7920_avr_spi_transport(const st7920_avr_bus *bus)
{
    const bool complete = open_pins(bus);
    SPCR = _BV(SPE) | _BV(MSTR) | (ST7920_AVR_SPI_DIVIDER > 4 ? _BV(SPR0) : 0);
    SPSR = ST7920_AVR_SPI_DIVIDER == 8 ? _BV(SPI2X) : 0;
    return (st7920_transport){complete ? transfer_over_spi : NULL,
                              (void *)bus,
                              BYTE_US(SPI_SHIFT_CYCLES),
                              false,
                              false,
                              bus->reset.port != NULL};
}

#endif

#else

typedef int st7920_avr_has_no_buses_here; /* ISO C forbids an empty file */

#endif
