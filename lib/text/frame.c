#include "frame.h"

#include "../canvas/fill.h"

enum {
    FAR = 16383,       /* well off any canvas, and near enough that a width fits in 16 bits */
    LARGEST_SIDE = 256 /* of a canvas and of a glyph */
};

/* Whether the text's right or down, whichever runs along that axis, runs against it. */
static bool reverses_x(const st7920i_frame *frame)
{
    return frame->rotation == ST7920_ROTATION_90 || frame->rotation == ST7920_ROTATION_180;
}

static bool reverses_y(const st7920i_frame *frame)
{
    return frame->rotation >= ST7920_ROTATION_180;
}

void st7920i_frame_init(st7920i_frame *frame, const st7920_text_style *style,
                        const st7920_rect *box)
{
    frame->scale = st7920i_style_scale(style);
    frame->rotation = (uint8_t)style->rotation;
    frame->x = (int32_t)box->x + (reverses_x(frame) && box->width > 0 ? box->width : 0);
    frame->y = (int32_t)box->y + (reverses_y(frame) && box->height > 0 ? box->height : 0);
}

static void move(st7920i_frame *frame, bool along_x, int32_t dots)
{
    if (along_x) {
        frame->x += reverses_x(frame) ? -dots : dots;
    } else {
        frame->y += reverses_y(frame) ? -dots : dots;
    }
}

void st7920i_frame_move_right(st7920i_frame *frame, int32_t dots)
{
    move(frame, !st7920i_is_sideways(frame->rotation), dots);
}

void st7920i_frame_move_down(st7920i_frame *frame, int32_t dots)
{
    move(frame, st7920i_is_sideways(frame->rotation), dots);
}

/* The coordinate on one axis of the canvas for one on the axis of the text that runs along it. */
static int16_t project(const st7920i_frame *frame, bool onto_x, st7920i_length distance)
{
    const bool reversed = onto_x ? reverses_x(frame) : reverses_y(frame);
    int32_t dots = reversed ? -distance : distance;
    if (frame->scale != 1) {
        dots *= frame->scale;
    }
    dots += onto_x ? frame->x : frame->y;
    return (int16_t)(dots < -FAR ? -FAR : dots > FAR ? FAR : dots);
}

static void place_edges(int16_t one, int16_t other, int16_t *start, int16_t *size)
{
    *start = one < other ? one : other;
    *size = (int16_t)(one < other ? other - one : one - other);
}

void st7920i_frame_place(const st7920i_frame *frame, const st7920i_area *area, st7920_rect *placed)
{
    const bool upright = !st7920i_is_sideways(frame->rotation);
    place_edges(project(frame, upright, area->x), project(frame, upright, area->x + area->width),
                upright ? &placed->x : &placed->y, upright ? &placed->width : &placed->height);
    place_edges(project(frame, !upright, area->y), project(frame, !upright, area->y + area->height),
                upright ? &placed->y : &placed->x, upright ? &placed->height : &placed->width);
}

/* Cuts a span of the clip down to its part in another. */
static void intersect(int16_t *start, int16_t *size, int16_t other_start, int16_t other_size)
{
    const int32_t other_end = (int32_t)other_start + other_size;
    const int16_t end = (int16_t)(other_end < 0                ? 0
                                  : other_end < *start + *size ? other_end
                                                               : *start + *size);
    if (other_start > *start) {
        *start = other_start;
    }
    *size = (int16_t)(end - *start);
}

static st7920_rect within_clip(const st7920_canvas *canvas, const st7920_rect *rect)
{
    st7920_rect part = st7920_canvas_get_clip(canvas);
    intersect(&part.x, &part.width, rect->x, rect->width);
    intersect(&part.y, &part.height, rect->y, rect->height);
    return part;
}

void st7920i_narrow_clip(st7920_canvas *canvas, const st7920_rect *rect)
{
    const st7920_rect part = within_clip(canvas, rect);
    st7920_canvas_set_clip(canvas, &part);
}

bool st7920i_frame_shows(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                         const st7920i_glyph *glyph)
{
    const st7920i_area area = {x, y, glyph->image.width, glyph->image.height};
    st7920_rect placed;
    st7920i_frame_place(frame, &area, &placed);
    const st7920_rect part = within_clip(frame->canvas, &placed);
    return part.width > 0 && part.height > 0;
}

void st7920i_fill_background(st7920_canvas *canvas, const st7920_rect *rect)
{
    const st7920_ink ink = st7920_canvas_get_ink(canvas);
    if (ink != ST7920_INK_XOR) {
        st7920_canvas_set_ink(canvas, ink == ST7920_INK_SET ? ST7920_INK_CLEAR : ST7920_INK_SET);
        st7920i_solid_rect(canvas, rect->x, rect->y, rect->width, rect->height);
        st7920_canvas_set_ink(canvas, ink);
    }
}

/* Each run of dots in a row of the tile becomes a rectangle. */
static void draw_enlarged(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                          const st7920i_tile *tile)
{
    for (uint8_t row = 0; row < tile->height; row++) {
        st7920i_area run = {x, y + row, 0, 1};
        for (uint8_t bits = tile->rows[row]; bits != 0; run.x += run.width) {
            for (; bits < 0x80; bits = (uint8_t)(bits << 1)) {
                run.x++;
            }
            for (run.width = 0; bits >= 0x80; bits = (uint8_t)(bits << 1)) {
                run.width++;
            }
            st7920_rect placed;
            st7920i_frame_place(frame, &run, &placed);
            st7920i_solid_rect(frame->canvas, placed.x, placed.y, placed.width, placed.height);
        }
    }
}

void st7920i_frame_draw_tile(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                             st7920i_tile *tile)
{
    if (frame->scale != 1) {
        draw_enlarged(frame, x, y, tile);
        return;
    }
    const st7920i_area area = {x, y, tile->width, tile->height};
    st7920_rect placed;
    st7920i_frame_place(frame, &area, &placed);
    st7920i_tile_turn(tile, st7920i_orientation((st7920_rotation)frame->rotation, false));
    st7920i_tile_draw(frame->canvas, placed.x, placed.y, tile, false);
}

static ST7920I_NOINLINE void draw_by_tiles(const st7920i_frame *frame, st7920i_length x,
                                           st7920i_length y, const st7920i_glyph *glyph)
{
    for (unsigned row = 0; row < glyph->image.height; row += ST7920I_TILE_SIZE) {
        for (unsigned column = 0; column < glyph->image.width; column += ST7920I_TILE_SIZE) {
            st7920i_tile tile;
            st7920i_glyph_tile(glyph, (uint8_t)column, (uint8_t)row, &tile);
            st7920i_frame_draw_tile(frame, x + (int16_t)column, y + (int16_t)row, &tile);
        }
    }
}

void st7920i_frame_draw_glyph(const st7920i_frame *frame, st7920i_length x, st7920i_length y,
                              st7920i_glyph *glyph)
{
    if (frame->scale != 1 || frame->rotation != ST7920_ROTATION_0) {
        if (st7920i_frame_shows(frame, x, y, glyph)) {
            draw_by_tiles(frame, x, y, glyph);
        }
        return;
    }
    const int32_t left = frame->x + x;
    const int32_t top = frame->y + y;
    if (left > -LARGEST_SIDE && left < LARGEST_SIDE && top > -LARGEST_SIDE && top < LARGEST_SIDE) {
        glyph->image.x = (int16_t)left;
        glyph->image.y = (int16_t)top;
        st7920i_glyph_draw(frame->canvas, glyph);
    }
}
