#include "st7920gfx/layout.h"

#include "paint.h"

/* Text at a point is laid out as in a box of no size. */
static void begin(st7920i_layout *job, const st7920_text_style *style, const st7920_rect *box)
{
    ST7920I_STRUCT_POINTER(job);
    job->flow.pen.style = style;
    job->flow.measuring = false;
    job->flow.box_width = 0;
    job->flow.box_height = 0;
    job->flow.end_line = st7920i_end_line_at_newline;
    st7920i_frame_init(&job->frame, style, box);
}

static ST7920I_NOINLINE void begin_at(st7920i_layout *job, const st7920_text_style *style,
                                      int16_t x, int16_t y)
{
    ST7920I_STRUCT_POINTER(job);
    const st7920_rect point = {x, y, 0, 0};
    begin(job, style, &point);
    if (style->valign == ST7920_VALIGN_BASELINE) {
        st7920i_frame_move_down(&job->frame,
                                -(int32_t)((unsigned)style->font->ascent * job->frame.scale));
    }
}

static void begin_in(st7920i_layout *job, const st7920_text_style *style, const st7920_rect *box)
{
    begin(job, style, box);
    const unsigned width = (unsigned)st7920i_width_for(style, box);
    const unsigned height = (unsigned)st7920i_height_for(style, box);
    job->flow.box_width = (int16_t)(width / job->frame.scale);
    job->flow.box_height = (int16_t)(height / job->frame.scale);
    job->flow.end_line = st7920i_end_line_by_wrapping;
    st7920i_frame_move_right(
        &job->frame, st7920i_share_before(style->align, (uint8_t)(width % job->frame.scale)));
}

static bool aligns_by_height(const st7920_text_style *style)
{
    return style->valign == ST7920_VALIGN_MIDDLE || style->valign == ST7920_VALIGN_BOTTOM;
}

/* Leaves the flow on its last line, but with the width of the widest. */
static ST7920I_NOINLINE void measure(st7920i_flow *flow)
{
    st7920i_length width = 0;
    flow->measuring = true;
    st7920i_flow_first_line(flow);
    do {
        if (flow->width > width) {
            width = flow->width;
        }
    } while (st7920i_flow_next_line(flow));
    flow->measuring = false;
    flow->width = width;
}

/* For `dots / 2`, avr-gcc would link a whole division. */
static int32_t half(int32_t dots)
{
    return dots < 0 ? -(int32_t)((uint32_t)-dots / 2) : (int32_t)((uint32_t)dots / 2);
}

/* Aligns the measured lines within a height on the canvas, and gives their rectangle. */
static ST7920I_NOINLINE void place_lines(st7920i_layout *job, int16_t room, st7920_rect *bounds)
{
    const st7920i_flow *flow = &job->flow;
    const st7920_text_style *style = flow->pen.style;
    const st7920i_length height = flow->top + st7920i_line_height(style);
    if (aligns_by_height(style)) {
        const int32_t spare = room - (int32_t)height * job->frame.scale;
        st7920i_frame_move_down(&job->frame,
                                style->valign == ST7920_VALIGN_MIDDLE ? half(spare) : spare);
    }
    job->frame.spot_x = st7920i_share_before(style->align, flow->box_width - flow->width);
    job->frame.spot_y = 0;
    st7920i_frame_place(&job->frame, flow->width, height, bounds);
}

static bool needs_measuring(const st7920_text_style *style, const st7920_rect *box)
{
    return aligns_by_height(style) || (style->background == ST7920_OPAQUE && box == NULL);
}

/* Aligns the text by its height, fills its background and enters the frame. */
static ST7920I_NOINLINE void place_and_enter(st7920i_layout *job, const st7920_rect *box)
{
    const st7920_text_style *style = job->flow.pen.style;
    st7920_rect bounds;
    if (needs_measuring(style, box)) {
        place_lines(job, box != NULL ? st7920i_height_for(style, box) : 0, &bounds);
    }
    if (style->background == ST7920_OPAQUE) {
        st7920i_fill_background(job->frame.canvas, box != NULL ? box : &bounds);
    }
    st7920i_frame_enter(&job->frame, box);
}

/* Each step returns before the next begins, which keeps the stack shallow. */
static ST7920I_NOINLINE void draw(st7920i_layout *job, const st7920_rect *box)
{
    if (needs_measuring(job->flow.pen.style, box)) {
        measure(&job->flow);
    }
    place_and_enter(job, box);
    st7920i_paint(job);
}

static ST7920I_NOINLINE void draw_in(st7920i_layout *job, const st7920_text_style *style,
                                     const st7920_rect *box)
{
    begin_in(job, style, box);
    draw(job, box);
}

void st7920_canvas_draw_styled_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout job;
    job.flow.text = text;
    job.flow.length = length;
    job.frame.canvas = canvas;
    begin_at(&job, style, x, y);
    draw(&job, NULL);
}

st7920_rect st7920_text_measure(const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout job;
    job.flow.text = text;
    job.flow.length = length;
    begin_at(&job, style, 0, 0);
    st7920_rect bounds;
    measure(&job.flow);
    place_lines(&job, 0, &bounds);
    return bounds;
}

size_t st7920_canvas_draw_text_box(st7920_canvas *canvas, const st7920_rect *box,
                                   const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout job;
    job.flow.text = text;
    job.flow.length = length;
    job.frame.canvas = canvas;
    draw_in(&job, style, box);
    return job.flow.next;
}

size_t st7920_text_measure_box(const st7920_text_style *style, const st7920_rect *box,
                               const char *text, size_t length, st7920_rect *bounds)
{
    st7920i_layout job;
    job.flow.text = text;
    job.flow.length = length;
    begin_in(&job, style, box);
    st7920_rect unwanted;
    measure(&job.flow);
    place_lines(&job, st7920i_height_for(style, box), bounds != NULL ? bounds : &unwanted);
    return job.flow.next;
}

bool st7920_text_is_covered(const st7920_text_style *style, const char *text, size_t length,
                            size_t *offset)
{
    st7920i_flow flow = {.pen = {.style = style}, .text = text, .length = length};
    for (;;) {
        const size_t start = flow.at;
        const uint32_t code = st7920i_flow_read(&flow);
        if (code == 0) {
            return true;
        }
        st7920i_pen_advance(&flow.pen, code);
        if (code != '\n' && flow.pen.glyph.font == NULL && flow.pen.glyph.image.width != 0) {
            if (offset != NULL) {
                *offset = start;
            }
            return false;
        }
    }
}
