/* The demonstration in the manual of the ZX12232G, a 122x32 module, on an 8-bit bus with the busy
 * flag: text over two lines, a read-back copy of line 1 to line 2, a bitmap and a dot pattern.
 *
 * It runs on the simulator. For a real panel, fill in `pins` with your own functions. */
#include <stdio.h>
#include <stdlib.h>

#include "st7920gfx.h"
#include "st7920gfx/instructions.h"
#include "st7920gfx/rom_text.h"
#include "st7920sim.h"

enum {
    WIDTH = 122,
    HEIGHT = 32,
    LINE_WORDS = 8,
    SECOND_LINE = 0x10
};

static uint16_t memory[ST7920_CANVAS_WORDS(WIDTH, HEIGHT)];
static uint16_t cells[ST7920_ROM_TEXT_WORDS(WIDTH, HEIGHT)];
static st7920_canvas canvas;
static st7920_display display;
static st7920_rom_text text;

static void check(st7920_status status)
{
    if (status != ST7920_OK) {
        fprintf(stderr, "module_122x32: %s\n", st7920_status_get_name(status));
        exit(EXIT_FAILURE);
    }
}

static void show_text(void)
{
    /* Sixteen columns, so the rest wraps to the second line. */
    check(st7920_rom_text_print(&text, 0, 0, "液晶显示模块 OK 内含八千汉字库"));
}

static void copy_first_line(void)
{
    uint8_t line[2 * LINE_WORDS];
    check(st7920_rom_text_print(&text, 0, 0, "欢迎光临 ST7920"));
    check(st7920_display_flush(&display));
    check(st7920_display_read(&display, 0, ST7920_RAM_TEXT, 0, line, LINE_WORDS));
    check(st7920_display_write(&display, 0, ST7920_RAM_TEXT, SECOND_LINE, line, LINE_WORDS));
}

static void show_bitmap(void)
{
    static const uint8_t heart[] = {0x66, 0xff, 0xff, 0xff, 0x7e, 0x3c, 0x18};
    const st7920_bitmap bitmap = {.bits = heart, .width = 8, .height = 7};
    st7920_canvas_draw_rect(&canvas, 0, 0, WIDTH, HEIGHT);
    for (int x = 9; x < WIDTH - 8; x += 16) {
        st7920_canvas_draw_bitmap(&canvas, (int16_t)x, 12, &bitmap, ST7920_OPAQUE);
    }
}

static void show_dots(void)
{
    static const uint8_t dots[8] = {0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa};
    st7920_canvas_set_pattern(&canvas, dots);
    st7920_canvas_fill_rect(&canvas, 0, 0, WIDTH, HEIGHT);
}

int main(void)
{
    st7920sim *panel = st7920sim_create(
        &(st7920sim_config){.width = WIDTH, .height = HEIGHT, .bus = ST7920SIM_BUS_8BIT});
    check(panel != NULL ? ST7920_OK : ST7920_ERROR_SPACE);
    st7920_pins pins = st7920sim_pins(panel);
    pins.poll_busy = true;

    const st7920_canvas_config canvas_config = {
        .width = WIDTH, .height = HEIGHT, .memory = memory, .memory_words = sizeof memory / 2};
    const st7920_display_config display_config = {.transport = st7920_pins_8bit_transport(&pins),
                                                  .canvas = &canvas};
    const st7920_rom_text_config text_config = {.memory = cells,
                                                .memory_words = sizeof cells / 2,
                                                .from_unicode = st7920_gb2312_from_unicode,
                                                .wrap = true};
    check(st7920_canvas_init(&canvas, &canvas_config));
    check(st7920_display_init(&display, &display_config));
    check(st7920_display_use_rom_text(&display, &text, &text_config));

    void (*const screens[])(void) = {show_text, copy_first_line, show_bitmap, show_dots};
    for (size_t i = 0; i < sizeof screens / sizeof *screens; i++) {
        check(st7920_display_clear_text(&display));
        st7920_canvas_clear(&canvas);
        screens[i]();
        check(st7920_display_flush(&display));
        check(st7920sim_picture_print(st7920sim_get_glass(panel), stdout));
    }

    const bool obeyed_the_chip = st7920sim_get_counters(panel).problems == 0;
    fputs(st7920sim_get_first_problem(panel), stderr);
    st7920sim_destroy(panel);
    return obeyed_the_chip ? EXIT_SUCCESS : EXIT_FAILURE;
}
