/* Apart from the other raw fonts, so that they do not link the table. */
#include "font_raw.h"
#include "st7920gfx/encoding.h"

static bool find(const st7920_font *font, st7920i_glyph *glyph)
{
    return st7920i_hzk_find(font, st7920_gb2312_from_unicode(glyph->code), glyph);
}

st7920_status st7920_font_file_open_hzk(st7920_font_file *file, const st7920_font_storage *storage,
                                        uint8_t height)
{
    static const st7920i_font_kind kind = {.find = find, .draw = st7920i_stored_glyph_draw};
    return st7920i_hzk_open(file, storage, &kind, height);
}
