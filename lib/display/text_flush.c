/* The ROM text layer's part of a flush: the glyphs, then the lines, then the chip's cursor. */
#include "commands.h"
#include "startup.h"
#include "text_cells.h"

static void set_address(st7920_display *display, uint8_t line, uint8_t word)
{
    st7920i_set_address(display, st7920i_chip_bit(line / ST7920I_CHIP_LINES), ST7920_RAM_TEXT,
                        (uint16_t)(line % ST7920I_CHIP_LINES * ST7920I_ROW_WORDS + word));
}

static void send_glyph(st7920_rom_text *text, uint8_t index)
{
    const uint8_t bit = (uint8_t)(1U << index);
    if (text->glyphs[index] != NULL && (text->lost_glyphs & bit) != 0) {
        st7920i_write_glyph(text->display, index, text->glyphs[index]);
    }
    if (st7920i_is_ok(text->display)) {
        text->lost_glyphs &= (uint8_t)~bit;
    }
}

/* An address is one byte and a word two, so no gap is worth bridging. */
static void send_line(st7920_rom_text *text, uint8_t line)
{
    const uint16_t *cells = st7920i_cells_line(text, text->cells, line);
    uint16_t *shown = st7920i_cells_line(text, text->shown, line);
    const uint8_t bit = (uint8_t)(1U << line);
    const bool lost = (text->lost_lines & bit) != 0;
    for (uint8_t first = 0, end = 0; first < text->line_words; first = ++end) {
        while (end < text->line_words && (lost || cells[end] != shown[end])) {
            shown[end] = cells[end];
            end++;
        }
        if (end != first) {
            set_address(text->display, line, first);
            st7920i_write_words(text->display, st7920i_chip_bit(line / ST7920I_CHIP_LINES),
                                (const uint8_t *)(cells + first), (uint8_t)(end - first));
        }
    }
    text->lost_lines =
        (uint8_t)(st7920i_is_ok(text->display) ? text->lost_lines & ~bit : text->lost_lines | bit);
}

static void place_cursor(st7920_rom_text *text)
{
    st7920_display *display = text->display;
    if (!st7920i_cursor_is_astray(display)) {
        return;
    }
    const st7920i_cell cell = st7920i_cell_at(text, text->cursor_row, text->cursor_column);
    /* Both of two chips show a cursor, so the other one's goes to a line off the glass. */
    const uint8_t other = display->chips ^ st7920i_chip_bit(cell.line / ST7920I_CHIP_LINES);
    if (other != 0) {
        st7920i_set_address(display, other, ST7920_RAM_TEXT,
                            ST7920I_CHIP_LINES * ST7920I_ROW_WORDS);
    }
    set_address(display, cell.line, cell.byte / 2);
    display->cursor_placed = true;
}

static bool advance_text(st7920_display *display)
{
    st7920_rom_text *text = display->text;
    const uint8_t at = display->position++;
    const uint8_t line = (uint8_t)(at - ST7920I_GLYPHS);
    if (at == 0) {
        text->needs_sweep = false;
    }
    if (at < ST7920I_GLYPHS) {
        send_glyph(text, at);
    } else if (line < text->lines) {
        send_line(text, line);
    } else if (line == text->lines) {
        place_cursor(text);
    } else {
        return false;
    }
    return true;
}

/* Tells the two mappings apart by the code that they give to U+4E00. */
static bool mapping_suits(const st7920_rom_text_config *config)
{
    return config->from_unicode == NULL || config->rom == ST7920_ROM_RAW ||
           config->from_unicode(0x4e00) != (config->rom == ST7920_ROM_GB2312 ? 0xa440 : 0xd2bb);
}

st7920_status st7920_display_use_rom_text(st7920_display *display, st7920_rom_text *text,
                                          const st7920_rom_text_config *config)
{
    const uint8_t row_words = (uint8_t)(display->last_x / 16 + 1);
    const uint8_t rows = (uint8_t)(display->height / 16);
    const uint8_t words = (uint8_t)(rows * row_words);
    if ((unsigned)config->rom > ST7920_ROM_RAW || !mapping_suits(config)) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (config->memory == NULL || config->memory_words / 2 < words) {
        return ST7920_ERROR_SPACE;
    }
    if (st7920i_scrolls(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (display->text != NULL) {
        return ST7920_ERROR_STATE;
    }

    memset(text, 0, sizeof *text);
    text->layer.advance = advance_text;
    text->rows = rows;
    text->row_words = row_words;
    text->lines = (uint8_t)(ST7920I_CHIP_LINES * st7920i_chip_count(display));
    text->line_words = rows > text->lines ? ST7920I_ROW_WORDS : row_words;
    text->rom = (uint8_t)config->rom;
    text->wrap = config->wrap;
    text->cells = config->memory;
    text->shown = config->memory + words;
    text->encoding = config->encoding;
    text->from_unicode = config->from_unicode;
    text->display = display;
    st7920i_cells_blank(text, text->cells);
    st7920i_cells_blank(text, text->shown);
    text->lost_lines = (display->startup_parts & ST7920I_PART_CLEAR) != 0 ? 0 : UINT8_MAX;

    /* It comes last, so that nothing moves the cursor afterwards. */
    struct st7920i_layer *last = &display->picture;
    while (last->next != NULL) {
        last = last->next;
    }
    last->next = &text->layer;
    display->text = text;
    return ST7920_OK;
}
