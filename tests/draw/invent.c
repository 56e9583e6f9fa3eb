#include "invent.h"

#include <string.h>

typedef struct dice {
    rng *random;
    int wildness; /* 0 stays on the canvas, 1 strays a little, 2 may go anywhere */
} dice;

static int16_t between(const dice *d, int low, int high)
{
    return (int16_t)rng_range(d->random, low, high);
}

static int16_t number(const dice *d, int size)
{
    switch (d->wildness == 2 ? rng_below(d->random, 6) : 5) {
    case 0:
        return between(d, INT16_MIN, INT16_MIN + 2);
    case 1:
        return between(d, INT16_MAX - 2, INT16_MAX);
    case 2:
        return between(d, INT16_MIN, INT16_MAX);
    case 3:
        return between(d, -600, 600);
    default:
        return between(d, d->wildness ? -20 : 0, size + (d->wildness ? 20 : -1));
    }
}

static int16_t saturated(int value)
{
    return (int16_t)(value < INT16_MIN ? INT16_MIN : value > INT16_MAX ? INT16_MAX : value);
}

static void invent_canvas(scenario *s, const dice *d)
{
    static const int16_t panels[][2] = {{128, 64}, {128, 64}, {128, 64}, {128, 64}, {122, 32},
                                        {128, 32}, {144, 32}, {160, 32}, {192, 32}, {256, 32},
                                        {160, 64}, {192, 64}, {256, 64}, {13, 32}};
    const int16_t *panel = panels[rng_below(d->random, sizeof panels / sizeof *panels)];
    s->panel_width = panel[0];
    s->panel_height = panel[1];
    if (rng_one_in(d->random, 6)) {
        s->band_rows = between(d, 1, 32);
        s->band_top = between(d, 0, s->panel_height - 1);
    }
    if (rng_one_in(d->random, 2)) {
        s->rotation = between(d, 0, 3);
        s->mirrored = between(d, 0, 1);
    }
    s->ink = between(d, 0, 2);
    s->patterned = rng_one_in(d->random, 4);
    s->clipped = rng_one_in(d->random, 3);
    rng_fill(d->random, s->pattern, sizeof s->pattern);
}

/* Far-off shapes rarely cross the canvas by chance, so aim some. */
static void aim(scenario *s, const dice *d)
{
    st7920_point *p = s->points;
    const int slip = between(d, 0, 40);
    if (s->shape >= LINE && s->shape <= FILL_TRIANGLE) {
        p[1] = (st7920_point){saturated(slip - p[0].x), saturated(slip - p[0].y)};
    } else if (s->shape <= FILL_ROUND_RECT) {
        s->width = saturated(slip - p[0].x);
        s->height = saturated(slip - p[0].y);
    } else if (s->shape <= SECTOR) {
        const int scale = between(d, -6500, 6500);
        p[0] = (st7920_point){(int16_t)(slip + 3 * scale), (int16_t)(slip - 4 * scale)};
        s->radius = s->width = s->height = (int16_t)(5 * (scale < 0 ? -scale : scale));
        s->width = saturated(s->width + between(d, -20, 20));
    }
}

/* Sizes on either side of where the fast build hands a shape back to the plain code. */
static void stretch(scenario *s, const dice *d)
{
    const int across = rng_one_in(d->random, 2) ? 2100 : 300;
    const bool sideways = s->rotation % 2 != 0;
    for (int i = 1; i < 3; i++) {
        const int16_t x = between(d, -across, across);
        const int16_t y = between(d, -60, 130);
        s->points[i] = sideways ? (st7920_point){y, x} : (st7920_point){x, y};
    }
    s->radius = between(d, 55, 70);
    s->width = between(d, 110, across);
    s->height = between(d, 110, 150);
}

