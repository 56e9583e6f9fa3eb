/* Sending the ROM text layer. Its cursor passes over the glyphs, the lines and the chip's cursor.
 */
#include "commands.h"
#include "text_cells.h"

static st7920_status set_address(st7920_display *display, uint8_t line, uint8_t word)
{
    return st7920i_set_address(display, st7920i_chip_bit(line / ST7920I_CHIP_LINES),
                               ST7920_RAM_TEXT,
                               (uint16_t)(line % ST7920I_CHIP_LINES * ST7920I_ROW_WORDS + word));
}

static st7920_status send_glyph(st7920_rom_text *text, uint8_t index)
{
    const uint8_t bit = (uint8_t)(1U << index);
    if (text->glyphs[index] != NULL && (text->lost_glyphs & bit) != 0) {
        ST7920I_TRY(st7920i_write_glyph(text->display, index, text->glyphs[index]));
    }
    text->lost_glyphs &= (uint8_t)~bit;
    return ST7920_OK;
}

/* An address is one byte and a word two, so no gap is worth bridging. */
static st7920_status send_line(st7920_rom_text *text, uint8_t line)
{
    const uint16_t *cells = st7920i_cells_line(text, text->cells, line);
    uint16_t *shown = st7920i_cells_line(text, text->shown, line);
    const uint8_t bit = (uint8_t)(1U << line);
    const bool lost = (text->lost_lines & bit) != 0;
    text->lost_lines |= bit;
    for (uint8_t first = 0, end = 0; first < text->line_words; first = ++end) {
        while (end < text->line_words && (lost || cells[end] != shown[end])) {
            shown[end] = cells[end];
            end++;
        }
        if (end != first) {
            ST7920I_TRY(set_address(text->display, line, first));
            ST7920I_TRY(
                st7920i_write_words(text->display, st7920i_chip_bit(line / ST7920I_CHIP_LINES),
                                    (const uint8_t *)(cells + first), (uint8_t)(end - first)));
        }
    }
    text->lost_lines &= (uint8_t)~bit;
    return ST7920_OK;
}

static st7920_status place_cursor(st7920_rom_text *text)
{
    st7920_display *display = text->display;
    if (display->addressed == ST7920I_CURSOR_PLACED ||
        (display->control & ST7920I_CONTROL_CURSOR) == 0) {
        return ST7920_OK;
    }
    const st7920i_cell cell = st7920i_cell_at(text, text->cursor_row, text->cursor_column);
    if (st7920i_chip_count(display) == 2) {
        /* Both chips show a cursor, so the other one's goes to a line that is not on the glass. */
        const uint8_t other =
            st7920i_all_chips(display) ^ st7920i_chip_bit(cell.line / ST7920I_CHIP_LINES);
        ST7920I_TRY(st7920i_set_address(display, other, ST7920_RAM_TEXT,
                                        ST7920I_CHIP_LINES * ST7920I_ROW_WORDS));
    }
    ST7920I_TRY(set_address(display, cell.line, cell.byte / 2));
    display->addressed = ST7920I_CURSOR_PLACED;
    return ST7920_OK;
}

static st7920_status advance_text(st7920_display *display)
{
    st7920_rom_text *text = display->text;
    const uint8_t at = display->cursor++;
    if (at == 0) {
        text->edited = false;
    }
    if (at < ST7920I_GLYPHS) {
        return send_glyph(text, at);
    }
    if (at - ST7920I_GLYPHS < text->lines) {
        return send_line(text, (uint8_t)(at - ST7920I_GLYPHS));
    }
    ST7920I_TRY(place_cursor(text));
    return st7920i_next_layer(display);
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
    const uint8_t rows = (uint8_t)(st7920i_last_y(display) / 16 + 1);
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
    text->lost_lines = st7920i_clear_is_due(display) ? 0 : UINT8_MAX;

    /* It comes last, so that nothing moves the cursor afterwards. */
    struct st7920i_layer *last = &display->picture;
    while (last->next != NULL) {
        last = last->next;
    }
    last->next = &text->layer;
    display->text = text;
    return ST7920_OK;
}
