#include "raster.h"

#include <math.h>
#include <stdlib.h>

#include "common/diag.h"

enum {
    MAX_SIDE = GLYPH_MAX_SIDE + 2,
    NEARLY_CLEAR = 8,
    NEARLY_FULL = 247,
    FULL_SCORE = 255 * 255,
    FIRST_IDEOGRAPHIC = 0x2E80
};

/* How much of each dot an outline covers, from 0 to 255. */
typedef struct coverage {
    glyph_box box;
    uint8_t *levels;
} coverage;

static bool cover(const stbtt_fontinfo *font, int index, float scale, float dx, float dy,
                  coverage *grey)
{
    int left;
    int top;
    int right;
    int bottom;
    stbtt_GetGlyphBitmapBoxSubpixel(font, index, scale, scale, dx, dy, &left, &top, &right,
                                    &bottom);
    if (left < -MAX_SIDE || top < -MAX_SIDE || left > MAX_SIDE || top > MAX_SIDE || right < left ||
        bottom < top || right > left + MAX_SIDE || bottom > top + MAX_SIDE) {
        return false;
    }
    const glyph_box box = {left, top, right - left, bottom - top};
    *grey = (coverage){box, must_allocate((size_t)box.width, (size_t)box.height)};
    stbtt_MakeGlyphBitmapSubpixel(font, grey->levels, box.width, box.height, box.width, scale,
                                  scale, dx, dy, index);
    return true;
}

static int level(const coverage *grey, int x, int y)
{
    const bool inside = x >= 0 && x < grey->box.width && y >= 0 && y < grey->box.height;
    return inside ? grey->levels[y * grey->box.width + x] : 0;
}

/* Whether a dot is the ridge of a stroke that (dx, dy) crosses. The outermost dot of a bold curve
 * is a peak too, but has ink on one side and none on the other, and would show as a pimple. */
static bool is_ridge(const coverage *grey, int x, int y, int dx, int dy, int threshold)
{
    const int here = level(grey, x, y);
    const int before = level(grey, x - dy, y - dx);
    const int after = level(grey, x + dy, y + dx);
    const bool is_rim = (before >= threshold && after <= NEARLY_CLEAR) ||
                        (after >= threshold && before <= NEARLY_CLEAR);
    return here > level(grey, x - dx, y - dy) && here >= level(grey, x + dx, y + dy) && !is_rim;
}

/* A stroke thinner than a dot never reaches the threshold, so its ridge is lit from half of it. */
static bool is_lit(const coverage *grey, int x, int y, int threshold)
{
    const int here = level(grey, x, y);
    return here >= threshold || (2 * here >= threshold && (is_ridge(grey, x, y, 1, 0, threshold) ||
                                                           is_ridge(grey, x, y, 0, 1, threshold)));
}

/* Ink that no dot shows, as when hairlines lie too close together to make ridges. */
static bool is_lost(const coverage *grey, int x, int y, int threshold)
{
    return 4 * level(grey, x, y) >= threshold && !is_lit(grey, x, y, threshold) &&
           !is_lit(grey, x, y - 1, threshold) && !is_lit(grey, x, y + 1, threshold) &&
           !is_lit(grey, x - 1, y, threshold) && !is_lit(grey, x + 1, y, threshold);
}

/* The same ink scores higher when it is gathered in few dots than when it is spread over many.
 * Lost ink counts against it, and an ideograph's dots outside its square even more. */
static int64_t sharpness(const raster *pen, const coverage *grey, bool is_ideograph)
{
    const int side = pen->ascent + pen->descent;
    const glyph_box square = {0, -pen->ascent, side, side};
    int64_t score = 0;
    for (int y = 0; y < grey->box.height; y++) {
        for (int x = 0; x < grey->box.width; x++) {
            const glyph_box dot = {grey->box.left + x, grey->box.top + y, 1, 1};
            const int here = level(grey, x, y);
            if (is_ideograph && !glyph_box_holds(square, dot) &&
                is_lit(grey, x, y, pen->threshold)) {
                score -= 8 * FULL_SCORE;
            } else {
                score += is_lost(grey, x, y, pen->threshold) ? -FULL_SCORE : here * here;
            }
        }
    }
    return score;
}

/* Tries the outline at each quarter of a dot. Letters only move sideways, to keep the baseline. */
static bool cover_sharpest(const raster *pen, int index, bool is_ideograph, coverage *best)
{
    static const float shifts[] = {0, 0.25F, -0.25F, -0.5F};
    const size_t across = pen->exact ? 1 : sizeof shifts / sizeof *shifts;
    const size_t down = is_ideograph ? across : 1;
    int64_t best_score = 0;
    for (size_t i = 0; i < across * down; i++) {
        coverage grey;
        if (!cover(pen->font, index, pen->scale, shifts[i % across], shifts[i / across], &grey)) {
            return false;
        }
        const int64_t score = sharpness(pen, &grey, is_ideograph);
        if (i == 0 || score > best_score) {
            free(best->levels);
            *best = grey;
            best_score = score;
        } else {
            free(grey.levels);
        }
    }
    return true;
}

bool raster_draw(const raster *pen, uint32_t code, glyph *shape)
{
    const int index = stbtt_FindGlyphIndex(pen->font, (int)code);
    coverage grey = {0};
    if (!cover_sharpest(pen, index, code >= FIRST_IDEOGRAPHIC, &grey)) {
        free(grey.levels);
        return false;
    }
    int advance;
    stbtt_GetGlyphHMetrics(pen->font, index, &advance, NULL);
    *shape = (glyph){code, (int)lroundf((float)advance * pen->scale), grey.box,
                     must_allocate(glyph_box_size(grey.box), 1)};
    for (int y = 0; y < grey.box.height; y++) {
        for (int x = 0; x < grey.box.width; x++) {
            if (is_lit(&grey, x, y, pen->threshold)) {
                glyph_set_dot(shape, x, y);
            }
        }
    }
    free(grey.levels);
    return true;
}

bool raster_is_exact(const stbtt_fontinfo *font, int size)
{
    static const int samples[] = {'A', 'S', 'g', '2', '8', 0x3042, 0x6C38, 0xD55C};
    const float scale = stbtt_ScaleForMappingEmToPixels(font, (float)size);
    size_t full = 0;
    size_t partial = 0;
    for (size_t i = 0; i < sizeof samples / sizeof *samples && partial == 0; i++) {
        const int index = stbtt_FindGlyphIndex(font, samples[i]);
        coverage grey;
        if (index != 0 && cover(font, index, scale, 0, 0, &grey)) {
            for (int dot = 0; dot < grey.box.width * grey.box.height; dot++) {
                full += grey.levels[dot] >= NEARLY_FULL;
                partial += grey.levels[dot] > NEARLY_CLEAR && grey.levels[dot] < NEARLY_FULL;
            }
            free(grey.levels);
        }
    }
    return full != 0 && partial == 0;
}
