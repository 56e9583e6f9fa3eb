#include "frame.h"

#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "../canvas/turn.h"
#include "../font/glyph_dots.h"

enum {
    FAR = 16383 /* well off any canvas, and near enough that a width fits in 16 bits */
};

int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t width = style->rotation & 1 ? box->height : box->width;
    return width > 0 ? width : 0;
}

int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t height = style->rotation & 1 ? box->width : box->height;
    return height > 0 ? height : 0;
}

static ST7920I_NOINLINE int32_t edge(int16_t start, int16_t length, uint8_t reversed)
{
    return (int32_t)start + (reversed && length > 0 ? length : 0);
}

void st7920i_frame_init(st7920i_frame *frame, const st7920_text_style *style,
                        const st7920_rect *box)
{
    ST7920I_STRUCT_POINTER(frame);
    frame->scale = st7920i_style_scale(style);
    frame->orientation = st7920i_orientation(style->rotation, false);
    frame->x = edge(box->x, box->width, frame->orientation & ST7920I_REVERSE_X);
    frame->y = edge(box->y, box->height, frame->orientation & ST7920I_REVERSE_Y);
}

static void move(st7920i_frame *frame, bool along_y, int32_t dots)
{
    const uint8_t reversed = along_y ? ST7920I_REVERSE_Y : ST7920I_REVERSE_X;
    if (frame->orientation & reversed) {
        dots = -dots;
    }
    int32_t *origin = along_y ? &frame->y : &frame->x;
    ST7920I_STRUCT_POINTER(origin);
    *origin += dots;
}

void st7920i_frame_move_right(st7920i_frame *frame, int32_t dots)
{
    move(frame, frame->orientation & ST7920I_SWAP, dots);
}

void st7920i_frame_move_down(st7920i_frame *frame, int32_t dots)
{
    move(frame, !(frame->orientation & ST7920I_SWAP), dots);
}

/* The coordinate on one axis of the canvas, for one on the axis of the text that runs along it. */
static ST7920I_NOINLINE int16_t project(const st7920i_frame *frame, bool onto_y, st7920i_length at)
{
    int32_t dots = at;
    if (frame->scale != 1) {
        dots *= frame->scale;
    }
    if (frame->orientation & (onto_y ? ST7920I_REVERSE_Y : ST7920I_REVERSE_X)) {
        dots = -dots;
    }
    dots += onto_y ? frame->y : frame->x;
    return (int16_t)(dots < -FAR ? -FAR : dots > FAR ? FAR : dots);
}

static ST7920I_NOINLINE void place_on_axis(const st7920i_frame *frame, bool is_down,
                                           st7920i_length extent, st7920_rect *placed)
{
    const bool onto_y = is_down != (frame->orientation & ST7920I_SWAP);
    const st7920i_length start = is_down ? frame->spot_y : frame->spot_x;
    const int16_t first = project(frame, onto_y, start);
    const int16_t second = project(frame, onto_y, start + extent);
    *(onto_y ? &placed->y : &placed->x) = first < second ? first : second;
    *(onto_y ? &placed->height : &placed->width) =
        (int16_t)(first < second ? second - first : first - second);
}

void st7920i_frame_place(const st7920i_frame *frame, st7920i_length width, st7920i_length height,
                         st7920_rect *placed)
{
    place_on_axis(frame, false, width, placed);
    place_on_axis(frame, true, height, placed);
}

/* Makes the frame map to the panel, where it mapped to the turned canvas. */
static void take_orientation(st7920i_frame *frame, const st7920_canvas *canvas)
{
    if (canvas->orientation & ST7920I_SWAP) {
        const int32_t x = frame->x;
        frame->x = frame->y;
        frame->y = x;
        const uint8_t both = ST7920I_REVERSE_X | ST7920I_REVERSE_Y;
        const uint8_t reversed = frame->orientation & both;
        if (reversed != 0 && reversed != both) {
            frame->orientation ^= both;
        }
    }
    if (canvas->orientation & ST7920I_REVERSE_X) {
        frame->x = canvas->last_x + 1 - frame->x;
    }
    if (canvas->orientation & ST7920I_REVERSE_Y) {
        frame->y = canvas->last_y + 1 - frame->y;
    }
    frame->orientation ^= canvas->orientation;
}

void st7920i_frame_enter(st7920i_frame *frame, const st7920_rect *clip)
{
    st7920_canvas *canvas = frame->canvas;
    frame->outer_clip = canvas->clip;
    frame->outer_orientation = canvas->orientation;
    if (clip != NULL && !st7920i_cut_rect(clip, canvas->clip, &canvas->clip)) {
        canvas->clip.left = 1; /* empty */
        canvas->clip.right = 0;
    }
    if (canvas->orientation != 0) {
        take_orientation(frame, canvas);
        if (canvas->clip.left <= canvas->clip.right) {
            st7920i_to_panel(canvas, &canvas->clip);
        }
        canvas->orientation = 0;
    }
}

void st7920i_frame_leave(st7920i_frame *frame)
{
    frame->canvas->clip = frame->outer_clip;
    frame->canvas->orientation = frame->outer_orientation;
}

