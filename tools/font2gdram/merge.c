#include "merge.h"

#include <stdlib.h>

#include "code_list.h"
#include "common/bundled_fonts.h"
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

/* Text holds these codes without meaning to show them, so they are taken only when asked for. */
static void drop_unseen(typeface *source, const char *name)
{
    code_set *dropped = must_allocate(1, sizeof *dropped);
    for (uint32_t code = 0; code_set_seek(&source->codes, &code); code++) {
        if (code_is_zero_width(code) ||
            ((code == '\t' || code == '\r') && glyph_is_blank(typeface_find(source, code)))) {
            code_set_add(dropped, code);
            typeface_remove(source, code);
        }
    }
    if (code_set_count(dropped) != 0) {
        char *list = code_list_describe(dropped);
        diag_note(name, "so that text does not show them, only --range takes its glyphs for %s",
                  list);
        free(list);
    }
    free(dropped);
}

/* Drawing outlines is slow, so a source is asked only for what is still needed. */
static code_set *still_needed(const typeface *face, const code_set *wanted, move_list moves)
{
    code_set *needed = must_allocate(1, sizeof *needed);
    for (uint32_t code = 0; code_set_seek(wanted, &code); code++) {
        if (is_needed(face, wanted, code)) {
            code_set_add(needed, code);
        }
    }
    twins_extend(needed);
    adjust_want_origins(needed, moves);
    return needed;
}

typedef struct merger {
    const source_settings *settings;
    const code_set *wanted;
    typeface *face, *stand_ins;
} merger;

static typeface *load(const merger *merge, font_source source)
{
    code_set *needed =
        merge->wanted != NULL ? still_needed(merge->face, merge->wanted, source.moves) : NULL;
    source_request request = {source.name, *merge->settings, needed};
    request.settings.array = source.array;
    request.settings.raw = source.raw;
    typeface *loaded = source_load(&request);
    free(needed);
    if (loaded == NULL || !adjust_shift(loaded, source.name, source.shift)) {
        typeface_free(loaded);
        return NULL;
    }
    adjust_move(loaded, source.name, source.moves);
    if (merge->wanted == NULL) {
        drop_unseen(loaded, source.name);
    }
    return loaded;
}

static bool take_source(const merger *merge, font_source source)
{
    typeface *loaded = load(merge, source);
    if (loaded == NULL) {
        return false;
    }
    take_line_and_notice(merge->face, loaded);
    if (!merge->settings->no_kerning) {
        take_pairs(merge->face, loaded, merge->wanted);
    }
    take_glyphs(merge->face, loaded, merge->wanted);
    if (merge->wanted != NULL) {
        twins_stand_in(merge->stand_ins, loaded, merge->wanted);
    }
    merge->face->is_from_collection = merge->face->is_from_collection || loaded->is_from_collection;
    typeface_free(loaded);
    return true;
}

/* What a bundled font lacks may be in another of the same design. */
static void take_sequel(const merger *merge, font_source source)
{
    const bundled_font *bundled = bundled_font_find(source.name);
    if (merge->wanted == NULL || bundled == NULL || bundled->sequel == NULL) {
        return;
    }
    typeface *sequel = load(merge, (font_source){.name = bundled->sequel, .shift = source.shift});
    const size_t before = code_set_count(&merge->face->codes);
    if (sequel != NULL) {
        take_glyphs(merge->face, sequel, merge->wanted);
    }
    const size_t taken = code_set_count(&merge->face->codes) - before;
    if (sequel != NULL && taken != 0) {
        take_line_and_notice(merge->face, sequel);
        diag_note(source.name, "it lacks %zu of the characters, which come from %s", taken,
                  bundled->sequel);
    }
    typeface_free(sequel);
}

typeface *merge_sources(const font_source *sources, size_t count, const source_settings *settings,
                        const code_set *wanted)
{
    const merger merge = {settings, wanted, typeface_new(), typeface_new()};
    bool good = true;
    for (size_t i = 0; good && i < count; i++) {
        good = take_source(&merge, sources[i]);
    }
    if (good && settings->face != 0 && !merge.face->is_from_collection) {
        good = diag_error(sources[0].name,
                          "there is no --face %d, as this is one font and not a TTC collection",
                          settings->face);
    }
    take_glyphs(merge.face, merge.stand_ins, wanted);
    typeface_free(merge.stand_ins);
    if (!good) {
        typeface_free(merge.face);
        return NULL;
    }
    for (size_t i = 0; i < count; i++) {
        take_sequel(&merge, sources[i]);
    }
    return merge.face;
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
        if (code == 0 && character != 0) {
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
