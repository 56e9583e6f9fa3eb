#include "tour.h"

#include <string.h>

#include "st7920gfx.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum {
    FONT_COUNT = 5
};

/* rules.mk has the tools make these. */
extern const st7920_font kerned_font;
extern const st7920_animation film;

/* As users mark their own data. */
static const uint8_t sprite[] ST7920_FLASH = {0x3c, 0x01, 0x42, 0x03, 0x99, 0x07, 0xa5, 0x0f,
                                              0x81, 0x1f, 0x42, 0x3f, 0x3c, 0x7f, 0xff, 0xff};
static const char utf8_text[] ST7920_FLASH = "AVATAR (温度)，设定。Große\tlong-winded 龍 words…";
static const char gb2312_text[] ST7920_FLASH =
    "\xce\xc2\xb6\xc8\xa3\xac(\xc9\xe8\xb6\xa8)\xa1\xa3 ok";
static const char big5_text[] ST7920_FLASH =
    "\xb7\xc5\xab\xd7\xa1\x41(\xb3\x5d\xa9\x77)\xa1\x43 ok";
/* clang-format off */
static const uint8_t u8g2_array[] ST7920_FLASH = { /* 'T' and U+4E2D */
    2, 0, 2, 2, 3, 3, 2, 2, 4, 3, 4, 0, 0xff, 3, 0, 3, 0, 0, 0, 0, 0, 0, 9,
    'T', 7, 0x9b, 0x32, 0x2b, 0x26, 0x00, 0, 0,
    0, 4, 0xff, 0xff, 0x4e, 0x2d, 6, 0xe2, 0x6d, 0x1d, 0, 0};
/* clang-format on */

static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
static uint16_t spare[ST7920_SCROLL_WORDS(128, 64)];
static st7920_canvas canvas;
static st7920_display display;
static uint32_t hash;

static void add(uint32_t number)
{
    hash = (hash ^ number) * 16777619U + 1;
}

static void add_bytes(const uint8_t *bytes, size_t count)
{
    while (count-- != 0) {
        add(*bytes++);
    }
}

static st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    add_bytes(bytes, count);
    return ST7920_OK;
}

static void wait(void *context, uint16_t us)
{
    (void)context;
    add(us);
}

static void start(uint8_t band_rows)
{
    static const st7920_serial bus = {.send = send, .wait = wait};
    st7920_canvas_init(&canvas, &(st7920_canvas_config){128, 64, memory, COUNT(memory), band_rows});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas});
}

/* Sixteen ways: every orientation, in two inks. */
static void draw_every_way(void (*draw)(int16_t way))
{
    for (int16_t way = 0; way < 16; way++) {
        st7920_canvas_clear(&canvas);
        st7920_canvas_set_orientation(&canvas, (st7920_rotation)(way % 4), way / 4 % 2 != 0);
        st7920_canvas_set_ink(&canvas, way < 8 ? ST7920_INK_SET : ST7920_INK_XOR);
        draw(way);
        add_bytes((const uint8_t *)memory, 128 * 64 / 8);
    }
}

static void draw_shapes(int16_t way)
{
    static const uint8_t pattern[8] = {0x81, 0x42, 0x24, 0x18, 0x0f, 0xf0, 0x33, 0xcc};
    const st7920_point corners[] = {{-9, way}, {100, 9}, {30, 70}, {60, -20}};
    st7920_canvas_set_pattern(&canvas, way % 3 == 0 ? pattern : NULL);
    st7920_canvas_fill_rect(&canvas, way, 3, 90, 9);
    st7920_canvas_draw_line(&canvas, way, 0, 127, 50);
    st7920_canvas_stroke_line(&canvas, 0, 60, 70, way, &(st7920_stroke){3, 4, 2});
    st7920_canvas_fill_polygon(&canvas, corners, COUNT(corners));
    st7920_canvas_draw_round_rect(&canvas, 2, way, 50, 40, 7);
    st7920_canvas_fill_circle(&canvas, 40, 40, way);
    st7920_canvas_draw_ellipse(&canvas, 50, 30, 45, way);
    st7920_canvas_fill_sector(&canvas, 30, 30, 25, (int16_t)(23 * way), 100);
    st7920_canvas_move_region(&canvas, &(st7920_rect){3, 3, 100, 55}, (int16_t)(way - 7), 3);
}

static void draw_bitmaps(int16_t way)
{
    for (int16_t kind = 0; kind < 16; kind++) {
        const st7920_bitmap bitmap = {.bits = sprite + kind % 2,
                                      .mask = kind / 2 % 2 ? sprite + 2 : NULL,
                                      .width = (int16_t)(kind % 3 == 0 ? 32 : 5 + way % 12),
                                      .height = kind % 3 == 0 ? 3 : 7,
                                      .order = (st7920_bit_order)(kind / 4 % 2),
                                      .location = ST7920_IN_FLASH};
        st7920_canvas_draw_bitmap(&canvas, (int16_t)(way * (kind - 1)), (int16_t)(4 * kind),
                                  &bitmap, (st7920_background)(kind / 8));
    }
}

