/* From strings to the cells of the ROM text layer. */
#include "../charset/decoder.h"
#include "text_cells.h"

enum {
    FIRST_NARROW = 0x02,
    LAST_NARROW = 0x7f,
    FIRST_LEAD = 0x80,
    NO_CODE = 0
};

/* Where the next character of a string goes. */
typedef struct position {
    uint8_t row, column;
    bool cut_off;
} position;

uint8_t st7920_rom_text_get_rows(const st7920_rom_text *text)
{
    return text->rows;
}

uint8_t st7920_rom_text_get_columns(const st7920_rom_text *text)
{
    return (uint8_t)(2 * text->row_words);
}

static bool is_cell(const st7920_rom_text *text, uint8_t row, uint8_t column)
{
    return row < text->rows && column < st7920_rom_text_get_columns(text);
}

static bool is_narrow(uint32_t code)
{
    return code >= FIRST_NARROW && code <= LAST_NARROW;
}

static bool is_glyph(uint16_t code)
{
    return code >= ST7920_ROM_GLYPH(0) && code < ST7920_ROM_GLYPH(ST7920I_GLYPHS);
}

static void put(st7920_rom_text *text, uint8_t row, uint8_t column, uint16_t code)
{
    const st7920i_cell cell = st7920i_cell_at(text, row, column);
    uint8_t *word = (uint8_t *)(st7920i_cells_line(text, text->cells, cell.line) + cell.byte / 2);
    if (is_narrow(code)) {
        if (!is_narrow(word[0])) {
            word[0] = word[1] = ' ';
        }
        word[cell.byte % 2] = (uint8_t)code;
    } else {
        const uint16_t wide = is_glyph(code) ? (uint16_t)(2 * (code - ST7920_ROM_GLYPH(0))) : code;
        word[0] = (uint8_t)(wide >> 8);
        word[1] = (uint8_t)wide;
    }
    text->needs_sweep = true;
}

static bool rom_has(uint8_t rom, uint16_t code)
{
    const uint8_t lead = (uint8_t)(code >> 8);
    const uint8_t trail = (uint8_t)code;
    const bool high_trail = trail >= 0xa1 && trail <= 0xfe;
    if (rom == ST7920_ROM_GB2312) {
        return high_trail && ((lead >= 0xa1 && lead <= 0xa9) || (lead >= 0xb0 && code <= 0xf7fe));
    }
    return (high_trail || (trail >= 0x40 && trail <= 0x7e)) && code >= 0xa140 && code <= 0xd75f;
}

static uint16_t code_for(const st7920_rom_text *text, uint32_t character)
{
    if (is_narrow(character)) {
        return (uint16_t)character;
    }
    if (text->rom == ST7920_ROM_RAW) {
        return character >> 8 >= FIRST_LEAD && character <= UINT16_MAX ? (uint16_t)character
                                                                       : NO_CODE;
    }
    uint16_t code = text->rom == ST7920_ROM_GB2312 ? st7920i_native_gb2312(character)
                                                   : st7920i_native_big5(character);
    if (code == NO_CODE && text->from_unicode != NULL) {
        code = text->from_unicode(character);
    }
    return is_narrow(code) || rom_has(text->rom, code) ? code : NO_CODE;
}

/* Keeps the contract of st7920_encoding_decode. */
static size_t decode(const st7920_rom_text *text, const char *string, size_t length,
                     uint32_t *character)
{
    if (text->rom != ST7920_ROM_RAW) {
        return st7920_encoding_decode(text->encoding, string, length, character);
    }
    const uint8_t *bytes = (const uint8_t *)string;
    *character = length != 0 ? bytes[0] : 0;
    if (*character < FIRST_LEAD) {
        return *character != 0;
    }
    if (length == 1 || bytes[1] == 0) {
        *character = ST7920_BROKEN_CHARACTER;
        return 1;
    }
    *character = *character << 8 | bytes[1];
    return 2;
}

static void new_row(const st7920_rom_text *text, position *at)
{
    at->column = 0;
    if (at->row < text->rows) {
        at->row++;
    }
}

static void put_next(st7920_rom_text *text, position *at, uint16_t code)
{
    if (text->wrap && at->column == st7920_rom_text_get_columns(text)) {
        new_row(text, at);
    }
    if (!is_cell(text, at->row, at->column)) {
        at->cut_off = true;
        return;
    }
    put(text, at->row, at->column, code);
    at->column = (uint8_t)(at->column + (is_narrow(code) ? 1 : 2));
}

st7920_status st7920_rom_text_write(st7920_rom_text *text, uint8_t row, uint8_t column,
                                    const char *string, size_t length)
{
    if (!is_cell(text, row, column)) {
        return ST7920_ERROR_ARGUMENT;
    }
    position at = {row, column, false};
    uint32_t character = 0;
    text->missing = 0;
    for (size_t used = 0; (used = decode(text, string, length, &character)) != 0;
         string += used, length -= used) {
        uint16_t code = code_for(text, character);
        if (code == NO_CODE) {
            code = '?';
            text->missing = text->missing != 0 ? text->missing : character;
        }
        if (code == '\n') {
            new_row(text, &at);
        } else if (code != '\r') {
            if (!is_narrow(code) && at.column % 2 != 0) {
                put_next(text, &at, ' ');
            }
            put_next(text, &at, code);
        }
    }
    if (text->missing != 0) {
        return ST7920_ERROR_CHARACTER;
    }
    return at.cut_off ? ST7920_ERROR_SPACE : ST7920_OK;
}

st7920_status st7920_rom_text_print(st7920_rom_text *text, uint8_t row, uint8_t column,
                                    const char *string)
{
    return st7920_rom_text_write(text, row, column, string, ST7920_UNTIL_NUL);
}

uint32_t st7920_rom_text_get_missing(const st7920_rom_text *text)
{
    return text->missing;
}

void st7920_rom_text_clear(st7920_rom_text *text)
{
    st7920i_cells_blank(text, text->cells);
    text->needs_sweep = true;
}

st7920_status st7920_rom_text_put_code(st7920_rom_text *text, uint8_t row, uint8_t column,
                                       uint16_t code)
{
    const bool is_wide = code >> 8 >= FIRST_LEAD || is_glyph(code);
    if (!is_cell(text, row, column) || !(is_wide ? column % 2 == 0 : is_narrow(code))) {
        return ST7920_ERROR_ARGUMENT;
    }
    put(text, row, column, code);
    return ST7920_OK;
}

st7920_status st7920_rom_text_set_glyph(st7920_rom_text *text, uint8_t index,
                                        const uint8_t rows[32])
{
    if (index >= ST7920I_GLYPHS) {
        return ST7920_ERROR_ARGUMENT;
    }
    text->glyphs[index] = rows;
    st7920i_lose_glyph(text, index);
    text->needs_sweep = true;
    return ST7920_OK;
}

st7920_status st7920_rom_text_set_cursor(st7920_rom_text *text, uint8_t row, uint8_t column)
{
    if (!is_cell(text, row, column)) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (row != text->cursor_row || column != text->cursor_column) {
        text->cursor_row = row;
        text->cursor_column = column;
        text->display->cursor_placed = false;
    }
    return ST7920_OK;
}
