#include "scenario.h"

#include <string.h>

#include "st7920gfx/bitmap.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/text.h"
#include "update/line_marks.h"

const st7920_font *scenario_font(const scenario *s, const st7920_font *ideographs)
{
    /* Cells of two bytes a row and of one; entries; and glyphs of up to four bytes that overlap. */
    const st7920_font *const fonts[FONT_COUNT] = {ideographs, &st7920_font_6x10, &st7920_font_sans8,
                                                  &st7920_font_sans24_ascii};
    return fonts[s->font];
}

static void draw_bitmap(st7920_canvas *canvas, const scenario *s, const props *stage)
{
    const uint8_t *mask = s->in_table ? stage->mask : s->mask;
    const st7920_bitmap bitmap = {.bits = s->in_table ? stage->bits : s->bits,
                                  .location = s->in_table ? ST7920_IN_TABLE : ST7920_IN_RAM,
                                  .mask = s->masked ? mask : NULL,
                                  .width = s->width,
                                  .height = s->height,
                                  .stride = (uint16_t)s->stride,
                                  .order = s->lsb_first ? ST7920_LSB_FIRST : ST7920_MSB_FIRST};
    const st7920_background background = s->opaque ? ST7920_OPAQUE : ST7920_TRANSPARENT;
    const st7920_point at = s->points[0];
    if (s->shape == BITMAP) {
        st7920_canvas_draw_bitmap(canvas, at.x, at.y, &bitmap, background);
    } else if (s->shape == BITMAP_BITS) {
        st7920_canvas_draw_bitmap_bits(canvas, at.x, at.y, &bitmap, !s->opaque);
    } else {
        st7920_canvas_draw_bitmap_part(canvas, at.x, at.y, &bitmap, &s->part, background);
    }
}

static void draw_through_points(st7920_canvas *canvas, const scenario *s)
{
    const st7920_point *p = s->points;
    const st7920_stroke stroke = {(uint8_t)s->thickness, (uint8_t)s->dash, (uint8_t)s->gap};
    switch (s->shape) {
    case LINE:
        st7920_canvas_draw_line(canvas, p[0].x, p[0].y, p[1].x, p[1].y);
        break;
    case STROKE:
        st7920_canvas_stroke_line(canvas, p[0].x, p[0].y, p[1].x, p[1].y, &stroke);
        break;
    case POLYLINE:
        st7920_canvas_draw_polyline(canvas, p, (size_t)s->count);
        break;
    case POLYGON:
        st7920_canvas_draw_polygon(canvas, p, (size_t)s->count);
        break;
    case FILL_POLYGON:
        st7920_canvas_fill_polygon(canvas, p, (size_t)s->count);
        break;
    case TRIANGLE:
        st7920_canvas_draw_triangle(canvas, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
        break;
    default:
        st7920_canvas_fill_triangle(canvas, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
    }
}

static void draw(st7920_canvas *canvas, const scenario *s, const props *stage)
{
    const int16_t x = s->points[0].x;
    const int16_t y = s->points[0].y;
    const st7920_rect region = {x, y, s->width, s->height};
    switch (s->shape) {
    case PIXEL:
        st7920_canvas_draw_pixel(canvas, x, y);
        break;
    case HLINE:
        st7920_canvas_draw_hline(canvas, x, y, s->width);
        break;
    case VLINE:
        st7920_canvas_draw_vline(canvas, x, y, s->height);
        break;
    case RECT:
        st7920_canvas_draw_rect(canvas, x, y, s->width, s->height);
        break;
    case FILL_RECT:
        st7920_canvas_fill_rect(canvas, x, y, s->width, s->height);
        break;
    case ROUND_RECT:
        st7920_canvas_draw_round_rect(canvas, x, y, s->width, s->height, s->radius);
        break;
    case FILL_ROUND_RECT:
        st7920_canvas_fill_round_rect(canvas, x, y, s->width, s->height, s->radius);
        break;
    case CIRCLE:
        st7920_canvas_draw_circle(canvas, x, y, s->radius);
        break;
    case FILL_CIRCLE:
        st7920_canvas_fill_circle(canvas, x, y, s->radius);
        break;
    case ELLIPSE:
        st7920_canvas_draw_ellipse(canvas, x, y, s->width, s->height);
        break;
    case FILL_ELLIPSE:
        st7920_canvas_fill_ellipse(canvas, x, y, s->width, s->height);
        break;
    case ARC:
        st7920_canvas_draw_arc(canvas, x, y, s->radius, s->start, s->sweep);
        break;
    case SECTOR:
        st7920_canvas_fill_sector(canvas, x, y, s->radius, s->start, s->sweep);
        break;
    case BITMAP:
    case BITMAP_PART:
    case BITMAP_BITS:
        draw_bitmap(canvas, s, stage);
        break;
    case TEXT:
        st7920_canvas_draw_text(canvas, x, y, scenario_font(s, stage->ideographs), s->text);
        break;
    case MOVE:
        st7920_canvas_move_region(canvas, &region, s->part.x, s->part.y);
        break;
    default:
        draw_through_points(canvas, s);
    }
}

bool scenario_play(const scenario *s, const props *stage, uint16_t *memory, const uint16_t *noise,
                   outcome *result)
{
    /* Unsigned, as simavr 1.6 mis-skips the ADIW that avr-gcc uses to divide a signed int by 16. */
    const unsigned width = (unsigned)s->panel_width;
    const unsigned rows = (unsigned)(s->band_rows != 0 ? s->band_rows : s->panel_height);
    const st7920_canvas_config config = {.width = (uint16_t)s->panel_width,
                                         .height = (uint16_t)s->panel_height,
                                         .memory = memory,
                                         .memory_words = ST7920_CANVAS_WORDS(width, rows),
                                         .band_rows = (uint8_t)s->band_rows};
    st7920_canvas canvas;
    if (st7920_canvas_init(&canvas, &config) != ST7920_OK) {
        return false;
    }
    st7920_canvas_set_orientation(&canvas, (st7920_rotation)s->rotation, s->mirrored != 0);
    if (s->band_rows != 0 &&
        st7920_canvas_select_band(&canvas, (uint8_t)s->band_top) != ST7920_OK) {
        return false;
    }
    memcpy(memory, noise, (size_t)((width + 15) / 16 * rows) * 2);
    st7920i_clear_marks(&canvas);
    st7920_canvas_set_ink(&canvas, (st7920_ink)s->ink);
    st7920_canvas_set_pattern(&canvas, s->patterned ? s->pattern : NULL);
    st7920_canvas_set_clip(&canvas, s->clipped ? &s->clip : NULL);

    draw(&canvas, s, stage);

    result->probe = st7920_canvas_get_pixel(&canvas, s->points[0].x, s->points[0].y);
    for (uint8_t line = 0; line < st7920i_line_count(&canvas); line++) {
        result->marks[line] = st7920i_line_marks(&canvas, line);
    }
    return true;
}
