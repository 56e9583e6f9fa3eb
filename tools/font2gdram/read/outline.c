#include "outline.h"

#include <math.h>
#include <stdlib.h>

#include "raster.h"

enum {
    DEFAULT_SIZE = 16,
    DEFAULT_THRESHOLD = 128,
    MIN_NATIVE_SIZE = 4,
    MAX_NATIVE_SIZE = 64,
    /* Every pair is looked up, so kerning is kept to the first glyphs of the alphabets. */
    MAX_KERNED_GLYPHS = 1024,
    KERNED_CODE_LIMIT = 0x2E80
};

static int native_size(const stbtt_fontinfo *font)
{
    for (int size = MIN_NATIVE_SIZE; size <= MAX_NATIVE_SIZE; size++) {
        if (raster_is_exact(font, size)) {
            return size;
        }
    }
    return DEFAULT_SIZE;
}

typedef struct reach {
    int above, below;
} reach;

/* How far the glyphs of a 0-terminated list reach from the baseline. */
static reach measure(const raster *pen, const int *codes)
{
    reach most = {0};
    for (; *codes != 0; codes++) {
        int top = 0;
        int bottom = 0;
        if (stbtt_FindGlyphIndex(pen->font, *codes) != 0) {
            stbtt_GetCodepointBox(pen->font, *codes, NULL, &bottom, NULL, &top);
        }
        most.above = (int)fmaxf((float)most.above, roundf((float)top * pen->scale));
        most.below = (int)fmaxf((float)most.below, roundf((float)-bottom * pen->scale));
    }
    return most;
}

/* A font's own line is often a third higher than its em, which would cost the panel a line of
 * text. Ours is one em where the letters allow it, and always in a font with ideographs. */
static void choose_line(raster *pen, int size)
{
    static const int letters[] = {'H', 'b', 'd', 'f', 'g', 'p', 'y', '(', '0', 0};
    static const int ideographs[] = {0x4E2D, 0x56FD, 0x6C38, 0x9AD8, 0x3042, 0xD55C, 0};
    const reach latin = measure(pen, letters);
    const reach wide = measure(pen, ideographs);
    if (wide.above != 0) {
        const int room = size > wide.above ? size - wide.above : 0;
        const int needed = latin.below > wide.below ? latin.below : wide.below;
        pen->descent = needed < room ? needed : room;
        pen->ascent = size - pen->descent;
    } else {
        pen->descent = latin.below;
        pen->ascent = latin.above > size - latin.below ? latin.above : size - latin.below;
    }
}

static void add_kerning(typeface *face, const raster *pen, outline_progress *progress,
                        void *context)
{
    uint16_t codes[MAX_KERNED_GLYPHS];
    int indexes[MAX_KERNED_GLYPHS];
    size_t count = 0;
    for (uint32_t code = 0; count < MAX_KERNED_GLYPHS && code_set_seek(&face->codes, &code) &&
                            code < KERNED_CODE_LIMIT;
         code++) {
        codes[count] = (uint16_t)code;
        indexes[count++] = stbtt_FindGlyphIndex(pen->font, (int)code);
    }
    for (size_t first = 0; first < count; first++) {
        progress(context, codes[first]);
        for (size_t second = 0; second < count; second++) {
            const int units = stbtt_GetGlyphKernAdvance(pen->font, indexes[first], indexes[second]);
            const long shift = lroundf((float)units * pen->scale);
            if (labs(shift) <= INT8_MAX) {
                typeface_add_pair(face, (kerning_pair){codes[first], codes[second], (int8_t)shift});
            }
        }
    }
}

static bool add_glyph(typeface *face, const raster *pen, uint32_t code)
{
    glyph shape;
    if (!raster_draw(pen, code, &shape)) {
        return false;
    }
    const bool added = typeface_add(face, code, &shape);
    free(shape.bits);
    return added;
}

outline_status outline_draw(typeface *face, const outline_order *order, outline_progress *progress,
                            void *context)
{
    const source_settings *settings = order->settings;
    stbtt_fontinfo font;
    if (!stbtt_InitFont(&font, order->bytes, (int)order->offset) ||
        !isfinite(stbtt_ScaleForMappingEmToPixels(&font, 1))) {
        return OUTLINE_UNREADABLE;
    }
    const int size = settings->size != 0 ? settings->size : native_size(&font);
    raster pen = {
        .font = &font,
        .scale = stbtt_ScaleForMappingEmToPixels(&font, (float)size),
        .threshold = settings->threshold != 0 ? settings->threshold : DEFAULT_THRESHOLD,
        .exact = raster_is_exact(&font, size),
    };
    choose_line(&pen, size);
    if (pen.ascent + pen.descent > GLYPH_MAX_SIDE) {
        return OUTLINE_TOO_LARGE;
    }
    face->ascent = pen.ascent;
    face->descent = pen.descent;

    for (uint32_t code = 0; code_set_seek(order->codes, &code); code++) {
        if (stbtt_FindGlyphIndex(&font, (int)code) != 0) {
            progress(context, code);
            if (!add_glyph(face, &pen, code)) {
                return OUTLINE_TOO_LARGE;
            }
        }
    }
    if (!settings->no_kerning) {
        add_kerning(face, &pen, progress, context);
    }
    return OUTLINE_DONE;
}
