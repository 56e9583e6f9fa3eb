#include "st7920gfx/layout.h"

#include "paint.h"

typedef struct layout {
    st7920i_flow flow;
    st7920i_frame frame;
} layout;

/* Text at a point is laid out as in a box of no size. */
static void begin(layout *job, const st7920_text_style *style, const st7920_rect *box)
{
    job->flow.pen.style = style;
    job->flow.measuring = false;
    job->flow.box_width = 0;
    job->flow.box_height = 0;
    job->flow.end_line = st7920i_end_line_at_newline;
    st7920i_frame_init(&job->frame, style, box);
}

static ST7920I_NOINLINE void begin_at(layout *job, const st7920_text_style *style, int16_t x,
                                      int16_t y)
{
    const st7920_rect point = {x, y, 0, 0};
    begin(job, style, &point);
    if (style->valign == ST7920_VALIGN_BASELINE) {
        st7920i_frame_move_down(&job->frame, -(int32_t)style->font->ascent * job->frame.scale);
    }
}

static void begin_in(layout *job, const st7920_text_style *style, const st7920_rect *box)
{
    begin(job, style, box);
    const int16_t width = st7920i_width_for(style, box);
    job->flow.box_width = (int16_t)(width / job->frame.scale);
    job->flow.box_height = (int16_t)(st7920i_height_for(style, box) / job->frame.scale);
    job->flow.end_line = st7920i_end_line_by_wrapping;
    st7920i_frame_move_right(&job->frame,
                             st7920i_share_before(style->align, width % job->frame.scale));
}

static bool aligns_by_height(const st7920_text_style *style)
{
    return style->valign == ST7920_VALIGN_MIDDLE || style->valign == ST7920_VALIGN_BOTTOM;
}

/* Walks all lines, aligns them within a height on the canvas, and gives their rectangle. */
static ST7920I_NOINLINE void measure(layout *job, int16_t room, st7920_rect *bounds)
{
    st7920i_flow *flow = &job->flow;
    const st7920_text_style *style = flow->pen.style;
    st7920i_area block = {0, 0, 0, 0};
    flow->measuring = true;
    st7920i_flow_first_line(flow);
    do {
        if (flow->width > block.width) {
            block.width = flow->width;
        }
    } while (st7920i_flow_next_line(flow));
    flow->measuring = false;
    block.x = st7920i_share_before(style->align, flow->box_width - block.width);
    block.height = flow->top + st7920i_line_height(style);

    if (aligns_by_height(style)) {
        const int32_t spare = room - (int32_t)block.height * job->frame.scale;
        st7920i_frame_move_down(&job->frame,
                                style->valign == ST7920_VALIGN_MIDDLE ? spare / 2 : spare);
    }
    st7920i_frame_place(&job->frame, &block, bounds);
}

/* Kept out of its callers, so that the rectangle is off the stack before they draw. */
static ST7920I_NOINLINE void prepare(layout *job, const st7920_rect *box)
{
    const st7920_text_style *style = job->flow.pen.style;
    const bool opaque = style->background == ST7920_OPAQUE;
    st7920_rect bounds;
    if (aligns_by_height(style) || (opaque && box == NULL)) {
        measure(job, box != NULL ? st7920i_height_for(style, box) : 0, &bounds);
    }
    if (opaque) {
        st7920i_fill_background(job->frame.canvas, box != NULL ? box : &bounds);
    }
}

void st7920_canvas_draw_styled_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_text_style *style, const char *text, size_t length)
{
    layout job;
    job.frame.canvas = canvas;
    job.flow.text = text;
    job.flow.length = length;
    begin_at(&job, style, x, y);
    prepare(&job, NULL);
    st7920i_paint(&job.flow, &job.frame);
}

st7920_rect st7920_text_measure(const st7920_text_style *style, const char *text, size_t length)
{
    layout job;
    job.flow.text = text;
    job.flow.length = length;
    begin_at(&job, style, 0, 0);
    st7920_rect bounds;
    measure(&job, 0, &bounds);
    return bounds;
}

size_t st7920_canvas_draw_text_box(st7920_canvas *canvas, const st7920_rect *box,
                                   const st7920_text_style *style, const char *text, size_t length)
{
    layout job;
    job.frame.canvas = canvas;
    job.flow.text = text;
    job.flow.length = length;
    begin_in(&job, style, box);
    const struct st7920i_box clip = canvas->clip;
    st7920i_narrow_clip(canvas, box);
    prepare(&job, box);
    st7920i_paint(&job.flow, &job.frame);
    canvas->clip = clip;
    return job.flow.next;
}

size_t st7920_text_measure_box(const st7920_text_style *style, const st7920_rect *box,
                               const char *text, size_t length, st7920_rect *bounds)
{
    layout job;
    job.flow.text = text;
    job.flow.length = length;
    begin_in(&job, style, box);
    st7920_rect unwanted;
    measure(&job, st7920i_height_for(style, box), bounds != NULL ? bounds : &unwanted);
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
