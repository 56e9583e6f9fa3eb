/* Draws the pictures of docs/drawing.md. usage: gallery FOLDER */
#include <st7920gfx.h>
#include <st7920sim.h>
#include <stdio.h>

static const uint8_t checks[8] = {0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55};
static const uint8_t stripes[8] = {0x88, 0x44, 0x22, 0x11, 0x88, 0x44, 0x22, 0x11};

static void lines(st7920_canvas *canvas)
{
    static const st7920_point chart[] = {{66, 60}, {76, 44},  {86, 52},
                                         {98, 36}, {110, 56}, {125, 40}};
    for (int16_t step = 0; step <= 60; step += 10) {
        st7920_canvas_draw_line(canvas, 1, (int16_t)(1 + step), (int16_t)(1 + step), 61);
    }
    st7920_canvas_stroke_line(canvas, 24, 4, 58, 38, &(st7920_stroke){.width = 5});
    st7920_canvas_stroke_line(canvas, 66, 4, 125, 4, &(st7920_stroke){.dash = 1, .gap = 2});
    st7920_canvas_stroke_line(canvas, 66, 12, 125, 12, &(st7920_stroke){.dash = 6, .gap = 3});
    st7920_canvas_stroke_line(canvas, 66, 20, 125, 30,
                              &(st7920_stroke){.width = 3, .dash = 8, .gap = 4});
    st7920_canvas_draw_polyline(canvas, chart, sizeof chart / sizeof *chart);
}

static void outlines_and_fills(st7920_canvas *canvas)
{
    st7920_canvas_draw_rect(canvas, 1, 4, 20, 24);
    st7920_canvas_fill_rect(canvas, 1, 36, 20, 24);
    st7920_canvas_draw_round_rect(canvas, 25, 4, 22, 24, 6);
    st7920_canvas_fill_round_rect(canvas, 25, 36, 22, 24, 6);
    st7920_canvas_draw_circle(canvas, 63, 15, 12);
    st7920_canvas_fill_circle(canvas, 63, 47, 12);
    st7920_canvas_draw_ellipse(canvas, 87, 15, 7, 13);
    st7920_canvas_fill_ellipse(canvas, 87, 47, 7, 13);
    st7920_canvas_draw_triangle(canvas, 98, 27, 116, 3, 126, 22);
    st7920_canvas_fill_triangle(canvas, 98, 59, 116, 35, 126, 54);
}

static void angles_and_patterns(st7920_canvas *canvas)
{
    static const st7920_point star[] = {{96, 3}, {114, 59}, {67, 24}, {125, 24}, {78, 59}};
    st7920_canvas_draw_arc(canvas, 31, 32, 30, 135, 270);
    st7920_canvas_fill_sector(canvas, 31, 32, 25, -90, 100);
    st7920_canvas_set_pattern(canvas, checks);
    st7920_canvas_fill_sector(canvas, 31, 32, 25, 10, 140);
    st7920_canvas_fill_polygon(canvas, star, 5);
    st7920_canvas_set_pattern(canvas, stripes);
    st7920_canvas_fill_sector(canvas, 31, 32, 25, 150, 120);
    st7920_canvas_draw_polygon(canvas, star, 5);
}

static void bitmaps(st7920_canvas *canvas)
{
    static const uint8_t face[] = {0x00, 0x00, 0x03, 0xC0, 0x0C, 0x30, 0x10, 0x08, 0x20, 0x04, 0x26,
                                   0x64, 0x46, 0x62, 0x40, 0x02, 0x40, 0x02, 0x48, 0x12, 0x24, 0x24,
                                   0x23, 0xC4, 0x10, 0x08, 0x0C, 0x30, 0x03, 0xC0, 0x00, 0x00};
    static const uint8_t disc[] = {0x07, 0xE0, 0x1F, 0xF8, 0x3F, 0xFC, 0x7F, 0xFE, 0x7F, 0xFE, 0xFF,
                                   0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
                                   0x7F, 0xFE, 0x7F, 0xFE, 0x3F, 0xFC, 0x1F, 0xF8, 0x07, 0xE0};
    const st7920_bitmap plain = {.bits = face, .width = 16, .height = 16};
    const st7920_bitmap masked = {.bits = face, .mask = disc, .width = 16, .height = 16};
    st7920_canvas_draw_text(canvas, 2, 8, &st7920_font_4x6, "OPAQUE TRANSP MASK  CLEAR  XOR");
    st7920_canvas_fill_rect(canvas, 0, 32, 128, 20);
    st7920_canvas_draw_bitmap(canvas, 6, 24, &plain, ST7920_OPAQUE);
    st7920_canvas_draw_bitmap(canvas, 33, 24, &plain, ST7920_TRANSPARENT);
    st7920_canvas_draw_bitmap(canvas, 58, 24, &masked, ST7920_OPAQUE);
    st7920_canvas_set_ink(canvas, ST7920_INK_CLEAR);
    st7920_canvas_draw_bitmap(canvas, 84, 24, &plain, ST7920_OPAQUE);
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    st7920_canvas_draw_bitmap(canvas, 108, 24, &plain, ST7920_TRANSPARENT);
}

static void orientations(st7920_canvas *canvas)
{
    static const char *const names[] = {"0 正", "90", "180 倒", "270"};
    for (st7920_rotation turn = ST7920_ROTATION_0; turn <= ST7920_ROTATION_270; turn++) {
        st7920_canvas_set_orientation(canvas, turn, false);
        st7920_canvas_draw_text(canvas, 2, 1, &st7920_font_gb16, names[turn]);
    }
    st7920_canvas_set_orientation(canvas, ST7920_ROTATION_0, true);
    st7920_canvas_draw_text(canvas, 28, 24, &st7920_font_gb16, "Mirror 镜");
}

static bool write_picture(const char *folder, const char *name, void (*draw)(st7920_canvas *))
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(
        &canvas,
        &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / sizeof *memory});
    draw(&canvas);

    st7920sim *sim = st7920sim_create(NULL);
    st7920_display display;
    st7920_display_init(&display, &(st7920_display_config){.transport = st7920sim_transport(sim),
                                                           .canvas = &canvas});
    st7920_display_flush(&display);

    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/gallery-%s.png", folder, name);
    FILE *file = fopen(path, "wb");
    bool written =
        file != NULL && st7920sim_picture_write_png(st7920sim_get_glass(sim), file, 4) == ST7920_OK;
    written = file != NULL && fclose(file) == 0 && written;
    if (!written) {
        perror(path);
    }
    st7920sim_destroy(sim);
    return written;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: gallery FOLDER\n", stderr);
        return 2;
    }
    return !(write_picture(argv[1], "lines", lines) &&
             write_picture(argv[1], "shapes", outlines_and_fills) &&
             write_picture(argv[1], "angles", angles_and_patterns) &&
             write_picture(argv[1], "bitmaps", bitmaps) &&
             write_picture(argv[1], "orientations", orientations));
}
