/* Fonts that stay in SPI flash, on an SD card or in a file, and are read a glyph at a time.
 *
 *     static st7920_font_file hanzi;
 *     const st7920_font_storage storage = {.read = read_spi_flash, .offset = 0x10000};
 *     st7920_status status = st7920_font_file_open_hzk(&hanzi, &storage, 16);
 *     hanzi.font.fallback = &latin;
 *     st7920_canvas_draw_text(&canvas, 0, 0, &hanzi.font, text);
 *
 * Drawing and measuring with such a font call `read`. Neither can fail: a glyph that cannot be
 * found shows as a box, dots that cannot be read stay undrawn, and the file keeps the error for
 * you to take. However the file is damaged, no read leaves its stated size. */
#ifndef ST7920GFX_FONT_FILE_H
#define ST7920GFX_FONT_FILE_H

#include "font.h"
#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_font_storage {
    /* Required. Copies `count` bytes, 1 to 32, from an address in the storage, and returns OK or
     * an error such as IO. It must not draw. */
    st7920_status (*read)(void *context, uint32_t address, uint8_t *bytes, size_t count);
    void *context;
    /* The address of the font's first byte. */
    uint32_t offset;
    /* The bytes from there that may be read. 0 means as many as the format calls for. Give it
     * for an HZK file, since many end early: characters past the end then count as missing. */
    uint32_t size;
} st7920_font_storage;

/* Must not move while its font, or a copy of that, is in use. There is nothing to close. */
typedef struct st7920_font_file {
    /* Draw with this, and set its fallback after opening. If opening fails, it has no glyphs. */
    st7920_font font;
    /* Private. */
    st7920_font_storage storage;
    uint8_t error, cell_height, direct_first, direct_count;
    uint32_t glyph_at;
    union {
        uint8_t bytes[32];
        struct st7920i_search {
            uint8_t item[8];
            uint32_t items_at;
            uint16_t first, second, low, high, place;
        } search;
    } work;
} st7920_font_file;

/* Opens a font in font2gdram's binary format, and checks its header. The storage is copied.
 * Errors: FORMAT for another kind of file or one that is cut short, VERSION, ARGUMENT if `read`
 * is NULL or the addresses pass 32 bits, or the error of `read`. */
st7920_status st7920_font_file_open(st7920_font_file *file, const st7920_font_storage *storage);

/* Reads the whole font and compares its checksum; do it once after the font has been stored.
 * Errors: FORMAT, the error of `read`, or UNSUPPORTED unless st7920_font_file_open opened it. */
st7920_status st7920_font_file_verify(st7920_font_file *file);

/* Opens a raw HZK16 or HZK12 file, for a `height` of 16 or 12. It has GB2312 but no ASCII, so give
 * it a fallback. A blank cell counts as a missing character. It works with every encoding, and
 * links the table of st7920_gb2312_from_unicode.
 * Errors: as for st7920_font_file_open, and ARGUMENT for another height. These files have no
 * header, so FORMAT only means a size of less than one glyph. */
st7920_status st7920_font_file_open_hzk(st7920_font_file *file, const st7920_font_storage *storage,
                                        uint8_t height);

/* The same without the table, for strings in st7920_encoding_gb2312_native alone. */
st7920_status st7920_font_file_open_hzk_native(st7920_font_file *file,
                                               const st7920_font_storage *storage, uint8_t height);

/* Opens a raw ASC16 file: printable ASCII in 8x16, level with HZK16. Errors: as for HZK. */
st7920_status st7920_font_file_open_asc16(st7920_font_file *file,
                                          const st7920_font_storage *storage);

/* Returns and forgets the first error that drawing or measuring met since the last call: that of
 * `read`, or FORMAT where the file points outside itself. */
st7920_status st7920_font_file_take_error(st7920_font_file *file);

#ifdef __cplusplus
}
#endif

#endif
