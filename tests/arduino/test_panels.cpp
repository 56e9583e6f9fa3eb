/* Every class, on its bus; and the methods that reach the panel. */
#include "board.h"

namespace
{

st7920sim_config panel(int width, int height, st7920sim_bus bus)
{
    st7920sim_config config = {};
    config.width = width;
    config.height = height;
    config.bus = bus;
    config.has_reset = true;
    config.low_voltage = true;
    return config;
}

bool isInPicture(int x, int y, int frame)
{
    return (x * 3 + y * (5 + frame)) % 23 == 0;
}

void showFrames(ST7920Display &lcd, const st7920sim_config &config)
{
    const Board &board = powerUp(config);
    cr_assert(lcd.begin());
    cr_assert_eq(countGlassDots(board), 0);
    cr_assert(lcd.getWidth() == config.width && lcd.getHeight() == config.height);
    for (int frame = 0; frame < 2; frame++) {
        lcd.firstPage();
        do {
            for (int at = 0; at < config.width * config.height; at++) {
                if (isInPicture(at % config.width, at / config.width, frame)) {
                    lcd.drawPixel(at % config.width, at / config.width);
                }
            }
        } while (lcd.nextPage());
        const uint8_t *dots = st7920sim_get_glass(board.sim)->dots;
        int wrong = 0;
        for (int at = 0; at < config.width * config.height; at++) {
            wrong += dots[at] != isInPicture(at % config.width, at / config.width, frame);
        }
        cr_assert_eq(wrong, 0, "%dx%d", config.width, config.height);
    }
    cr_assert_eq(lcd.getLastError(), ST7920_OK);
    cr_assert_lt(board.longestNsUnyielded, 11000000);
    expectNoProblem(board);
}

template <class Hardware, class Software, class Parallel> void tryBuses(int width, int height)
{
    Hardware hardware(ST7920_R0, CS_PIN_NUMBER, RESET_PIN, SECOND_PIN);
    showFrames(hardware, panel(width, height, ST7920SIM_BUS_SERIAL));
    Software software(ST7920_R0, CLOCK_PIN_NUMBER, DATA_PIN_NUMBER, CS_PIN_NUMBER, RESET_PIN,
                      SECOND_PIN);
    showFrames(software, panel(width, height, ST7920SIM_BUS_SERIAL));
    Parallel parallel(ST7920_R0, 0, 1, 2, 3, 4, 5, 6, 7, CLOCK_PIN_NUMBER, SECOND_PIN,
                      CS_PIN_NUMBER, RESET_PIN);
    showFrames(parallel, panel(width, height, ST7920SIM_BUS_8BIT));
}

uint64_t bytesSent(const Board &board)
{
    const st7920sim_counters counters = st7920sim_get_counters(board.sim);
    expectNoProblem(board);
    st7920sim_clear_counters(board.sim);
    return counters.commands + counters.data;
}

struct Started : ST7920_128X64_F_HW_SPI {
    explicit Started(st7920sim_config config = {})
        : ST7920_128X64_F_HW_SPI(ST7920_R0, CS_PIN_NUMBER), board(powerUp(config))
    {
        cr_assert(begin());
    }
    Board &board;
};

} // namespace

#define TRY_BUSES(name, width, height)                                                             \
    tryBuses<name##_HW_SPI, name##_SW_SPI, name##_8080>(width, height)
