#include "outline.h"

#include <math.h>
#include <stdlib.h>

#include "em_line.h"
#include "raster.h"

enum {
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
    return OUTLINE_DEFAULT_SIZE;
}

static reach reach_of_outline(const void *context, uint32_t code)
{
    const raster *pen = context;
    int top = 0;
    int bottom = 0;
    if (stbtt_FindGlyphIndex(pen->font, (int)code) != 0) {
        stbtt_GetCodepointBox(pen->font, (int)code, NULL, &bottom, NULL, &top);
    }
    return (reach){(int)lroundf((float)top * pen->scale),
                   (int)lroundf((float)-bottom * pen->scale)};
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
        if (code_is_printable(code)) {
            codes[count] = (uint16_t)code;
            indexes[count++] = stbtt_FindGlyphIndex(pen->font, (int)code);
        }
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
    const reach line = em_line_choose(size, reach_of_outline, &pen);
    pen.ascent = line.above;
    pen.descent = line.below;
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
