#include "dot_art.h"

#include <criterion/criterion.h>
#include <string.h>

st7920_canvas *dot_art_canvas(void)
{
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static st7920_canvas canvas;
    const st7920_canvas_config config = {.memory = memory, .memory_words = sizeof memory / 2};
    cr_assert_eq(st7920_canvas_init(&canvas, &config), ST7920_OK);
    return &canvas;
}

void expect_dot_art(const st7920_canvas *canvas, const char *art)
{
    const int width = (int)strcspn(art, "\n");
    const int height = (int)strlen(art) / (width + 1);
    char drawn[129 * 64 + 1] = "";
    int length = 0;
    int strays = 0;
    for (int y = 0; y < st7920_canvas_get_height(canvas); y++) {
        for (int x = 0; x < st7920_canvas_get_width(canvas); x++) {
            const bool on = st7920_canvas_get_pixel(canvas, (int16_t)x, (int16_t)y);
            if (x < width && y < height) {
                drawn[length++] = on ? '#' : '.';
            } else {
                strays += on;
            }
        }
        if (y < height) {
            drawn[length++] = '\n';
        }
    }
    cr_assert_str_eq(drawn, art, "expected\n%sbut drew\n%s", art, drawn);
    cr_assert_eq(strays, 0, "%d dots are on outside the picture", strays);
}
