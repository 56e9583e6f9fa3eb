/* What the fonts that are read through a callback share. */
#ifndef ST7920I_STORAGE_H
#define ST7920I_STORAGE_H

#include "glyph.h"
#include "st7920gfx/font_file.h"

/* The metrics of a file that has none of its own: those of the bundled fonts of its size. */
enum {
    ST7920I_RAW_HEIGHT = 16,
    ST7920I_RAW_DESCENT = 2
};

/* The source of such a font is its file, which is never const. Its `glyph_at` is where the bits of
 * the last glyph found are. */
static inline st7920_font_file *st7920i_file_of(const st7920_font *font)
{
    return (st7920_font_file *)font->source;
}

/* Starts a file off with a font that has no glyphs, and checks the storage. */
st7920_status st7920i_storage_open(st7920_font_file *file, const st7920_font_storage *storage);

bool st7920i_storage_holds(const st7920_font_file *file, uint32_t at, uint16_t count);

/* Reads 1 to 32 bytes into the file's own, which spares the stack where it is deepest. Stays within
 * the file's size. A failure is kept in the file as well. */
st7920_status st7920i_storage_read(st7920_font_file *file, uint32_t at, uint8_t count);

/* The same for one item of an array. */
st7920_status st7920i_storage_read_item(st7920_font_file *file, uint32_t array, uint16_t index,
                                        uint8_t size);

/* Keeps an error for st7920_font_file_take_error, unless there is an earlier one. */
static inline void st7920i_storage_fail(st7920_font_file *file, st7920_status error)
{
    if (file->error == ST7920_OK) {
        file->error = (uint8_t)error;
    }
}

/* For st7920i_font_kind. */
void st7920i_stored_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph);

#endif