static void invent_sheet(scenario *s, const dice *d)
{
    s->width = between(d, 0, rng_one_in(d->random, 3) ? 300 : 40);
    const int row_bytes = (s->width + 7) / 8;
    s->stride = (int16_t)(rng_one_in(d->random, 3) ? row_bytes + between(d, 0, 3) : 0);
    const int pitch = s->stride != 0 ? s->stride : row_bytes;
    s->height = between(d, 0, pitch > 0 ? SHEET_BYTES / pitch : 100);
    s->masked = rng_one_in(d->random, 3);
    s->lsb_first = rng_one_in(d->random, 3);
    s->opaque = between(d, 0, 1);
    s->in_table = between(d, 0, 1);
    rng_fill(d->random, s->bits, sizeof s->bits);
    rng_fill(d->random, s->mask, sizeof s->mask);
    if (rng_one_in(d->random, 3)) {
        s->points[0] = (st7920_point){between(d, -s->width, 8), between(d, -s->height, 8)};
    }
}

static void invent_text(scenario *s, const dice *d)
{
    static const char *const pieces[] = {"A",
                                         "g",
                                         " ",
                                         "_",
                                         "W",
                                         "9",
                                         "j",
                                         "\n",
                                         "\x01",
                                         "温",
                                         "度",
                                         "座",
                                         "啊",
                                         "\xff",
                                         "\xe4",
                                         "\xe4\xb8",
                                         "\xf0\x9f\x98\x80"};
    static const char *const others[] = {"°", "Ж", "€"}; /* AVR has too little of gb16 for these */
    s->font = between(d, 0, FONT_COUNT - 1);
    char *end = s->text;
    for (int count = between(d, 0, 11); count > 0; count--) {
        const char *piece = s->font != 0 && rng_one_in(d->random, 6)
                                ? others[rng_below(d->random, sizeof others / sizeof *others)]
                                : pieces[rng_below(d->random, sizeof pieces / sizeof *pieces)];
        memcpy(end, piece, strlen(piece) + 1);
        end += strlen(piece);
    }
}

void scenario_invent(scenario *s, enum shape shape, rng *random)
{
    const dice d = {random, (int)rng_below(random, 3)};
    memset(s, 0, sizeof *s);
    s->shape = (int16_t)shape;
    invent_canvas(s, &d);
    const int width = s->rotation % 2 ? s->panel_height : s->panel_width;
    const int height = s->rotation % 2 ? s->panel_width : s->panel_height;
    const int scale = rng_one_in(random, 2) ? 1 : 4;
    s->clip.x = number(&d, width / 2);
    s->clip.y = number(&d, height / 2);
    s->clip.width = number(&d, width);
    s->clip.height = number(&d, height);
    for (int i = 0; i < MAX_POINTS; i++) {
        /* Points near each other make the level, upright, thin and repeated edges. */
        const bool near = i > 0 && scale == 4;
        const st7920_point last = s->points[i - (i > 0)];
        s->points[i].x = saturated(near ? last.x + between(&d, -6, 6) : number(&d, width));
        s->points[i].y = saturated(near ? last.y + between(&d, -4, 4) : number(&d, height));
    }
    s->count = between(&d, 0, MAX_POINTS);
    s->width = number(&d, width / scale);
    s->height = number(&d, height / scale);
    s->radius = number(&d, 32 / scale);
    s->start = (int16_t)(rng_one_in(random, 3) ? 45 * between(&d, -8, 8) : number(&d, 360));
    s->sweep = (int16_t)(rng_one_in(random, 3) ? 45 * between(&d, -8, 8) : between(&d, -370, 370));
    s->thickness = between(&d, 0, d.wildness == 2 ? 255 : 8);
    s->dash = between(&d, 0, d.wildness == 2 ? 255 : 6);
    s->gap = between(&d, 0, d.wildness == 2 ? 255 : 4);
    s->part.x = number(&d, 20);
    s->part.y = number(&d, 20);
    s->part.width = number(&d, 60);
    s->part.height = number(&d, 60);
    if (d.wildness == 2 && rng_one_in(random, 2)) {
        aim(s, &d);
    } else if (rng_one_in(random, 6)) {
        stretch(s, &d);
    }
    if (shape >= BITMAP && shape <= BITMAP_BITS) {
        invent_sheet(s, &d);
    } else if (shape == TEXT) {
        invent_text(s, &d);
    }
}
