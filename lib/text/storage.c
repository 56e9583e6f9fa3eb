#include "storage.h"

enum {
    CHUNK_SIZE = 16
};

static bool find_nothing(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    (void)font;
    (void)code;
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

void st7920i_storage_fail(st7920_font_file *file, st7920_status error)
{
    if (file->error == ST7920_OK) {
        file->error = (uint8_t)error;
    }
}

st7920_status st7920i_storage_read(st7920_font_file *file, uint32_t at, uint8_t *bytes,
                                   uint8_t count)
{
    const st7920_font_storage *storage = &file->storage;
    const st7920_status status =
        st7920i_storage_holds(file, at, count)
            ? storage->read(storage->context, storage->offset + at, bytes, count)
            : ST7920_ERROR_FORMAT;
    st7920i_storage_fail(file, status);
    return status;
}

st7920_status st7920_font_file_take_error(st7920_font_file *file)
{
    const st7920_status error = (st7920_status)file->error;
    file->error = ST7920_OK;
    return error;
}

bool st7920i_stored_glyph_read(const st7920i_glyph *glyph, uint16_t at, uint8_t *bytes,
                               uint8_t count)
{
    return st7920i_storage_read(st7920i_file_of(glyph->font), glyph->offset + at, bytes, count) ==
           ST7920_OK;
}

/* Spares the storage a glyph that is clipped away, as most are in a band. */
static ST7920I_NOINLINE bool is_in_clip(const st7920_canvas *canvas, const st7920i_image *image)
{
    const st7920_rect clip = st7920_canvas_get_clip(canvas);
    return image->x < clip.x + clip.width && image->x + image->width > clip.x &&
           image->y < clip.y + clip.height && image->y + image->height > clip.y;
}

/* A chunk is as many whole rows as fit, or a part of one row. */
void st7920i_stored_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph)
{
    const st7920i_image *whole = &glyph->image;
    if (whole->width == 0 || !is_in_clip(canvas, whole)) {
        return;
    }
    const uint8_t stride = (uint8_t)whole->stride;
    const uint8_t rows_a_chunk = (uint8_t)(stride < CHUNK_SIZE ? CHUNK_SIZE / stride : 1);
    uint8_t chunk[CHUNK_SIZE];
    st7920i_image part = *whole;
    part.bits = st7920i_ram_address(chunk);
    for (uint8_t row = 0; row < whole->height; row += part.height) {
        const uint8_t rows_left = whole->height - row;
        part.height = rows_left < rows_a_chunk ? rows_left : rows_a_chunk;
        part.y = (int16_t)(whole->y + row);
        for (uint8_t column = 0; column < whole->width; column += part.width) {
            const uint8_t columns_left = whole->width - column;
            part.width = columns_left < 8 * CHUNK_SIZE ? columns_left : 8 * CHUNK_SIZE;
            part.x = (int16_t)(whole->x + column);
            if (!st7920i_stored_glyph_read(glyph, (uint16_t)(row * stride + column / 8), chunk,
                                           (uint8_t)(part.height * ((part.width + 7) / 8)))) {
                return;
            }
            st7920i_blit(canvas, &part);
        }
    }
}
