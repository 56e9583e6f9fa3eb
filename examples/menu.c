/* A Chinese menu. Each key redraws everything, and the shadow finds the little that changed.
 *
 *     menu jjjjk      j is down, k is up */
#include "host_panel.h"

enum {
    ROW_HEIGHT = 16,
    VISIBLE_ROWS = 4,
    ROW_WIDTH = 122
};

static const char *const items[] = {"开始打印", "温度设定",   "移动轴",  "风扇速度",
                                    "屏幕亮度", "语言：中文", "关于本机"};
static const int item_count = LENGTH(items);

static void draw_menu(st7920_canvas *canvas, int top, int selected)
{
    st7920_canvas_clear(canvas);
    for (int row = 0; row < VISIBLE_ROWS; row++) {
        st7920_canvas_draw_text(canvas, 4, (int16_t)(row * ROW_HEIGHT), &st7920_font_gb16,
                                items[top + row]);
    }
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    st7920_canvas_fill_round_rect(canvas, 0, (int16_t)((selected - top) * ROW_HEIGHT), ROW_WIDTH,
                                  ROW_HEIGHT, 2);
    st7920_canvas_set_ink(canvas, ST7920_INK_SET);

    st7920_canvas_draw_vline(canvas, 126, 0, 64);
    st7920_canvas_fill_rect(canvas, 125, (int16_t)(64 * top / item_count), 3,
                            (int16_t)(64 * VISIBLE_ROWS / item_count + 1));
}

int main(int argc, char **argv)
{
    static host_panel panel;
    static uint16_t shadow_memory[ST7920_SHADOW_WORDS(128, 64)];
    static st7920_shadow shadow;
    open_panel(&panel);
    check(st7920_display_use_shadow(&panel.display, &shadow, shadow_memory, LENGTH(shadow_memory)));

    int top = 0;
    int selected = 0;
    draw_menu(&panel.canvas, top, selected);
    check(st7920_display_flush(&panel.display));

    for (const char *key = argc > 1 ? argv[1] : "jjjjk"; *key != '\0'; key++) {
        selected += (*key == 'j' && selected < item_count - 1) - (*key == 'k' && selected > 0);
        top += (selected >= top + VISIBLE_ROWS) - (selected < top);

        const unsigned before = count_transfers(&panel);
        draw_menu(&panel.canvas, top, selected);
        check(st7920_display_flush(&panel.display));
        printf("%c: %u transfers\n", *key, count_transfers(&panel) - before);
    }
    return close_panel(&panel);
}
