/* The input is a font file, which is opened as each kind and drawn in each way. */
#include <stdlib.h>
#include <string.h>

#include "st7920gfx/font_file.h"
#include "st7920gfx/layout.h"
#include "st7920gfx/text.h"

static st7920_status read_input(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    memcpy(bytes, (const uint8_t *)context + address, count); /* ASan guards its end */
    return ST7920_OK;
}

static void draw_with(const st7920_font *font)
{
    static const char text[] = "AV °、。\t温度\xF0\xA0\x81\x81";
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_canvas_draw_text(&canvas, -3, 2, font, text);
    st7920_canvas_set_ink(&canvas, ST7920_INK_XOR);
    const st7920_text_style style = {
        .font = font, .rotation = ST7920_ROTATION_90, .ellipsis = true};
    if (st7920_canvas_draw_text_box(&canvas, &(st7920_rect){0, 0, 40, 40}, &style, text,
                                    sizeof text) == 0) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) { /* which the storage would take for "unknown" */
        return 0;
    }
    const st7920_font_storage storage = {read_input, (void *)data, 0, (uint32_t)size};
    st7920_font_file file;
    if (st7920_font_file_open(&file, &storage) == ST7920_OK) {
        st7920_font_file_verify(&file);
    } else if (size % 2 == 0) {
        st7920_font_file_open_hzk(&file, &storage, size % 4 == 0 ? 16 : 12);
    } else {
        st7920_font_file_open_asc16(&file, &storage);
    }
    draw_with(&file.font);
    return 0;
}
