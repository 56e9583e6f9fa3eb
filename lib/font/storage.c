#include "storage.h"

#include "../canvas/clip.h"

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

st7920_status st7920i_storage_read(st7920_font_file *file, uint32_t at, uint8_t *bytes,
                                   uint8_t count)
{
    ST7920I_STRUCT_POINTER(file);
    st7920_status status = ST7920_ERROR_FORMAT;
    if (st7920i_storage_holds(file, at, count)) {
        status = file->storage.read(file->storage.context, file->storage.offset + at, bytes, count);
    }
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
    const st7920_rect rect = {image->x, image->y, image->width, image->height};
    st7920i_box seen;
    return st7920i_cut_rect(&rect, canvas->clip, &seen);
}

/* As many whole rows of a glyph as fit, or a part of one row. */
typedef struct chunk {
    st7920i_image image;
    uint8_t column, row;
    uint8_t bytes[CHUNK_SIZE];
} chunk;

/* Reads the chunk at its column and row, and moves those on. */
static ST7920I_NOINLINE bool read_chunk(const st7920i_glyph *glyph, chunk *part)
{
    const st7920i_image *whole = &glyph->image;
    const uint8_t stride = (uint8_t)whole->stride;
    const uint8_t rows = (uint8_t)(stride < CHUNK_SIZE ? CHUNK_SIZE / stride : 1);
    const uint8_t rows_left = (uint8_t)(whole->height - part->row);
    const uint8_t columns_left = (uint8_t)(whole->width - part->column);
    const uint16_t at = (uint16_t)(part->row * stride + part->column / 8);
    st7920i_image *image = &part->image;
    *image = *whole;
    image->bits = st7920i_ram_address(part->bytes);
    image->x = (int16_t)(image->x + part->column);
    image->y = (int16_t)(image->y + part->row);
    image->height = rows_left < rows ? rows_left : rows;
    if (columns_left > 8 * CHUNK_SIZE) {
        image->width = part->column = 8 * CHUNK_SIZE;
    } else {
        image->width = columns_left;
        part->column = 0;
        part->row = (uint8_t)(part->row + image->height);
    }
    return st7920i_stored_glyph_read(glyph, at, part->bytes,
                                     (uint8_t)(image->height * ((image->width + 7) / 8)));
}

void st7920i_stored_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph)
{
    if (!is_in_clip(canvas, &glyph->image)) {
        return;
    }
    chunk part;
    for (part.column = part.row = 0; part.row < glyph->image.height && read_chunk(glyph, &part);) {
        st7920i_blit(canvas, &part.image);
    }
}
