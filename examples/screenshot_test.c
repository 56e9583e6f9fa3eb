/* A test of your own screen code: what reaches the glass must equal the picture in the test. */
#include "host_panel.h"

/* The code under test, which your firmware would share. */
static void draw_battery(st7920_canvas *canvas, int percent)
{
    st7920_canvas_draw_rect(canvas, 0, 0, 14, 7);
    st7920_canvas_draw_vline(canvas, 14, 2, 3);
    st7920_canvas_fill_rect(canvas, 2, 2, (int16_t)(percent / 10), 3);
}

/* Compares the top left corner of the glass, and names the first dot that differs. */
static bool glass_shows(st7920sim *sim, const char *const *rows, size_t count)
{
    const st7920sim_picture *glass = st7920sim_get_glass(sim);
    for (size_t y = 0; y < count; y++) {
        for (size_t x = 0; rows[y][x] != '\0'; x++) {
            if (glass->dots[y * glass->width + x] != (rows[y][x] == '#')) {
                fprintf(stderr, "the dot at (%zu, %zu) should be '%c'\n", x, y, rows[y][x]);
                return false;
            }
        }
    }
    return true;
}

int main(void)
{
    /* clang-format off */
    static const char *const expected[] = {
        "##############..",
        "#............#..",
        "#.######.....##.",
        "#.######.....##.",
        "#.######.....##.",
        "#............#..",
        "##############..",
        "................",
    };
    /* clang-format on */
    static host_panel panel;
    open_panel(&panel);
    draw_battery(&panel.canvas, 60);
    check(st7920_display_flush(&panel.display));
    const bool same = glass_shows(panel.sim, expected, LENGTH(expected));
    return close_panel(&panel) == EXIT_SUCCESS && same ? EXIT_SUCCESS : EXIT_FAILURE;
}
