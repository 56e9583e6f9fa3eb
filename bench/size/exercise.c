/* AVR firmware that takes the library down its deepest paths, for trace_avr to watch. */
#include <string.h>

#include "../../lib/cpu/address.h"
#include "features.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define LIST_FEATURE(name) use_##name,

/* From font2gdram: hanzi and Latin letters, in the same format as a font file. */
extern const uint8_t exercise_font_table[];

/* clang-format off */
static const uint8_t film[] = {
    'S', '7', 'A', 'N', 1, 64, 128, 0, 1, 0, 22, 0, 0, 0, /* one frame of 128x64, in 22 bytes */
    0, 0, 0x81, 0, 0, 0xaa, 0x55, 0xff};                  /* its delay, a scroll and a run */

static const uint8_t u8g2_array[] ST7920_FLASH = {
    1, 0, 8, 8, 8, 8, 8, 8, 8,              /* one glyph, whose numbers all take 8 bits */
    8, 8, 0, 0, 8, 0, 8, 0,                 /* the metrics */
    0, 0, 0, 10, 0, 12,                     /* where 'A', 'a' and Unicode start */
    'A', 10, 8, 8, 128, 128, 137, 0, 64, 0, /* a solid square */
    0, 0, 0, 4, 0xff, 0xff, 0, 0};          /* the ends of both lists */
/* clang-format on */

static stage on;
static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
static uint16_t spare_memory[ST7920_SCROLL_WORDS(128, 64)];

static st7920_status read_font(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    (void)context;
    for (size_t i = 0; i < count; i++) {
        bytes[i] = st7920i_flash_byte(st7920i_table_address(exercise_font_table) + address + i);
    }
    return ST7920_OK;
}

static st7920_status write_pins(void *context, uint16_t levels)
{
    (void)context, (void)levels;
    return ST7920_OK;
}

static uint8_t read_pins(void *context)
{
    (void)context;
    return 0;
}

static void wait(void *context, uint16_t us)
{
    (void)context, (void)us;
}

static void draw_nothing(st7920_canvas *canvas, void *context)
{
    (void)canvas, (void)context;
}

static void start_canvas(uint8_t band_rows)
{
    st7920_canvas_init(&on.canvas, &(st7920_canvas_config){.memory = memory,
                                                           .memory_words = COUNT(memory),
                                                           .band_rows = band_rows});
}

/* The low three bits of `variant` choose the rotation, the ink and the pattern. */
static void vary_canvas(unsigned variant)
{
    st7920_canvas_set_orientation(&on.canvas, variant & 1 ? ST7920_ROTATION_90 : 0, false);
    st7920_canvas_set_ink(&on.canvas, variant & 2 ? ST7920_INK_XOR : ST7920_INK_SET);
    st7920_canvas_set_pattern(&on.canvas, variant & 4 ? on.bytes : NULL);
}

static void draw_shapes(void)
{
    static feature *const features[] = {SHAPE_FEATURES(LIST_FEATURE)};
    for (unsigned variant = 0; variant < 16; variant++) {
        const int16_t far = variant & 8 ? 3000 : 50;
        vary_canvas(variant);
        on.box = (st7920_rect){variant & 8 ? 40 : 5, 6, far, far};
        on.points[1] = (st7920_point){far, 20};
        on.points[2] = (st7920_point){30, far};
        on.points[3] = (st7920_point){(int16_t)-far, 40};
        on.bitmap = (st7920_bitmap){
            .bits = on.bytes, .mask = variant & 8 ? on.bytes : NULL, .width = 16, .height = 16};
        for (size_t i = 0; i < COUNT(features); i++) {
            features[i](&on);
        }
        st7920_canvas_draw_line(&on.canvas, (int16_t)-far, 0, far, 60);
        st7920_canvas_draw_rect(&on.canvas, 5, 6, far, 40);
    }
}

static void draw_text(const st7920_font *font, const st7920_encoding *encoding)
{
    static feature *const features[] = {TEXT_FEATURES(LIST_FEATURE)};
    on.box = (st7920_rect){5, 20, 50, 40};
    for (unsigned variant = 0; variant < 16; variant++) {
        vary_canvas(variant);
        on.style = (st7920_text_style){.font = font,
                                       .encoding = encoding,
                                       .align = ST7920_ALIGN_CENTER,
                                       .valign = ST7920_VALIGN_MIDDLE,
                                       .background = ST7920_OPAQUE,
                                       .scale = variant & 4 ? 2 : 1,
                                       .letter_spacing = variant & 8 ? -3 : 0,
                                       .ellipsis = true};
        for (size_t i = 0; i < COUNT(features); i++) {
            features[i](&on);
        }
        st7920_canvas_draw_text(&on.canvas, 5, 24, font, on.text);
    }
    st7920_text_measure_box(&on.style, &on.box, on.text, ST7920_UNTIL_NUL, NULL);
    st7920_text_is_covered(&on.style, on.text, ST7920_UNTIL_NUL, NULL);
}

/* On the deepest bus: four bits, polled, and behind a stepper. */
static void drive_display(void)
{
    static feature *const features[] = {DISPLAY_FEATURES(LIST_FEATURE)};
    on.pins =
        (st7920_pins){.write = write_pins, .wait = wait, .read = read_pins, .poll_busy = true};
    on.scroll_config = (st7920_scroll_config){spare_memory, COUNT(spare_memory), 0};
    on.rom_config =
        (st7920_rom_text_config){.memory = spare_memory, .memory_words = COUNT(spare_memory)};
    on.animation = (st7920_animation){film, sizeof film, ST7920_IN_RAM};
    on.spare_memory = spare_memory;
    on.spare_words = COUNT(spare_memory);
    on.config.canvas = &on.canvas;
    use_4bit_bus(&on);
    for (size_t i = 0; i < COUNT(features); i++) {
        st7920_display_init(&on.display, &on.config);
        use_stepping(&on);
        features[i](&on);
        st7920_display_start(&on.display);
        use_moving_a_region(&on);
        use_stepping(&on);
        st7920_display_flush(&on.display);
        use_recovery(&on);
    }
    start_canvas(8);
    st7920_display_init(&on.display, &on.config);
    use_stepping(&on);
    use_digest(&on);
    use_band_loop(&on);
    st7920_display_flush_bands(&on.display, draw_nothing, NULL, NULL);
}

int main(void)
{
    memset(on.bytes, 0x5a, sizeof on.bytes);
    on.text = "温A\t€度V 设定 long words";
    on.font_table = exercise_font_table;
    on.u8g2_array = u8g2_array;
    on.storage.read = read_font;
    start_canvas(0);
    draw_shapes();
    use_cjk_lookup_and_kerning(&on);
    draw_text(&on.font, NULL);
    use_u8g2_font(&on);
    draw_text(&on.u8g2_font.font, NULL);
    draw_text(&st7920_font_basic, NULL);
    use_hzk_file_native(&on); /* any bytes will do */
    draw_text(&on.file.font, &st7920_encoding_gb2312_native);
    use_font_file(&on);
    draw_text(&on.file.font, NULL);
    drive_display();
    return st7920_font_file_verify(&on.file) != ST7920_OK;
}
