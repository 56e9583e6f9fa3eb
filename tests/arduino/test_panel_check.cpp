/* The PanelCheck example, answered by what the simulator shows. */
#include <string>
#include <vector>

#include "board.h"

namespace
{

using Glass = std::vector<uint8_t>;

struct Owner : Print {
    static void begin(long)
    {
    }
    size_t write(uint8_t value) override
    {
        said += char(value);
        return 1;
    }
    int read()
    {
        const uint8_t *dots = st7920sim_get_glass(board->sim)->dots;
        seen.emplace_back(dots, dots + 128 * 64);
        return seen.size() == 4 ? 'N' : 'y';
    }
    const Board *board = nullptr;
    std::string said;
    std::vector<Glass> seen;
} Serial;

#include "../../examples/arduino/PanelCheck/PanelCheck.ino"

int countIn(const Glass &glass, int left, int top, int width, int height)
{
    int count = 0;
    for (int at = 0; at < width * height; at++) {
        count += glass[(top + at / width) * 128 + left + at % width];
    }
    return count;
}

} // namespace

Test(panel_check, shows_what_it_says_that_it_will)
{
    st7920sim_config config = {};
    config.early = ST7920SIM_EARLY_DROP;
    config.timing = ST7920_TIMING_FAST;
    Serial.board = &powerUp(config);
    setup();
    loop();
    cr_assert(Serial.said.find("Steps with n: 4\r\n") != std::string::npos);
    cr_assert_eq(Serial.seen.size(), 19);
    const auto step = [](int number) -> const Glass & { return Serial.seen[number - 1]; };

    const Glass &cross = step(1);
    cr_assert(countIn(cross, 0, 0, 128, 1) == 128 && countIn(cross, 1, 16, 126, 1) == 4);
    for (int withText : {2, 3, 4, 6, 9, 15}) {
        cr_assert(
            std::equal(cross.begin() + 16 * 128, cross.end(), step(withText).begin() + 16 * 128) &&
                countIn(step(withText), 0, 0, 16, 16) != countIn(cross, 0, 0, 16, 16),
            "step %d", withText);
    }
    cr_assert_eq(countIn(step(5), 0, 16, 128, 1), 128);
    cr_assert(step(8) != step(6), "the simulator's Clear takes 10 ms");
    cr_assert_eq(countIn(step(11), 0, 0, 128, 64), 128 * 32);
    cr_assert_eq(countIn(step(12), 0, 24, 4, 8) + countIn(step(12), 0, 56, 4, 8), 64);
    cr_assert_gt(countIn(step(14), 0, 0, 128, 16), 128 * 12);
    for (int timing : {16, 17, 18}) {
        cr_assert(countIn(step(timing), 0, 0, 8, 8) == 64 &&
                  countIn(step(timing), 0, 0, 128, 64) == 128 * 32);
    }
}
