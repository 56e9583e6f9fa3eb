/* HZK16, HZK12 and ASC16: files that are nothing but cells of one size. */
#include "font_raw.h"
#include "../charset/charset.h"
#include "../charset/decoder.h"

enum {
    HZK_STRIDE = 2,
    HZK_SMALL_HEIGHT = 12,
    ASC_WIDTH = 8,
    NO_BREAK_SPACE = 0xA0
};

static st7920_status open_cells(st7920_font_file *file, const st7920_font_storage *storage,
                                const st7920i_font_kind *kind, uint8_t height, uint8_t stride)
{
    st7920_status status = st7920i_storage_open(file, storage);
    if (status != ST7920_OK || (height != ST7920I_RAW_HEIGHT && height != HZK_SMALL_HEIGHT)) {
        return ST7920_ERROR_ARGUMENT;
    }
    status = st7920i_storage_read(file, (uint8_t)(height * stride - 1), 1); /* one cell at least */
    if (status == ST7920_OK) {
        file->font.ascent = (uint8_t)(height - ST7920I_RAW_DESCENT);
        file->font.kind = kind;
        file->cell_height = height;
    }
    return status;
}

static bool find_cell(st7920_font_file *file, uint16_t index, uint8_t width, st7920i_glyph *glyph)
{
    const uint8_t height = file->cell_height;
    glyph->left = 0;
    glyph->top = (int16_t)(ST7920I_RAW_DESCENT - height);
    glyph->width = glyph->advance = width;
    glyph->height = height;
    const uint8_t size = (uint8_t)(st7920i_glyph_stride(glyph) * height);
    file->glyph_at = (uint32_t)index * size;
    return st7920i_storage_holds(file, file->glyph_at, size);
}

/* Files leave cells blank for codes without a character, and subsets for all that they lack. */
static bool has_dots(st7920_font_file *file, const st7920i_glyph *glyph)
{
    uint8_t left = (uint8_t)(glyph->height * HZK_STRIDE);
    if (st7920i_storage_read(file, file->glyph_at, left) != ST7920_OK) {
        return false;
    }
    while (left != 0 && file->work.bytes[left - 1] == 0) {
        left--;
    }
    return left != 0;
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

static bool find_native(const st7920_font *font, st7920i_glyph *glyph)
{
    return st7920i_hzk_find(font, st7920i_native_gb2312(glyph->code), glyph);
}

st7920_status st7920_font_file_open_hzk_native(st7920_font_file *file,
                                               const st7920_font_storage *storage, uint8_t height)
{
    static const st7920i_font_kind kind = {.find = find_native, .draw = st7920i_stored_glyph_draw};
    return st7920i_hzk_open(file, storage, &kind, height);
}

static bool find_ascii(const st7920_font *font, st7920i_glyph *glyph)
{
    const uint32_t code = glyph->code != NO_BREAK_SPACE ? glyph->code : ' ';
    return code >= ' ' && code <= '~' &&
           find_cell(st7920i_file_of(font), (uint16_t)code, ASC_WIDTH, glyph);
}

st7920_status st7920_font_file_open_asc16(st7920_font_file *file,
                                          const st7920_font_storage *storage)
{
    static const st7920i_font_kind kind = {.find = find_ascii, .draw = st7920i_stored_glyph_draw};
    return open_cells(file, storage, &kind, ST7920I_RAW_HEIGHT, ASC_WIDTH / 8);
}
