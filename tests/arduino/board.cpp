#include "board.h"

SPIClass SPI;

namespace
{

struct Wiring : Board {
    st7920sim_config config;
    uint32_t outputs, levels;
    bool spiOn, inTransaction;
    unsigned shifted; /* the bits of a serial byte so far, after a leading 1 */
    uint64_t yieldedAt;
} board;

bool isHigh(unsigned pin)
{
    return ((board.levels & board.outputs) >> pin & 1) != 0;
}

void pass(uint64_t ns)
{
    st7920sim_wait_ns(board.sim, ns);
    const uint64_t unyielded = st7920sim_get_time_ns(board.sim) - board.yieldedAt;
    if (unyielded > board.longestNsUnyielded) {
        board.longestNsUnyielded = unyielded;
    }
}

/* The simulator's pins have no second CS, so two serial chips get whole bytes, as from the port. */
bool takesBytes()
{
    return board.config.bus == ST7920SIM_BUS_SERIAL &&
           (board.spiOn || (board.config.width > 128 && board.config.height > 32));
}

void drivePanel(bool clockRose)
{
    const bool resetting = (board.outputs >> RESET_PIN & 1) != 0 && !isHigh(RESET_PIN);
    if (takesBytes()) {
        st7920sim_set_reset(board.sim, resetting);
        st7920sim_select(board.sim, isHigh(CS_PIN_NUMBER) | isHigh(SECOND_PIN) << 1);
        board.shifted = clockRose ? board.shifted << 1 | isHigh(DATA_PIN_NUMBER) : board.shifted;
        if (board.shifted > UINT8_MAX) {
            const uint8_t value = board.shifted;
            st7920sim_send(board.sim, &value, 1);
            board.shifted = 1;
        }
    } else {
        st7920sim_write_pins(
            board.sim, (board.levels & ST7920_PIN_DATA) | isHigh(CS_PIN_NUMBER) * ST7920_PIN_CS |
                           isHigh(DATA_PIN_NUMBER) * ST7920_PIN_SID |
                           isHigh(CLOCK_PIN_NUMBER) * ST7920_PIN_E |
                           isHigh(SECOND_PIN) * ST7920_PIN_E2 | !resetting * ST7920_PIN_RST);
    }
    pass(10);
}

/* Criterion's assertions are slow even when they hold. */
void require(bool holds, const char *rule)
{
    if (!holds) {
        cr_assert_fail("%s", rule);
    }
}

} // namespace

Board &powerUp(st7920sim_config config)
{
    st7920sim_destroy(board.sim);
    if (config.timing.data_us == 0) {
        config.timing = {20, 62, 72};
    }
    board = {};
    board.config = config;
    board.shifted = 1;
    board.sim = st7920sim_create(&config);
    st7920sim_select(board.sim, 0);
    return board;
}

bool glassDot(const Board &on, int x, int y)
{
    const st7920sim_picture *glass = st7920sim_get_glass(on.sim);
    return glass->dots[y * glass->width + x] != 0;
}

int countGlassDots(const Board &on)
{
    const st7920sim_picture *glass = st7920sim_get_glass(on.sim);
    int count = 0;
    for (int at = 0; at < glass->width * glass->height; at++) {
        count += glass->dots[at];
    }
    return count;
}

void expectNoProblem(const Board &on)
{
    cr_assert_str_eq(st7920sim_get_first_problem(on.sim), "");
    cr_assert_not(board.inTransaction);
}

void pinMode(uint8_t pin, uint8_t mode)
{
    require(pin <= CLOCK_PIN_NUMBER && mode == OUTPUT, "no such output");
    board.outputs |= 1U << pin;
    drivePanel(false);
}

void digitalWrite(uint8_t pin, uint8_t level)
{
    require(pin <= CLOCK_PIN_NUMBER, "no such pin");
    const bool clockRose = pin == CLOCK_PIN_NUMBER && level == HIGH && !isHigh(pin);
    board.levels = (board.levels & ~(1U << pin)) | (level == HIGH) << pin;
    drivePanel(clockRose);
}

void delay(unsigned long ms)
{
    st7920sim_wait_ns(board.sim, ms * 1000000);
    board.yieldedAt = st7920sim_get_time_ns(board.sim);
}

/* As on the worst cores, any but the shortest wait is a microsecond short. */
void delayMicroseconds(unsigned us)
{
    require(us <= 16383, "too long for delayMicroseconds");
    pass(us > 1 ? 1000ULL * (us - 1) : 1000ULL * us);
}

void optimistic_yield(uint32_t)
{
    require(!board.inTransaction, "a yield within a transaction");
    delay(0);
}

void SPIClass::begin()
{
    board.spiOn = true;
}

void SPIClass::beginTransaction(SPISettings settings)
{
    require(board.spiOn && !board.inTransaction && settings.suits, "a wrong transaction");
    require(!isHigh(CS_PIN_NUMBER), "CS is high before the transaction");
    board.inTransaction = true;
    board.spiHz = settings.hz;
}

uint8_t SPIClass::transfer(uint8_t value)
{
    require(board.inTransaction, "a byte outside a transaction");
    pass(8000000000 / board.spiHz);
    st7920sim_send(board.sim, &value, 1);
    return 0;
}

void SPIClass::endTransaction()
{
    require(board.inTransaction && !isHigh(CS_PIN_NUMBER), "CS is high after the transaction");
    board.inTransaction = false;
}
