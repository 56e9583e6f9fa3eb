#include "turn.h"

#include "clip.h"
#include "fill.h"
#include "marks.h"
#include "strips.h"

static void swap_axes(const st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->orientation & ST7920I_SWAP) {
        const st7920i_box swapped = {box->top, box->left, box->bottom, box->right};
        *box = swapped;
    }
}

static void reverse_axes(const st7920_canvas *canvas, st7920i_box *box)
{
    if (canvas->orientation & ST7920I_REVERSE_X) {
        const uint8_t left = box->left;
        box->left = (uint8_t)(canvas->last_x - box->right);
        box->right = (uint8_t)(canvas->last_x - left);
    }
    if (canvas->orientation & ST7920I_REVERSE_Y) {
        const uint8_t top = box->top;
        box->top = (uint8_t)(canvas->last_y - box->bottom);
        box->bottom = (uint8_t)(canvas->last_y - top);
    }
}

void st7920i_to_panel(const st7920_canvas *canvas, st7920i_box *box)
{
    swap_axes(canvas, box);
    reverse_axes(canvas, box);
}

static void from_panel(const st7920_canvas *canvas, st7920i_box *box)
{
    reverse_axes(canvas, box);
    swap_axes(canvas, box);
}

static void turned_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right)
{
    st7920i_box box = {(uint8_t)left, (uint8_t)y, (uint8_t)right, (uint8_t)y};
    st7920i_to_panel(canvas, &box);
    st7920i_panel_box(canvas, &box);
}

static void turned_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom)
{
    st7920i_box box = {(uint8_t)x, (uint8_t)top, (uint8_t)x, (uint8_t)bottom};
    st7920i_to_panel(canvas, &box);
    st7920i_panel_box(canvas, &box);
}

/* Draws, but does not mark, the part of an image that fills `box`, which is at most a tile. */
ST7920I_INLINE void draw_tile(const st7920_canvas *canvas, const st7920i_image *image,
                              st7920i_address row, st7920i_box *box)
{
    st7920i_tile tile;
    tile.width = (uint8_t)(box->right + 1 - box->left);
    tile.height = (uint8_t)(box->bottom + 1 - box->top);
    st7920i_tile_read(&tile, row, image->stride, (uint8_t)(box->left - image->x), false);
    st7920i_tile_turn(&tile, canvas->orientation);
    st7920i_to_panel(canvas, box);
    const st7920i_image turned = {.bits = st7920i_ram_address(tile.rows),
                                  .x = box->left,
                                  .y = box->top,
                                  .stride = 1,
                                  .width = tile.width,
                                  .height = tile.height,
                                  .opaque = image->opaque};
    st7920i_strip_for(canvas, &turned)(canvas, &turned, st7920i_leftmost(tile.width));
}

ST7920I_INLINE uint8_t end_of_tile(uint8_t first, uint8_t last)
{
    return (uint8_t)(last - first) < ST7920I_TILE_SIZE ? last
                                                       : (uint8_t)(first + ST7920I_TILE_SIZE - 1);
}

static void turned_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    st7920i_box seen;
    if (!st7920i_cut_image(canvas, image, &seen)) {
        return;
    }
    for (uint8_t top = seen.top;; top = (uint8_t)(top + ST7920I_TILE_SIZE)) {
        const uint8_t bottom = end_of_tile(top, seen.bottom);
        const st7920i_address row =
            image->bits + (st7920i_offset)(uint8_t)(top - image->y) * image->stride;
        for (uint8_t left = seen.left;; left = (uint8_t)(left + ST7920I_TILE_SIZE)) {
            const uint8_t right = end_of_tile(left, seen.right);
            st7920i_box box = {left, top, right, bottom};
            draw_tile(canvas, image, row, &box);
            if (right == seen.right) {
                break;
            }
        }
        if (bottom == seen.bottom) {
            break;
        }
    }
    st7920i_to_panel(canvas, &seen);
    st7920i_mark_box(canvas, &seen);
}

static void turn_walk(const st7920_canvas *canvas, st7920i_walk *walk)
{
    const uint8_t orientation = canvas->orientation;
    bool leftward = (orientation & ST7920I_SWAP) != 0 && walk->upward;
    bool upward = (orientation & ST7920I_SWAP) == 0 && walk->upward;
    leftward ^= (orientation & ST7920I_REVERSE_X) != 0;
    upward ^= (orientation & ST7920I_REVERSE_Y) != 0;
    if (leftward) {
        /* Walks only go right, so this one starts from its other end. */
        st7920i_walk_skip(walk, walk->steps);
        walk->slack = (uint16_t)(walk->major - 1 - walk->slack);
        upward = !upward;
    }
    st7920i_box dot = {(uint8_t)walk->x, (uint8_t)walk->y, (uint8_t)walk->x, (uint8_t)walk->y};
    st7920i_to_panel(canvas, &dot);
    walk->x = dot.left;
    walk->y = dot.top;
    walk->upward = upward;
    walk->steep ^= (orientation & ST7920I_SWAP) != 0;
}

static void turn_pattern(const st7920_canvas *canvas, st7920i_tile *pattern)
{
    pattern->width = pattern->height = ST7920I_TILE_SIZE;
    st7920i_tile_turn(pattern, canvas->orientation);
    if (canvas->orientation & ST7920I_REVERSE_X) {
        /* It is now anchored at the right edge, which need not end a byte. */
        const uint8_t spare = (uint8_t)(7 - canvas->last_x % 8);
        for (uint8_t y = 0; y < pattern->height; y++) {
            const uint8_t bits = pattern->rows[y];
            pattern->rows[y] = (uint8_t)(bits << spare | bits >> (8 - spare));
        }
    }
}

void st7920_canvas_set_orientation(st7920_canvas *canvas, st7920_rotation rotation, bool mirrored)
{
    static const struct st7920i_turner turner = {from_panel,  turned_span, turned_column,
                                                 turned_blit, turn_walk,   turn_pattern};
    canvas->turner = &turner;
    canvas->orientation = st7920i_orientation(rotation, mirrored);
    st7920_canvas_set_clip(canvas, NULL);
}
