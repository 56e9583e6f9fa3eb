#include "board.h"

#include <criterion/criterion.h>

static void start(board *target, uint16_t width, uint16_t height)
{
    const st7920_canvas_config config = {width, height, target->memory, COUNT(target->memory), 0};
    cr_assert_eq(st7920_canvas_init(&target->canvas, &config), ST7920_OK);
}

st7920_canvas *board_blank(board *target)
{
    start(target, 128, 64);
    return &target->canvas;
}

st7920_canvas *board_random(board *target, uint32_t seed)
{
    static const uint16_t panels[][2] = {{128, 64}, {128, 64}, {122, 32}, {256, 32}, {192, 64}};
    rng random = {seed};
    const uint16_t *panel = panels[rng_below(&random, COUNT(panels))];
    st7920_canvas *canvas = &target->canvas;
    start(target, panel[0], panel[1]);
    rng_fill(&random, target->memory, (size_t)(panel[0] + 15) / 16 * 2 * panel[1]);
    if (rng_one_in(&random, 3)) {
        const st7920_rotation rotation = rng_below(&random, 4);
        st7920_canvas_set_orientation(canvas, rotation, rng_one_in(&random, 2));
    }
    st7920_canvas_set_ink(canvas, (st7920_ink)rng_below(&random, 3));
    if (rng_one_in(&random, 4)) {
        const int16_t inset = (int16_t)rng_range(&random, -5, 12);
        const int16_t side = (int16_t)rng_range(&random, 0, 90);
        st7920_canvas_set_clip(canvas, &(st7920_rect){inset, inset, side, side});
    }
    if (rng_one_in(&random, 4)) { /* text must ignore it */
        st7920_canvas_set_pattern(canvas, (const uint8_t[8]){0x55, 0xAA});
    }
    return canvas;
}

bool boards_match(const board *a, const board *b)
{
    for (int16_t y = 0; y < st7920_canvas_get_height(&a->canvas); y++) {
        for (int16_t x = 0; x < st7920_canvas_get_width(&a->canvas); x++) {
            if (st7920_canvas_get_pixel(&a->canvas, x, y) !=
                st7920_canvas_get_pixel(&b->canvas, x, y)) {
                return false;
            }
        }
    }
    return true;
}

unsigned board_count_dots(const board *target)
{
    unsigned count = 0;
    for (int16_t y = 0; y < st7920_canvas_get_height(&target->canvas); y++) {
        for (int16_t x = 0; x < st7920_canvas_get_width(&target->canvas); x++) {
            count += st7920_canvas_get_pixel(&target->canvas, x, y);
        }
    }
    return count;
}

void board_draw(board *target, int x, int y, const st7920_text_style *style, const char *text)
{
    st7920_canvas_draw_styled_text(&target->canvas, (int16_t)x, (int16_t)y, style, text,
                                   ST7920_UNTIL_NUL);
}

bool board_shows(const board *target, const char *const *rows)
{
    for (int16_t y = 0; rows[y] != NULL; y++) {
        for (int16_t x = 0; rows[y][x] != '\0'; x++) {
            if (st7920_canvas_get_pixel(&target->canvas, x, y) != (rows[y][x] == '#')) {
                return false;
            }
        }
    }
    return true;
}
