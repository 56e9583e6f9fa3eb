#include "turn.h"

#include "clip.h"
#include "fill.h"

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

/* Draws the tile that fills `box`, which is inside the clip, on an upright view of the canvas. */
static void turned_tile(st7920_canvas *canvas, st7920i_tile *tile, st7920i_box box, bool opaque)
{
    const uint8_t orientation = canvas->orientation;
    const st7920i_box clip = canvas->clip;
    st7920i_tile_turn(tile, orientation);
    st7920i_to_panel(canvas, &box);
    canvas->orientation = 0;
    canvas->clip = box;
    st7920i_tile_draw(canvas, box.left, box.top, tile, opaque);
    canvas->orientation = orientation;
    canvas->clip = clip;
}

static void turned_blit(st7920_canvas *canvas, const st7920i_image *image)
{
    const st7920_rect rect = {image->x, image->y, image->width, image->height};
    st7920i_box seen;
    if (!st7920i_cut_rect(&rect, canvas->clip, &seen)) {
        return;
    }
    for (int y = seen.top; y <= seen.bottom; y += ST7920I_TILE_SIZE) {
        const st7920i_address row = image->bits + (st7920i_offset)(y - image->y) * image->stride;
        for (int x = seen.left; x <= seen.right; x += ST7920I_TILE_SIZE) {
            st7920i_tile tile;
            tile.width = st7920i_tile_extent(seen.right + 1 - x);
            tile.height = st7920i_tile_extent(seen.bottom + 1 - y);
            st7920i_tile_read(&tile, row, image->stride, (uint16_t)(x - image->x), false);
            const st7920i_box box = {(uint8_t)x, (uint8_t)y, (uint8_t)(x + tile.width - 1),
                                     (uint8_t)(y + tile.height - 1)};
            turned_tile(canvas, &tile, box, image->opaque);
        }
    }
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

void st7920_canvas_set_orientation(st7920_canvas *canvas, st7920_rotation rotation, bool mirrored)
{
    static const struct st7920i_turner turner = {from_panel, turned_span, turned_column,
                                                 turned_blit, turn_walk};
    canvas->turner = &turner;
    canvas->orientation = st7920i_orientation(rotation, mirrored);
    st7920_canvas_set_clip(canvas, NULL);
}
