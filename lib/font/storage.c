#include "storage.h"

static bool find_nothing(const st7920_font *font, st7920i_glyph *glyph)
{
    (void)font;
    (void)glyph;
    return false;
}

st7920_status st7920i_storage_open(st7920_font_file *file, const st7920_font_storage *storage)
{
    static const st7920i_font_kind unopened = {.find = find_nothing};
    file->font = (st7920_font){.ascent = ST7920I_RAW_HEIGHT - ST7920I_RAW_DESCENT,
                               .descent = ST7920I_RAW_DESCENT,
                               .kind = &unopened,
                               .source = file};
    file->storage = *storage;
    file->error = ST7920_OK;
    const uint32_t addressable = UINT32_MAX - storage->offset;
    if (storage->read == NULL || storage->size > addressable) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (storage->size == 0) {
        file->storage.size = addressable;
    }
    return ST7920_OK;
}

bool st7920i_storage_holds(const st7920_font_file *file, uint32_t at, uint16_t count)
{
    return at + count <= file->storage.size; /* no offset in a font comes near 32 bits */
}

st7920_status st7920i_storage_read(st7920_font_file *file, uint32_t at, uint8_t count)
{
    st7920_status status = ST7920_ERROR_FORMAT;
    if (st7920i_storage_holds(file, at, count)) {
        status = file->storage.read(file->storage.context, file->storage.offset + at,
                                    file->work.bytes, count);
    }
    st7920i_storage_fail(file, status);
    return status;
}

st7920_status st7920i_storage_read_item(st7920_font_file *file, uint32_t array, uint16_t index,
                                        uint8_t size)
{
    return st7920i_storage_read(file, array + (uint32_t)index * size, size);
}

st7920_status st7920_font_file_take_error(st7920_font_file *file)
{
    const st7920_status error = (st7920_status)file->error;
    file->error = ST7920_OK;
    return error;
}

/* Reads as many of the picture's rows from `first` to `last` as the file has room for, and makes
 * them the picture. */
static bool read_rows(st7920i_glyph *glyph, uint8_t last)
{
    st7920_font_file *file = st7920i_file_of(glyph->font);
    st7920i_picture *picture = &glyph->picture;
    st7920i_range *rows = &picture->seen.y;
    const uint8_t stride = (uint8_t)picture->stride;
    const uint8_t passed = (uint8_t)(rows->first - picture->y);
    file->glyph_at += (uint16_t)((unsigned)passed * stride);
    picture->y = rows->first;
    picture->bits = st7920i_ram_address(file->work.bytes);
    uint8_t count = stride;
    for (rows->last = rows->first;
         rows->last != last && (uint8_t)(count + stride) <= sizeof file->work.bytes; rows->last++) {
        count = (uint8_t)(count + stride);
    }
    return st7920i_storage_read(file, file->glyph_at, count) == ST7920_OK;
}

/* Reads just the rows that show. */
void st7920i_stored_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph)
{
    st7920i_range *rows = &glyph->picture.seen.y;
    const uint8_t last = rows->last;
    while (read_rows(glyph, last)) {
        st7920i_picture_draw(canvas, &glyph->picture);
        if (rows->last == last) {
            return;
        }
        rows->first = (uint8_t)(rows->last + 1);
    }
}
