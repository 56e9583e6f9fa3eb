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

/* The source of such a font is its file, which is never const. */
ST7920I_INLINE st7920_font_file *st7920i_file_of(const st7920_font *font)
{
    return (st7920_font_file *)font->source;
}

/* A look-up is the deepest call in laying out text. To spare the stack, it reads into the image of
 * the glyph that it has yet to find, which has room for eight bytes. */
ST7920I_INLINE uint8_t *st7920i_scratch(st7920i_glyph *glyph)
{
    return (uint8_t *)&glyph->image;
}

/* Starts a file off with a font that has no glyphs, and checks the storage. */
st7920_status st7920i_storage_open(st7920_font_file *file, const st7920_font_storage *storage);

bool st7920i_storage_holds(const st7920_font_file *file, uint32_t at, uint16_t count);

/* Reads within the file's size. A failure is kept in the file as well. */
st7920_status st7920i_storage_read(st7920_font_file *file, uint32_t at, uint8_t *bytes,
                                   uint8_t count);

/* Keeps an error for st7920_font_file_take_error, unless there is an earlier one. */
ST7920I_INLINE void st7920i_storage_fail(st7920_font_file *file, st7920_status error)
{
    if (file->error == ST7920_OK) {
        file->error = (uint8_t)error;
    }
}

/* For st7920i_font_kind. */
bool st7920i_stored_glyph_read(const st7920i_glyph *glyph, uint16_t at, uint8_t *bytes,
                               uint8_t count);
void st7920i_stored_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph);

/* Finds the character with a GB2312 code in an HZK file. */
bool st7920i_hzk_find(const st7920_font *font, uint16_t code, st7920i_glyph *glyph);

st7920_status st7920i_hzk_open(st7920_font_file *file, const st7920_font_storage *storage,
                               const st7920i_font_kind *kind, uint8_t height);

#endif