#define TEST_PANEL(width, height)                                                                  \
    Test(panels, shows_##width##x##height)                                                         \
    {                                                                                              \
        TRY_BUSES(ST7920_##width##X##height##_F, width, height);                                   \
        TRY_BUSES(ST7920_##width##X##height##_1, width, height);                                   \
        TRY_BUSES(ST7920_##width##X##height##_2, width, height);                                   \
    }

TEST_PANEL(128, 64)
TEST_PANEL(122, 32)
TEST_PANEL(128, 32)
TEST_PANEL(144, 32)
TEST_PANEL(160, 32)
TEST_PANEL(192, 32)
TEST_PANEL(256, 32)
TEST_PANEL(160, 64)
TEST_PANEL(192, 64)
TEST_PANEL(256, 64)

Test(panels, report_a_missing_pin)
{
    powerUp(panel(192, 64, ST7920SIM_BUS_SERIAL));
    ST7920_192X64_1_HW_SPI serial(ST7920_R0, CS_PIN_NUMBER);
    cr_assert(!serial.begin() && serial.getLastError() == ST7920_ERROR_UNSUPPORTED);
    ST7920_192X64_F_8080 parallel(ST7920_R0, 0, 1, 2, 3, 4, 5, 6, 7, 13, U8X8_PIN_NONE, 10);
    cr_assert(!parallel.begin() && parallel.getLastError() == ST7920_ERROR_UNSUPPORTED);
    ST7920_128X64_F_SW_SPI clockless(ST7920_R0, ST7920_PIN_NONE, DATA_PIN_NUMBER, CS_PIN_NUMBER);
    cr_assert_not(clockless.begin());
}

Test(display, takes_settings_but_sends_nothing_before_begin)
{
    const Board &board = powerUp();
    ST7920_128X64_F_SW_SPI lcd(ST7920_R1, CLOCK_PIN_NUMBER, DATA_PIN_NUMBER, CS_PIN_NUMBER);
    cr_assert(lcd.getWidth() == 64 && lcd.getCols() == 16 && lcd.getRows() == 8);
    lcd.drawBox(0, 0, 5, 5);
    lcd.sendBuffer();
    cr_assert_eq(lcd.getLastError(), ST7920_ERROR_STATE);
    cr_assert_eq(lcd.getLastError(), ST7920_OK);
    cr_assert_eq(bytesSent(board), 0);
    cr_assert(lcd.begin());
    cr_assert_eq(countGlassDots(board), 0);
    expectNoProblem(board);
}

Test(display, shows_text_with_no_font_set_and_sends_it_once)
{
    Started lcd;
    for (int frame = 0; frame < 2; frame++) {
        bytesSent(lcd.board);
        lcd.clearBuffer();
        lcd.setCursor(0, 12);
        lcd.print(-1);
        lcd.sendBuffer();
        cr_assert_eq(countGlassDots(lcd.board), 5 + 13);
        cr_assert_eq(bytesSent(lcd.board) == 0, frame == 1);
    }
    lcd.clear();
    cr_assert(countGlassDots(lcd.board) == 0 && lcd.getCursorX() == 0 && lcd.getCursorY() == 0);
}

Test(display, begins_again_after_a_loss_of_power)
{
    ST7920_128X64_F_HW_SPI full(ST7920_R0, CS_PIN_NUMBER);
    ST7920_128X64_1_HW_SPI paged(ST7920_R0, CS_PIN_NUMBER);
    for (int round = 0; round < 4; round++) {
        ST7920Display &lcd = round < 2 ? static_cast<ST7920Display &>(full) : paged;
        const Board &board = powerUp();
        cr_assert(lcd.begin());
        lcd.firstPage();
        do {
            lcd.drawBox(3, 3, 10, 50);
        } while (lcd.nextPage());
        cr_assert_eq(countGlassDots(board), 500);
        expectNoProblem(board);
    }
}

Test(display, saves_power_and_keeps_the_picture)
{
    Started lcd;
    lcd.drawBox(0, 0, 4, 4);
    lcd.setPowerSave(1);
    lcd.sendBuffer();
    cr_assert_eq(countGlassDots(lcd.board), 0);
    lcd.setPowerSave(0);
    cr_assert_eq(countGlassDots(lcd.board), 16);
    expectNoProblem(lcd.board);
}

Test(display, keeps_the_timing_and_the_clock_that_it_is_given)
{
    st7920sim_config slow = {};
    slow.timing = {83, 90, 100};
    const Board &board = powerUp(slow);
    ST7920_128X64_F_HW_SPI lcd(ST7920_R0, CS_PIN_NUMBER);
    lcd.setTiming(83, 90, 100);
    lcd.setBusClock(600000);
    lcd.begin();
    cr_assert_eq(board.spiHz, 600000);
    expectNoProblem(board);

    lcd.setTiming(20, 62);
    lcd.setBusClock(8000000);
    lcd.drawBox(0, 0, 40, 4);
    lcd.sendBuffer();
    cr_assert_eq(board.spiHz, 1000000);
    cr_assert_gt(st7920sim_count_problems(board.sim, ST7920SIM_PROBLEM_TOO_EARLY), 0);
}

/* A display keeps what its `use` methods allocate, so these last as long as the program. */
Test(display, sends_one_word_for_one_dot_with_a_shadow)
{
    static Started lcd;
    cr_assert(lcd.useShadow());
    for (int frame = 0; frame < 2; frame++) {
        bytesSent(lcd.board);
        lcd.clearBuffer();
        lcd.drawBox(0, 0, 8, 8);
        lcd.drawHLine(9, 3, frame);
        lcd.sendBuffer();
    }
    cr_assert_eq(bytesSent(lcd.board), 4);
    cr_assert_eq(countGlassDots(lcd.board), 65);

    ST7920_128X64_1_HW_SPI paged(ST7920_R0, CS_PIN_NUMBER);
    cr_assert(!paged.useShadow() && paged.getLastError() == ST7920_ERROR_UNSUPPORTED);
}

Test(display, heals_damage_with_the_refresh)
{
    static Started lcd;
    cr_assert_not(lcd.useRefresh(0));
    cr_assert(lcd.useRefresh(8));
    st7920sim_get_chip(lcd.board.sim, 0)->gdram[20][3] = 0xFFFF;
    cr_assert_eq(countGlassDots(lcd.board), 16);
    for (int frame = st7920_display_get_healing_flushes(lcd.getDisplay()); frame > 0; frame--) {
        lcd.sendBuffer();
    }
    cr_assert_eq(countGlassDots(lcd.board), 0);
    expectNoProblem(lcd.board);
}

Test(display, heals_damage_in_pages_too)
{
    const Board &board = powerUp();
    static ST7920_128X64_1_HW_SPI lcd(ST7920_R0, CS_PIN_NUMBER);
    cr_assert(lcd.useRefresh() && lcd.begin());
    st7920sim_get_chip(board.sim, 0)->gdram[20][11] = 0xFFFF;
    for (int frame = st7920_display_get_healing_flushes(lcd.getDisplay()); frame > 0; frame--) {
        lcd.clearDisplay();
    }
    cr_assert_eq(countGlassDots(board), 0);
    expectNoProblem(board);
}

Test(display, prints_in_the_rom_font)
{
    static Started lcd;
    const uint16_t *cells = st7920sim_get_chip(lcd.board.sim, 0)->ddram;
    cr_assert(lcd.printRom(2, 1, "OK\xD6\xD0"));
    lcd.sendBuffer();
    cr_assert(cells[0x11] == ('O' << 8 | 'K') && cells[0x12] == 0xD6D0);
    cr_assert(!lcd.printRom(16, 0, "x") && lcd.getLastError() == ST7920_ERROR_ARGUMENT);
    lcd.clearRom();
    lcd.sendBuffer();
    cr_assert_eq(countGlassDots(lcd.board), 0);
    expectNoProblem(lcd.board);
}

Test(display, prints_utf8_in_the_rom_font_given_a_table)
{
    static Started lcd;
    cr_assert(lcd.useRomFont(ST7920_ROM_GB2312, st7920_gb2312_from_unicode));
    cr_assert(lcd.printRom(0, 0, "中"));
    lcd.sendBuffer();
    cr_assert_eq(st7920sim_get_chip(lcd.board.sim, 0)->ddram[0], 0xD6D0);
}
