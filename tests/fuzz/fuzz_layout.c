/* The input is a style, a box and then a string in any encoding. Paging must advance, and XOR on
 * a blank canvas must give the dots that SET gives. */
#include <stdlib.h>
#include <string.h>

#include "st7920gfx/fonts.h"
#include "st7920gfx/text_cursor.h"

enum {
    STYLE_SIZE = 5,
    LONGEST_TEXT = 200
};

static st7920_text_style style_from(const uint8_t *bytes)
{
    static const st7920_encoding *const encodings[] = {
        NULL, &st7920_encoding_gb2312, &st7920_encoding_big5, &st7920_encoding_gb2312_native};
    static const st7920_font *const fonts[] = {&st7920_font_4x6, &st7920_font_sans10,
                                               &st7920_font_cjk12, &st7920_font_big5_16};
    return (st7920_text_style){.font = fonts[bytes[0] & 3],
                               .encoding = encodings[bytes[0] >> 2 & 3],
                               .align = (st7920_align)((bytes[0] >> 4) % 3),
                               .valign = bytes[1] & 3,
                               .rotation = bytes[1] >> 2 & 3,
                               .background = bytes[1] >> 4 & 1,
                               .ellipsis = bytes[1] >> 5 & 1,
                               .scale = bytes[2],
                               .letter_spacing = (int8_t)bytes[3],
                               .line_spacing = (int8_t)bytes[4]};
}

static void start(st7920_canvas *canvas, uint16_t *memory, st7920_ink ink)
{
    st7920_canvas_init(canvas, &(st7920_canvas_config){
                                   .memory = memory, .memory_words = ST7920_CANVAS_WORDS(128, 64)});
    st7920_canvas_set_ink(canvas, ink);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    st7920_rect box;
    if (size < STYLE_SIZE + sizeof box || size > LONGEST_TEXT) {
        return 0;
    }
    const st7920_text_style style = style_from(data);
    memcpy(&box, data + STYLE_SIZE, sizeof box);
    const char *text = (const char *)data + STYLE_SIZE + sizeof box;
    const size_t length = size - STYLE_SIZE - sizeof box;

    uint16_t memory[2][ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    for (int in_box = 0; in_box <= 1; in_box++) {
        for (int flip = 0; flip <= 1; flip++) {
            start(&canvas, memory[flip], flip ? ST7920_INK_XOR : ST7920_INK_SET);
            if (in_box) {
                st7920_canvas_draw_text_box(&canvas, &box, &style, text, length);
            } else {
                st7920_canvas_draw_styled_text(&canvas, box.x, box.y, &style, text, length);
            }
        }
        if (memcmp(memory[0], memory[1], 128 * 64 / 8) != 0) {
            abort();
        }
    }
    for (size_t at = 0, used; at < length && text[at] != '\0'; at += used) {
        used = st7920_text_measure_box(&style, &box, text + at, length - at, NULL);
        if (used == 0 || used > length - at) {
            abort();
        }
    }
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, &canvas, &style, &box);
    st7920_text_cursor_set_scroll(&cursor, true);
    for (size_t at = 0; at < length; at++) {
        st7920_text_cursor_put(&cursor, text[at]);
    }
    return 0;
}
