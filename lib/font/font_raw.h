/* What the two ways to open an HZK file share. */
#ifndef ST7920I_FONT_RAW_H
#define ST7920I_FONT_RAW_H

#include "storage.h"

/* Finds the character with a GB2312 code in an open HZK file. */
bool st7920i_hzk_find(const st7920_font *font, uint16_t code, st7920i_glyph *glyph);

st7920_status st7920i_hzk_open(st7920_font_file *file, const st7920_font_storage *storage,
                               const st7920i_font_kind *kind, uint8_t height);

#endif
