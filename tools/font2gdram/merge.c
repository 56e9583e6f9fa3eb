#include "merge.h"

#include <stdlib.h>

#include "common/diag.h"
#include "st7920gfx/encoding.h"
#include "twins.h"

static bool is_needed(const typeface *face, const code_set *wanted, uint32_t code)
{
    return typeface_find(face, code) == NULL && (wanted == NULL || code_set_has(wanted, code));
}

static void take_line_and_notice(typeface *face, const typeface *source)
{
    face->ascent = source->ascent > face->ascent ? source->ascent : face->ascent;
    face->descent = source->descent > face->descent ? source->descent : face->descent;
    if (source->notice != NULL) {
        typeface_add_notice(face, source->notice);
    }
}

/* A pair holds only between two glyphs of the source that it came from. */
static void take_pairs(typeface *face, const typeface *source, const code_set *wanted)
{
    for (size_t i = 0; i < source->pair_count; i++) {
        const kerning_pair pair = source->pairs[i];
        if (is_needed(face, wanted, pair.first) && is_needed(face, wanted, pair.second)) {
            typeface_add_pair(face, pair);
        }
    }
}

static void take_glyphs(typeface *face, const typeface *source, const code_set *wanted)
{
    for (uint32_t code = 0; code_set_seek(&source->codes, &code); code++) {
        if (is_needed(face, wanted, code)) {
            typeface_add(face, code, typeface_find(source, code));
        }
    }
}

/* Drawing outlines is slow, so a source is asked only for what is still needed. */
static typeface *load_needed(const char *name, const source_settings *settings,
                             const typeface *face, const code_set *wanted)
{
    code_set *needed = must_allocate(1, sizeof *needed);
    for (uint32_t code = 0; code < CODE_LIMIT; code++) {
        if (is_needed(face, wanted, code)) {
            code_set_add(needed, code);
        }
    }
    twins_extend(needed);
    typeface *source = source_load(name, settings, needed);
    free(needed);
    return source;
}

typeface *merge_sources(const char *const *names, size_t count, const source_settings *settings,
                        const code_set *wanted)
{
    typeface *face = typeface_new();
    typeface *stand_ins = typeface_new();
    for (size_t i = 0; i < count; i++) {
        typeface *source = load_needed(names[i], settings, face, wanted);
        if (source == NULL) {
            typeface_free(stand_ins);
            typeface_free(face);
            return NULL;
        }
        take_line_and_notice(face, source);
        if (!settings->no_kerning) {
            take_pairs(face, source, wanted);
        }
        take_glyphs(face, source, wanted);
        if (wanted != NULL) {
            twins_stand_in(stand_ins, source, wanted);
        }
        typeface_free(source);
    }
    take_glyphs(face, stand_ins, wanted);
    typeface_free(stand_ins);
    return face;
}

typeface *merge_to_native(const typeface *face, native_charset charset, code_set *left_out)
{
    typeface *native = typeface_new();
    take_line_and_notice(native, face);
    for (size_t i = 0; i < face->pair_count; i++) {
        if (face->pairs[i].first < 0x80 && face->pairs[i].second < 0x80) {
            typeface_add_pair(native, face->pairs[i]);
        }
    }
    const bool is_gb = charset == NATIVE_GB2312;
    for (uint32_t character = 0; code_set_seek(&face->codes, &character); character++) {
        const uint16_t code =
            is_gb ? st7920_gb2312_from_unicode(character) : st7920_big5_from_unicode(character);
        if (code == 0) {
            code_set_add(left_out, character);
            continue;
        }
        /* Where twins share a code, the glyph is that of the one which the code decodes to. */
        const glyph *own = typeface_find(face, is_gb ? st7920_gb2312_to_unicode(code)
                                                     : st7920_big5_to_unicode(code));
        const uint32_t key = code < 0x80 ? code
                             : is_gb     ? ST7920_NATIVE_GB2312(code)
                                         : ST7920_NATIVE_BIG5(code);
        typeface_add(native, key, own != NULL ? own : typeface_find(face, character));
    }
    return native;
}
