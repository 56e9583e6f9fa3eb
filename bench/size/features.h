/* A small use of each feature. `make size` links one at a time into hello, and `make check-stack`
 * runs them all. rules.mk reads the names from these lists. */
#ifndef BENCH_FEATURES_H
#define BENCH_FEATURES_H

#include "st7920gfx.h"

/* What the features work on. None of it is constant, so all of their arguments stay open. */
typedef struct stage {
    st7920_canvas canvas;
    st7920_display display;
    st7920_display_config config;
    st7920_text_style style;
    st7920_rect box;
    st7920_point points[4];
    st7920_bitmap bitmap;
    st7920_animation animation;
    st7920_font_storage storage;
    st7920_pins pins;
    st7920_scroll_config scroll_config;
    st7920_rom_text_config rom_config;
    const char *text;
    const uint8_t *font_table, *u8g2_array;
    uint16_t *spare_memory;
    size_t spare_words;
    uint8_t bytes[ST7920_CHUNK_MIN_BYTES];
    /* The objects that features set up. */
    st7920_font font;
    st7920_font_file file;
    st7920_u8g2_font u8g2_font;
    st7920_digest digest;
    st7920_stepper stepper;
    st7920_scroll scroll;
    st7920_refresh refresh;
    st7920_rom_text rom_text;
} stage;

typedef void feature(stage *on);

/* clang-format off */
#define SHAPE_FEATURES(X)       \
    X(pixel_hline_vline)        \
    X(filled_rect)              \
    X(thick_and_dashed_lines)   \
    X(triangles)                \
    X(polygons)                 \
    X(circles)                  \
    X(round_rects)              \
    X(ellipses)                 \
    X(arcs_and_sectors)         \
    X(moving_a_region)          \
    X(bitmaps)                  \
    X(dithering)

#define TEXT_FEATURES(X)        \
    X(styled_text)              \
    X(text_box)                 \
    X(text_cursor)              \
    X(single_glyphs)            \
    X(turned_glyphs)            \
    X(scaled_glyphs)            \
    X(measuring_text)

#define SETTING_FEATURES(X)     \
    X(rotation)                 \
    X(patterned_rect)           \
    X(cjk_lookup)               \
    X(cjk_lookup_and_kerning)   \
    X(u8g2_font)                \
    X(gb2312_native)            \
    X(gb2312_with_table)        \
    X(big5_native)              \
    X(big5_with_table)          \
    X(font_file)                \
    X(hzk_file_native)          \
    X(hzk_file_with_table)      \
    X(asc16_file)

#define BUS_FEATURES(X)         \
    X(serial_bus_on_pins)       \
    X(8bit_bus)                 \
    X(4bit_bus)

#define DISPLAY_FEATURES(X)     \
    X(digest)                   \
    X(band_loop)                \
    X(animation)                \
    X(update_lists)             \
    X(recovery)                 \
    X(rolling_refresh)          \
    X(scroll)                   \
    X(rom_text)                 \
    X(instructions)             \
    X(stepping)                 \
    X(dma)
/* clang-format on */

#define DECLARE_FEATURE(name) feature use_##name;
SHAPE_FEATURES(DECLARE_FEATURE)
TEXT_FEATURES(DECLARE_FEATURE)
SETTING_FEATURES(DECLARE_FEATURE)
BUS_FEATURES(DECLARE_FEATURE)
DISPLAY_FEATURES(DECLARE_FEATURE)

#endif
