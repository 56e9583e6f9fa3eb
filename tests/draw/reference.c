#include "reference.h"

#include <math.h>
#include <stdlib.h>

#include "charset/utf8.h"
#include "font/glyph.h"

bool reference_in_rect(st7920_rect rect, int64_t x, int64_t y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* The dot of a line in the column or row of (x, y): the nearest to the true line, with a tie
 * going toward the lower end. False if the line does not reach that far. */
static bool line_dot(st7920_point a, st7920_point b, int64_t *x, int64_t *y)
{
    if (a.y > b.y) {
        const st7920_point upper = b;
        b = a;
        a = upper;
    }
    const int64_t across = abs(b.x - a.x);
    const int64_t down = b.y - a.y;
    const int64_t way = b.x < a.x ? -1 : 1;
    if (down > across && down != 0) {
        *x = a.x + way * ((2 * (*y - a.y) * across + down) / (2 * down));
        return *y >= a.y && *y <= b.y;
    }
    const int64_t step = (*x - a.x) * way;
    *y = across == 0 ? a.y : a.y + (2 * step * down + across) / (2 * across);
    return step >= 0 && step <= across;
}

static bool on_line(st7920_point a, st7920_point b, int64_t x, int64_t y)
{
    int64_t line_x = x;
    int64_t line_y = y;
    return line_dot(a, b, &line_x, &line_y) && line_x == x && line_y == y;
}

static enum cover on_stroke(const scenario *s, int64_t x, int64_t y)
{
    const st7920_point a = s->points[0];
    const st7920_point b = s->points[1];
    int64_t line_x = x;
    int64_t line_y = y;
    const double across = abs(b.x - a.x);
    const double down = abs(b.y - a.y);
    const int64_t step = down > across ? llabs(y - a.y) : llabs(x - a.x);
    if (!line_dot(a, b, &line_x, &line_y) ||
        (s->dash != 0 && s->gap != 0 && step % (s->dash + s->gap) >= s->dash)) {
        return MISSED;
    }
    const double stretch = across + down == 0 ? 1 : hypot(across, down) / fmax(across, down);
    const double thickness = s->thickness <= 1 ? 1 : s->thickness * stretch;
    const int64_t aside = x - line_x + y - line_y;
    const int64_t needed = aside > 0 ? 2 * aside : 1 - 2 * aside;
    const double margin = thickness + 0.5 - (double)needed;
    return fabs(margin) < 0.04 ? TOO_CLOSE : margin > 0 ? INKED : MISSED;
}

static bool on_path(const st7920_point *p, int count, bool closed, int64_t x, int64_t y)
{
    bool on = count > 0 && on_line(p[0], p[closed ? count - 1 : 0], x, y);
    for (int i = 1; i < count; i++) {
        on = on || on_line(p[i - 1], p[i], x, y);
    }
    return on;
}

static bool in_polygon(const st7920_point *p, int count, int64_t x, int64_t y)
{
    bool inside = false;
    for (int i = 0; i < count; i++) {
        const st7920_point a = p[i];
        const st7920_point b = p[(i + 1) % count];
        if ((a.y > y) != (b.y > y)) {
            inside ^= ((x - a.x) * (b.y - a.y) < (y - a.y) * (b.x - a.x)) == (b.y > a.y);
        }
    }
    return inside || on_path(p, count, true, x, y);
}

static bool in_ellipse(int64_t radius_x, int64_t radius_y, int64_t x, int64_t y)
{
    const __int128 width = 2 * radius_x + 1;
    const __int128 height = 2 * radius_y + 1;
    return radius_x >= 0 && radius_y >= 0 &&
           4 * (x * x * height * height + y * y * width * width) < width * width * height * height;
}

static int64_t beyond(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low - value : value > high ? value - high : 0;
}

static bool in_area(const scenario *s, int64_t x, int64_t y)
{
    const st7920_rect rect = {0, 0, s->width, s->height};
    const int64_t fitting = ((s->width < s->height ? s->width : s->height) - 1) / 2;
    const int64_t corner = s->radius < fitting ? s->radius : fitting;
    x -= s->points[0].x;
    y -= s->points[0].y;
    switch (s->shape) {
    case RECT:
    case FILL_RECT:
        return reference_in_rect(rect, x, y);
    case ROUND_RECT:
    case FILL_ROUND_RECT:
        return reference_in_rect(rect, x, y) &&
               in_ellipse(corner, corner, beyond(x, corner, s->width - 1 - corner),
                          beyond(y, corner, s->height - 1 - corner));
    case ELLIPSE:
    case FILL_ELLIPSE:
        return in_ellipse(s->width, s->height, x, y);
    default:
        return in_ellipse(s->radius, s->radius, x, y);
    }
}

static bool on_outline(const scenario *s, int64_t x, int64_t y)
{
    return in_area(s, x, y) && !(in_area(s, x - 1, y) && in_area(s, x + 1, y) &&
                                 in_area(s, x, y - 1) && in_area(s, x, y + 1));
}

static enum cover in_angles(const scenario *s, int64_t x, int64_t y)
{
    x -= s->points[0].x;
    y -= s->points[0].y;
    const bool exact = x == 0 || y == 0 || llabs(x) == llabs(y);
    const double angle = atan2((double)y, (double)x) * 180 / M_PI;
    const double first = s->start + (s->sweep < 0 ? s->sweep : 0);
    const double turned = fmod((exact ? round(angle) : angle) - first + 36000, 360);
    const double sweep = abs(s->sweep);
    if (!exact && fmin(fmin(turned, 360 - turned), fabs(turned - sweep)) < 0.002) {
        return TOO_CLOSE;
    }
    return turned < sweep ? INKED : MISSED;
}

static enum cover in_bitmap(const scenario *s, int64_t x, int64_t y)
{
    const st7920_rect sheet = {0, 0, s->width, s->height};
    const st7920_rect part = s->shape == BITMAP_PART ? s->part : sheet;
    x += part.x - s->points[0].x;
    y += part.y - s->points[0].y;
    if (!reference_in_rect(part, x, y) || !reference_in_rect(sheet, x, y)) {
        return MISSED;
    }
    const int64_t byte = y * (s->stride != 0 ? s->stride : (s->width + 7) / 8) + x / 8;
    const int bit = 1 << (s->lsb_first ? x % 8 : 7 - x % 8);
    if (s->shape == BITMAP_BITS) {
        return ((s->bits[byte] & bit) == 0) == s->opaque ? INKED : MISSED;
    }
    if (s->masked && !(s->mask[byte] & bit)) {
        return MISSED;
    }
    return s->bits[byte] & bit ? INKED : s->opaque ? BACKGROUND : MISSED;
}

/* Decoding and look-up have references of their own; this one is for placing and drawing. */
static bool in_text(const scenario *s, const st7920_font *font, int64_t x, int64_t y)
{
    int inked = 0; /* by how many glyphs */
    int64_t pen = s->points[0].x;
    int64_t baseline = s->points[0].y + font->ascent;
    for (const uint8_t *text = (const uint8_t *)s->text; *text != 0 && y >= baseline - 32;) {
        uint32_t code;
        text += st7920i_utf8_decode(text, SIZE_MAX, &code);
        if (code == '\n') {
            pen = s->points[0].x;
            baseline += font->ascent + font->descent;
            continue;
        }
        st7920i_glyph glyph = {.code = code, .chain = font};
        st7920i_glyph_find(&glyph);
        const int64_t column = x - pen - glyph.left;
        const int64_t row = y - baseline - glyph.top;
        pen += glyph.advance;
        if (reference_in_rect((st7920_rect){0, 0, glyph.width, glyph.height}, column, row)) {
            const st7920i_address byte =
                glyph.picture.bits + row * ((glyph.width + 7) / 8) + column / 8;
            inked += glyph.font == NULL ? column == 0 || row == 0 || column == glyph.width - 1 ||
                                              row == glyph.height - 1
                                        : (st7920i_byte(byte) & 0x80 >> column % 8) != 0;
        }
    }
    return s->ink == ST7920_INK_XOR ? inked % 2 != 0 : inked != 0;
}

static bool covers(const scenario *s, const st7920_font *font, int64_t x, int64_t y)
{
    const st7920_point *p = s->points;
    switch (s->shape) {
    case PIXEL:
        return x == p->x && y == p->y;
    case HLINE:
        return reference_in_rect((st7920_rect){p->x, p->y, s->width, 1}, x, y);
    case VLINE:
        return reference_in_rect((st7920_rect){p->x, p->y, 1, s->height}, x, y);
    case LINE:
        return on_line(p[0], p[1], x, y);
    case POLYLINE:
    case POLYGON:
        return on_path(p, s->count, s->shape == POLYGON, x, y);
    case FILL_POLYGON:
        return in_polygon(p, s->count, x, y);
    case TRIANGLE:
        return on_path(p, 3, true, x, y);
    case FILL_TRIANGLE:
        return in_polygon(p, 3, x, y);
    case RECT:
    case ROUND_RECT:
    case CIRCLE:
    case ELLIPSE:
    case ARC:
        return on_outline(s, x, y);
    case TEXT:
        return in_text(s, font, x, y);
    default:
        return in_area(s, x, y);
    }
}

enum cover reference_cover(const scenario *s, const st7920_font *font, int64_t x, int64_t y)
{
    if (s->shape == STROKE) {
        return on_stroke(s, x, y);
    }
    if (s->shape >= BITMAP && s->shape <= BITMAP_BITS) {
        return in_bitmap(s, x, y);
    }
    if (!covers(s, font, x, y)) {
        return MISSED;
    }
    return s->shape == ARC || s->shape == SECTOR ? in_angles(s, x, y) : INKED;
}
