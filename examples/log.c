/* A scrolling log. The program only prints; the display finds that moving the chip's scroll
 * address is cheaper than sending the rows again.
 *
 *     dmesg | log */
#include "host_panel.h"

int main(void)
{
    static host_panel panel;
    static uint16_t scroll_memory[ST7920_SCROLL_WORDS(128, 64)];
    static st7920_scroll scroll;
    open_panel(&panel);
    const st7920_scroll_config config = {.memory = scroll_memory,
                                         .memory_words = LENGTH(scroll_memory)};
    check(st7920_display_use_scroll(&panel.display, &scroll, &config));
    check(st7920_display_start(&panel.display));

    const st7920_text_style style = {.font = &st7920_font_5x7, .line_spacing = 1};
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, &panel.canvas, &style, NULL);
    st7920_text_cursor_set_scroll(&cursor, true);

    const unsigned before = count_transfers(&panel);
    unsigned lines = 0;
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        st7920_text_cursor_put(&cursor, (char)byte);
        if (byte == '\n') {
            check(st7920_display_flush(&panel.display));
            lines++;
        }
    }
    check(st7920_display_flush(&panel.display));
    printf("%u lines: %u transfers\n", lines, count_transfers(&panel) - before);
    return close_panel(&panel);
}
