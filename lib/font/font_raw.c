/* HZK16, HZK12 and ASC16: files that are nothing but cells of one size. */
#include "../charset/charset.h"
#include "../charset/decoder.h"
#include "storage.h"

enum {
    HZK_STRIDE = 2,
    HZK_SMALL_HEIGHT = 12,
    ASC_WIDTH = 8,
    PROBE_SIZE = 8, /* divides every size of cell */
    NO_BREAK_SPACE = 0xA0
};

static st7920_status open_cells(st7920_font_file *file, const st7920_font_storage *storage,
                                const st7920i_font_kind *kind, uint8_t height, uint8_t stride)
{
    ST7920I_STRUCT_POINTER(file);
    st7920_status status = st7920i_storage_open(file, storage);
    if (status != ST7920_OK || (height != ST7920I_RAW_HEIGHT && height != HZK_SMALL_HEIGHT)) {
        return ST7920_ERROR_ARGUMENT;
    }
    uint8_t last_of_first_cell;
    status = st7920i_storage_read(file, (uint8_t)(height * stride - 1), &last_of_first_cell, 1);
    if (status == ST7920_OK) {
        file->font.ascent = (uint8_t)(height - ST7920I_RAW_DESCENT);
        file->font.kind = kind;
        file->cell_height = height;
    }
    return status;
}

static bool find_cell(const st7920_font_file *file, uint16_t index, uint8_t width,
                      st7920i_glyph *glyph)
{
    const uint8_t height = file->cell_height;
    const uint8_t stride = (uint8_t)((width + 7) / 8);
    const uint8_t size = (uint8_t)(stride * height);
    glyph->image.x = 0;
    glyph->image.y = (int16_t)(ST7920I_RAW_DESCENT - height);
    glyph->image.width = width;
    glyph->image.height = height;
    glyph->image.stride = stride;
    glyph->advance = width;
    glyph->offset = (uint32_t)index * size;
    return st7920i_storage_holds(file, glyph->offset, size);
}

/* Files leave cells blank for codes without a character, and subsets for all that they lack. */
static bool has_dots(st7920_font_file *file, const st7920i_glyph *glyph)
{
    const uint8_t size = (uint8_t)(glyph->image.height * HZK_STRIDE);
    for (uint8_t at = 0; at < size; at = (uint8_t)(at + PROBE_SIZE)) {
        uint8_t bytes[PROBE_SIZE];
        if (st7920i_storage_read(file, glyph->offset + at, bytes, PROBE_SIZE) != ST7920_OK) {
            return false;
        }
        for (size_t i = 0; i < sizeof bytes; i++) {
            if (bytes[i] != 0) {
                return true;
            }
        }
    }
    return false;
}

bool st7920i_hzk_find(const st7920_font *font, uint16_t code, st7920i_glyph *glyph)
{
    st7920_font_file *file = st7920i_file_of(font);
    const uint8_t row = (uint8_t)((code >> 8) - GB_FIRST_LEAD);
    const uint8_t column = (uint8_t)(code - GB_FIRST_TRAIL);
    if (row >= GB_ROW_LENGTH || column >= GB_ROW_LENGTH) {
        return false;
    }
    const uint16_t index = (uint16_t)(row * GB_ROW_LENGTH + column);
    const bool is_space = index == 0;
    return find_cell(file, index, file->cell_height, glyph) && (is_space || has_dots(file, glyph));
}

st7920_status st7920i_hzk_open(st7920_font_file *file, const st7920_font_storage *storage,
                               const st7920i_font_kind *kind, uint8_t height)
{
    return open_cells(file, storage, kind, height, HZK_STRIDE);
}

static bool find_native(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    return st7920i_hzk_find(font, st7920i_native_gb2312(code), glyph);
}

st7920_status st7920_font_file_open_hzk_native(st7920_font_file *file,
                                               const st7920_font_storage *storage, uint8_t height)
{
    static const st7920i_font_kind kind = {
        .find = find_native, .read = st7920i_stored_glyph_read, .draw = st7920i_stored_glyph_draw};
    return st7920i_hzk_open(file, storage, &kind, height);
}

static bool find_ascii(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    if (code == NO_BREAK_SPACE) {
        code = ' ';
    }
    return code >= ' ' && code <= '~' &&
           find_cell(st7920i_file_of(font), (uint16_t)code, ASC_WIDTH, glyph);
}

st7920_status st7920_font_file_open_asc16(st7920_font_file *file,
                                          const st7920_font_storage *storage)
{
    static const st7920i_font_kind kind = {
        .find = find_ascii, .read = st7920i_stored_glyph_read, .draw = st7920i_stored_glyph_draw};
    return open_cells(file, storage, &kind, ST7920I_RAW_HEIGHT, ASC_WIDTH / 8);
}