void st7920i_fill_background(st7920_canvas *canvas, const st7920_rect *rect)
{
    const uint8_t ink = canvas->ink;
    if (ink != ST7920_INK_XOR) {
        canvas->ink = ink == ST7920_INK_SET ? ST7920_INK_CLEAR : ST7920_INK_SET;
        st7920i_solid_rect(canvas, rect->x, rect->y, rect->width, rect->height);
        canvas->ink = ink;
    }
}

bool st7920i_frame_shows(const st7920i_frame *frame, const st7920i_glyph *glyph)
{
    st7920_rect placed;
    st7920i_box seen;
    st7920i_frame_place(frame, glyph->image.width, glyph->image.height, &placed);
    return st7920i_cut_rect(&placed, frame->canvas->clip, &seen);
}

static void draw_run(st7920i_frame *frame, uint8_t column, uint8_t end)
{
    st7920_rect run;
    frame->spot_x += column;
    st7920i_frame_place(frame, (uint8_t)(end - column), 1, &run);
    frame->spot_x -= column;
    st7920i_solid_rect(frame->canvas, run.x, run.y, run.width, run.height);
}

/* Each run of dots in a row of the tile becomes a rectangle. */
static ST7920I_NOINLINE void draw_enlarged(st7920i_frame *frame, const st7920i_tile *tile)
{
    for (uint8_t row = 0; row < tile->height; row++) {
        uint8_t column = 0;
        for (uint8_t bits = tile->rows[row]; bits != 0;) {
            for (; bits < 0x80; bits = (uint8_t)(bits << 1)) {
                column++;
            }
            const uint8_t first = column;
            for (; bits >= 0x80; bits = (uint8_t)(bits << 1)) {
                column++;
            }
            draw_run(frame, first, column);
        }
        frame->spot_y++;
    }
    frame->spot_y -= tile->height;
}

/* Moves an unscaled image, which has been turned already, to the spot. */
static ST7920I_NOINLINE void move_image(const st7920i_frame *frame, st7920i_image *image)
{
    const bool swapped = frame->orientation & ST7920I_SWAP;
    image->x = project(frame, false, swapped ? frame->spot_y : frame->spot_x);
    image->y = project(frame, true, swapped ? frame->spot_x : frame->spot_y);
    if (frame->orientation & ST7920I_REVERSE_X) {
        image->x = (int16_t)(image->x - image->width);
    }
    if (frame->orientation & ST7920I_REVERSE_Y) {
        image->y = (int16_t)(image->y - image->height);
    }
}

static ST7920I_NOINLINE void draw_unscaled(st7920i_frame *frame, const st7920i_tile *tile)
{
    st7920i_image image;
    image.bits = st7920i_ram_address(tile->rows);
    image.stride = 1;
    image.width = tile->width;
    image.height = tile->height;
    image.opaque = false;
    move_image(frame, &image);
    st7920i_blit(frame->canvas, &image);
}

void st7920i_frame_draw_tile(st7920i_frame *frame, st7920i_tile *tile)
{
    if (frame->scale != 1) {
        draw_enlarged(frame, tile);
    } else {
        st7920i_tile_turn(tile, frame->orientation);
        draw_unscaled(frame, tile);
    }
}

bool st7920i_tiling_load(st7920i_tiling *tiling, const st7920i_glyph *glyph)
{
    if (tiling->across * ST7920I_TILE_SIZE >= glyph->image.width ||
        tiling->down * ST7920I_TILE_SIZE >= glyph->image.height) {
        return false;
    }
    st7920i_glyph_tile(glyph, tiling->across, tiling->down, &tiling->tile);
    return true;
}

void st7920i_tiling_step(st7920i_tiling *tiling, const st7920i_glyph *glyph, st7920i_frame *frame)
{
    if ((tiling->across + 1) * ST7920I_TILE_SIZE < glyph->image.width) {
        frame->spot_x += ST7920I_TILE_SIZE;
        tiling->across++;
    } else {
        frame->spot_x -= (uint8_t)(tiling->across * ST7920I_TILE_SIZE);
        frame->spot_y += ST7920I_TILE_SIZE;
        tiling->across = 0;
        tiling->down++;
    }
}

static ST7920I_NOINLINE void draw_by_tiles(st7920i_frame *frame, const st7920i_glyph *glyph)
{
    st7920i_tiling tiling;
    for (tiling.across = tiling.down = 0; st7920i_tiling_load(&tiling, glyph);
         st7920i_tiling_step(&tiling, glyph, frame)) {
        st7920i_frame_draw_tile(frame, &tiling.tile);
    }
}

void st7920i_frame_draw_glyph(st7920i_frame *frame, st7920i_glyph *glyph)
{
    if (frame->scale == 1 && frame->orientation == 0) {
        move_image(frame, &glyph->image);
        st7920i_glyph_draw(frame->canvas, glyph);
    } else if (st7920i_frame_shows(frame, glyph)) {
        draw_by_tiles(frame, glyph);
    }
}
