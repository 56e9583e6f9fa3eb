#include "st7920gfx/bitmap.h"

#include "../canvas/blit.h"
#include "../canvas/clip.h"
#include "../canvas/tile.h"

enum {
    /* An image's size is a byte, so a bitmap goes in pieces: the most whole bytes that fit. */
    PIECE_SIZE = 248
};

/* The visible part of a bitmap. */
typedef struct view {
    const st7920_bitmap *bitmap;
    st7920i_box box; /* on the canvas */
    uint16_t x, y;   /* the dot of the bitmap at its top left corner */
    uint16_t stride;
    bool opaque;
} view;

ST7920I_INLINE uint16_t stride_of(const st7920_bitmap *bitmap)
{
    return bitmap->stride != 0 ? bitmap->stride : (uint16_t)(((uint16_t)bitmap->width + 7U) / 8);
}

static st7920i_address row_address(const view *v, const uint8_t *picture, int y)
{
    return st7920i_address_in(v->bitmap->location, picture) +
           (st7920i_offset)(v->y + (unsigned)(y - v->box.top)) * v->stride;
}

static uint8_t piece_extent(int dots)
{
    return (uint8_t)(dots < PIECE_SIZE ? dots : PIECE_SIZE);
}

/* The kernel reads these bits where they lie. It starts on a byte, and the clip hides the rest. */
ST7920I_NOINLINE static void draw_in_place(st7920_canvas *canvas, const view *v)
{
    const st7920i_box clip = canvas->clip;
    st7920i_image image;
    image.stride = v->stride;
    image.opaque = v->opaque;
    canvas->clip = v->box;
    for (image.y = v->box.top; image.y <= v->box.bottom; image.y += PIECE_SIZE) {
        image.height = piece_extent(v->box.bottom + 1 - image.y);
        image.bits = row_address(v, v->bitmap->bits, image.y) + v->x / 8;
        image.x = (int16_t)(v->box.left - (uint8_t)(v->x % 8));
        for (;; image.x += PIECE_SIZE, image.bits += PIECE_SIZE / 8) {
            image.width = piece_extent(v->box.right + 1 - image.x);
            st7920i_blit(canvas, &image);
            if (image.x + PIECE_SIZE > v->box.right) {
                break;
            }
        }
    }
    canvas->clip = clip;
}

static void read_tile(const view *v, const uint8_t *picture, int x, int y, st7920i_tile *tile)
{
    tile->width = st7920i_tile_extent(v->box.right + 1 - x);
    tile->height = st7920i_tile_extent(v->box.bottom + 1 - y);
    st7920i_tile_read(tile, row_address(v, picture, y), v->stride,
                      (uint16_t)(v->x + (unsigned)(x - v->box.left)),
                      v->bitmap->order == ST7920_LSB_FIRST);
}

/* Under a mask the 1 bits and the 0 bits are two transparent passes, the second in the other ink.
 */
ST7920I_NOINLINE static void prepare_tile(const view *v, int x, int y, bool zeros,
                                          st7920i_tile *tile)
{
    read_tile(v, v->bitmap->bits, x, y, tile);
    if (v->bitmap->mask != NULL) {
        st7920i_tile mask;
        read_tile(v, v->bitmap->mask, x, y, &mask);
        for (uint8_t row = 0; row < tile->height; row++) {
            tile->rows[row] =
                (uint8_t)(mask.rows[row] & (zeros ? ~tile->rows[row] : tile->rows[row]));
        }
    }
}

ST7920I_NOINLINE static void draw_in_tiles(st7920_canvas *canvas, const view *v, bool zeros)
{
    for (int16_t y = v->box.top; y <= v->box.bottom; y += ST7920I_TILE_SIZE) {
        for (int16_t x = v->box.left; x <= v->box.right; x += ST7920I_TILE_SIZE) {
            st7920i_tile tile;
            prepare_tile(v, x, y, zeros, &tile);
            st7920i_tile_draw(canvas, x, y, &tile, v->opaque && v->bitmap->mask == NULL);
        }
    }
}

/* One axis of a view: `length` dots of the sheet from `from`, put at `at`. */
static bool cut_axis(int16_t at, int16_t from, int16_t length, int16_t sheet_size,
                     st7920i_range *range, uint16_t *first_source)
{
    const int32_t origin = (int32_t)at - from; /* where the sheet's dot 0 lands */
    int32_t first = from < 0 ? origin : at;
    int32_t end = (int32_t)from + length;
    end = origin + (end < sheet_size ? end : sheet_size);
    if (first < (int32_t)range->first) {
        first = (int32_t)range->first;
    }
    if (end <= (int32_t)range->last) {
        range->last = (st7920i_small)(end - 1);
    }
    range->first = (st7920i_small)first;
    *first_source = (uint16_t)(first - origin);
    return first < end && first <= (int32_t)range->last;
}

ST7920I_NOINLINE static bool find_view(const st7920_canvas *canvas, int16_t x, int16_t y,
                                       const st7920_rect *part, view *v)
{
    st7920i_range across = {canvas->clip.left, canvas->clip.right};
    st7920i_range down = {canvas->clip.top, canvas->clip.bottom};
    if (!cut_axis(x, part->x, part->width, v->bitmap->width, &across, &v->x) ||
        !cut_axis(y, part->y, part->height, v->bitmap->height, &down, &v->y)) {
        return false;
    }
    v->box.left = (uint8_t)across.first;
    v->box.right = (uint8_t)across.last;
    v->box.top = (uint8_t)down.first;
    v->box.bottom = (uint8_t)down.last;
    return true;
}

void st7920_canvas_draw_bitmap_part(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *sheet, const st7920_rect *part,
                                    st7920_background background)
{
    const uint8_t ink = canvas->ink;
    view v;
    v.bitmap = sheet;
    v.stride = stride_of(sheet);
    v.opaque = background == ST7920_OPAQUE && ink != ST7920_INK_XOR;
    if (!find_view(canvas, x, y, part, &v)) {
        return;
    }
    if (sheet->mask == NULL && sheet->order == ST7920_MSB_FIRST) {
        draw_in_place(canvas, &v);
        return;
    }
    draw_in_tiles(canvas, &v, false);
    if (sheet->mask != NULL && v.opaque) {
        canvas->ink = ink == ST7920_INK_SET ? ST7920_INK_CLEAR : ST7920_INK_SET;
        draw_in_tiles(canvas, &v, true);
        canvas->ink = ink;
    }
}

void st7920_canvas_draw_bitmap(st7920_canvas *canvas, int16_t x, int16_t y,
                               const st7920_bitmap *bitmap, st7920_background background)
{
    if (bitmap->mask == NULL && bitmap->order == ST7920_MSB_FIRST &&
        (uint16_t)(bitmap->width | bitmap->height) <= UINT8_MAX) {
        const st7920i_image image = {st7920i_address_in(bitmap->location, bitmap->bits),
                                     x,
                                     y,
                                     stride_of(bitmap),
                                     (uint8_t)bitmap->width,
                                     (uint8_t)bitmap->height,
                                     background == ST7920_OPAQUE};
        st7920i_blit(canvas, &image);
    } else {
        const st7920_rect whole = {0, 0, bitmap->width, bitmap->height};
        st7920_canvas_draw_bitmap_part(canvas, x, y, bitmap, &whole, background);
    }
}