static void draw_in_fonts(int16_t way)
{
    st7920_u8g2_font array;
    st7920_u8g2_metrics metrics;
    st7920_u8g2_get_metrics(u8g2_array, &metrics);
    add(metrics.height);
    const st7920_font *fonts[FONT_COUNT] = {&st7920_font_6x10_ascii, &st7920_font_gb16,
                                            &kerned_font, &st7920_font_basic,
                                            st7920_u8g2_font_init(&array, u8g2_array)};
    for (int at = 0; at < FONT_COUNT; at++) {
        const int16_t y = (int16_t)(12 * at - 3);
        add((uint16_t)st7920_canvas_draw_text(&canvas, (int16_t)(way - 3), y, fonts[at],
                                              "AVT中é°"));
        st7920_pen pen = {fonts[at], 30, y, true};
        st7920_canvas_draw_glyph(&canvas, &pen, 'T');
        st7920_canvas_draw_turned_glyph(&canvas, &pen, 'T', ST7920_ROTATION_90);
        st7920_canvas_draw_scaled_glyph(&canvas, &pen, 'T', 2);
    }
}

static void draw_layouts(int16_t way)
{
    static const st7920_encoding *const encodings[] = {
        NULL, &st7920_encoding_gb2312, &st7920_encoding_big5, &st7920_encoding_gb2312_native,
        &st7920_encoding_big5_native};
    static const char *const texts[] = {utf8_text, gb2312_text, big5_text, gb2312_text, big5_text};
    const char *text = texts[way % 5];
    const st7920_text_style style = {.font = way % 2 ? &st7920_font_cjk12 : &kerned_font,
                                     .encoding = encodings[way % 5],
                                     .location = ST7920_IN_FLASH,
                                     .align = ST7920_ALIGN_CENTER,
                                     .background = ST7920_OPAQUE,
                                     .scale = (uint8_t)(1 + way / 12),
                                     .ellipsis = true};
    st7920_canvas_draw_styled_text(&canvas, 30, 40, &style, text, ST7920_UNTIL_NUL);
    add((uint32_t)st7920_canvas_draw_text_box(&canvas, &(st7920_rect){1, 1, 30, 30}, &style, text,
                                              ST7920_UNTIL_NUL));
    add((uint16_t)st7920_text_measure(&style, text, ST7920_UNTIL_NUL).width);
    add(st7920_text_is_covered(&style, text, ST7920_UNTIL_NUL, NULL));
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, &canvas, &style, NULL);
    for (const char *next = "A\tV\n1"; *next != '\0'; next++) {
        st7920_text_cursor_put(&cursor, *next);
    }
}

static void convert(void)
{
    for (uint32_t code = 0; code < 0x10000; code += 7) {
        add(st7920_gb2312_to_unicode((uint16_t)code) ^ st7920_gb2312_from_unicode(code));
        add(st7920_big5_to_unicode((uint16_t)code) ^ st7920_big5_from_unicode(code));
    }
}

static void show_frames(void)
{
    for (int16_t frame = 0; frame < 4; frame++) {
        st7920_status status;
        st7920_display_first_band(&display);
        do {
            st7920_canvas_draw_text(&canvas, 3, (int16_t)(30 - 8 * frame), &st7920_font_6x10,
                                    "one\ntwo, and more\nthree");
        } while (st7920_display_next_band(&display, &status));
        add(status);
    }
    add(st7920_display_recover(&display, ST7920_RECOVERY_QUIET));
}

static void flush_in_every_mode(void)
{
    st7920_digest digest;
    st7920_shadow shadow;
    st7920_scroll scroll;
    show_frames();
    for (uint8_t band_rows = 0; band_rows <= 8; band_rows += 8) {
        start(band_rows);
        add(st7920_display_use_digest(&display, &digest, spare, COUNT(spare)));
        show_frames();
    }
    start(0);
    add(st7920_display_use_shadow(&display, &shadow, spare, COUNT(spare)));
    show_frames();
    start(0);
    add(st7920_display_use_scroll(&display, &scroll,
                                  &(st7920_scroll_config){spare, COUNT(spare), 0}));
    show_frames();
}

static void use_the_chip(void)
{
    st7920_rom_text text;
    st7920_refresh refresh;
    st7920_player player;
    add(st7920_player_init(&player, &display, &film));
    for (uint16_t frame = 0; frame <= st7920_player_get_frame_count(&player); frame++) {
        add(st7920_display_set_visible(&display, true) + st7920_player_show_next(&player, NULL));
    }
    add(st7920_display_use_rom_text(
        &display, &text,
        &(st7920_rom_text_config){.memory = spare,
                                  .memory_words = COUNT(spare),
                                  .from_unicode = st7920_gb2312_from_unicode}));
    add(st7920_display_use_refresh(&display, &refresh, 8));
    add(st7920_rom_text_print(&text, 1, 1, "温度 21µ"));
    show_frames();
}

void take_tour(void (*say)(const char *line))
{
    static const struct {
        const char *name;
        void (*draw)(int16_t way);
        void (*run)(void);
    } stages[] = {{"shapes", draw_shapes, NULL},
                  {"bitmaps", draw_bitmaps, NULL},
                  {"fonts", draw_in_fonts, NULL},
                  {"layout", draw_layouts, NULL},
                  {"character sets", NULL, convert},
                  {"flushes", NULL, flush_in_every_mode},
                  {"ROM text and animation", NULL, use_the_chip}};
    for (size_t at = 0; at < COUNT(stages); at++) {
        start(0);
        hash = 0;
        if (stages[at].draw != NULL) {
            draw_every_way(stages[at].draw);
        } else {
            stages[at].run();
        }
        char line[48] = "........ ";
        for (int digit = 0; digit < 8; digit++) {
            line[digit] = "0123456789abcdef"[hash >> 4 * digit & 15];
        }
        const size_t length = strlen(stages[at].name);
        memcpy(line + 9, stages[at].name, length);
        line[9 + length] = '\n';
        say(line);
    }
}
