/* A TrueType or OpenType font: its bitmaps where it has them at the size, and else its outlines. */
#include <stdlib.h>
#include <string.h>

#include "../code_list.h"
#include "../table_layout.h"
#include "common/diag.h"
#include "em_line.h"
#include "outline.h"
#include "sfnt_cmap.h"
#include "strike.h"

typedef struct truetype {
    const source_request *request;
    sfnt_face font;
    sfnt_cmap cmap;
    strike bitmaps; /* its size is 0 if none are used */
    code_set *left; /* wanted and not yet drawn */
} truetype;

static const char *weight_name(int weight)
{
    static const char *const names[] = {"Thin",     "ExtraLight", "Light",     "Regular", "Medium",
                                        "SemiBold", "Bold",       "ExtraBold", "Black"};
    const int step = (weight + 50) / 100;
    return names[step < 1 ? 0 : step > 9 ? 8 : step - 1];
}

static void warn_of_doubts(const truetype *source)
{
    const char *path = source->request->path;
    const char *stale =
        source->request->settings.ignore_checksums ? NULL : sfnt_stale_table(&source->font);
    if (stale != NULL) {
        diag_warning(path,
                     "its '%s' table has a wrong checksum, so look over the glyphs; "
                     "--ignore-checksums silences this",
                     stale);
    }
    int weight;
    const bool is_variable = sfnt_is_variable(&source->font, &weight);
    if (is_variable && weight != 0) {
        diag_warning(path,
                     "this variable font is drawn at its default weight, %s (%d); for another, "
                     "first run `fonttools varLib.instancer font.ttf wght=%d -o static.ttf`",
                     weight_name(weight), weight, weight == 400 ? 700 : 400);
    } else if (is_variable) {
        diag_warning(path, "this variable font is drawn in its default style; for another, first "
                           "make a static font with `fonttools varLib.instancer`");
    }
    if (source->cmap.is_symbolic) {
        diag_note(path, "this symbol font keeps its own codes, which are usually F020 to F0FF; "
                        "--move F020-F0FF=20 gives them those of the keyboard");
    }
}

static bool choose_bitmaps(truetype *source)
{
    const source_settings *settings = &source->request->settings;
    const int size = settings->size != 0 ? settings->size : OUTLINE_DEFAULT_SIZE;
    const int nearest = settings->no_bitmaps ? 0 : strike_nearest_size(&source->font, size);
    if (sfnt_has_outlines(&source->font)) {
        source->bitmaps = nearest == size ? strike_open(&source->font, size) : (strike){0};
        return true;
    }
    if (nearest == 0) {
        return diag_error(source->request->path,
                          "the font has no TrueType or CFF outlines%s; export its bitmaps as BDF, "
                          "or a variable font as a static one, with FontForge",
                          settings->no_bitmaps ? "" : " and no 1-bit bitmaps");
    }
    if (settings->size != 0 && nearest != size) {
        return diag_error(source->request->path,
                          "the font has only bitmaps, and none of --size %d; the nearest is %d",
                          size, nearest);
    }
    source->bitmaps = strike_open(&source->font, nearest);
    return true;
}

static reach reach_of_bitmap(const void *context, uint32_t code)
{
    const truetype *source = context;
    const uint32_t index = sfnt_cmap_index(&source->cmap, code);
    glyph shape;
    if (index == 0 || !strike_draw(&source->bitmaps, index, &shape)) {
        return (reach){0};
    }
    const glyph_box ink = glyph_ink_box(&shape);
    free(shape.bits);
    return (reach){-ink.top, ink.top + ink.height};
}

/* Only a font of bitmaps alone can be trusted to state their line. */
static void set_line_of_bitmaps(typeface *face, const truetype *source)
{
    const strike *bitmaps = &source->bitmaps;
    const bool is_stated = !sfnt_has_outlines(&source->font) && bitmaps->ascent > 0 &&
                           bitmaps->ascent + bitmaps->descent == bitmaps->size;
    const reach line = is_stated ? (reach){bitmaps->ascent, bitmaps->descent}
                                 : em_line_choose(bitmaps->size, reach_of_bitmap, source);
    face->ascent = line.above;
    face->descent = line.below;
}

/* Narrows `left` to what the font has, but not as a bitmap. */
static bool draw_bitmaps(typeface *face, const truetype *source)
{
    size_t total = 0;
    for (uint32_t code = 0; code_set_seek(source->left, &code) && total <= TABLE_MAX_SIZE; code++) {
        const uint32_t index = sfnt_cmap_index(&source->cmap, code);
        glyph shape;
        if (index == 0) {
            code_set_remove(source->left, code);
        } else if (strike_draw(&source->bitmaps, index, &shape)) {
            if (typeface_add(face, code, &shape)) {
                code_set_remove(source->left, code);
            }
            total += glyph_box_size(shape.box);
            free(shape.bits);
        }
    }
    return total <= TABLE_MAX_SIZE ||
           diag_error(source->request->path,
                      "the result would pass 16 MB; choose fewer characters");
}

/* A font of bitmaps alone often leaves those of its spaces out. */
static void settle_without_outlines(typeface *face, const truetype *source)
{
    static const uint32_t spaces[] = {' ', 0xA0, 0x3000};
    for (size_t i = 0; i < sizeof spaces / sizeof *spaces; i++) {
        const uint32_t index = sfnt_cmap_index(&source->cmap, spaces[i]);
        const glyph blank = {.advance = sfnt_advance(&source->font, index, source->bitmaps.size)};
        if (code_set_has(source->left, spaces[i]) && typeface_add(face, spaces[i], &blank)) {
            code_set_remove(source->left, spaces[i]);
        }
    }
    if (code_set_count(source->left) != 0) {
        char *list = code_list_describe(source->left);
        diag_warning(source->request->path, "it has no bitmap of this size for %s", list);
        free(list);
    }
}

static bool draw_outlines(typeface *face, const truetype *source)
{
    source_settings settings = source->request->settings;
    settings.size = source->bitmaps.size != 0 ? source->bitmaps.size : settings.size;
    const sfnt_span file = source->font.file;
    uint8_t *relabelled = NULL;
    if (source->cmap.is_symbolic) {
        /* stb_truetype takes only a map that is labelled as Unicode. */
        relabelled = memcpy(must_allocate(file.size, 1), file.bytes, file.size);
        relabelled[source->cmap.record.bytes - file.bytes + 3] = 1;
    }
    const outline_order order = {relabelled != NULL ? relabelled : file.bytes, source->font.offset,
                                 &settings, source->left};
    const bool drawn = outline_draw_guarded(face, source->request->path, order);
    free(relabelled);
    return drawn;
}

static bool draw(typeface *face, const truetype *source)
{
    if (source->bitmaps.size == 0) {
        return draw_outlines(face, source);
    }
    if (!draw_bitmaps(face, source)) {
        return false;
    }
    const size_t count = code_set_count(&face->codes);
    const bool has_outlines = sfnt_has_outlines(&source->font);
    if (!has_outlines) {
        settle_without_outlines(face, source);
    } else if ((count == 0 || code_set_count(source->left) != 0) && !draw_outlines(face, source)) {
        return false;
    }
    if (count != 0 || !has_outlines) {
        set_line_of_bitmaps(face, source);
        diag_note(source->request->path, "its own bitmaps of %d dots are used; %s",
                  source->bitmaps.size,
                  has_outlines ? "--no-bitmaps draws the outlines instead"
                               : "--size picks among its sizes");
    }
    return true;
}

/* Nearly every font maps some controls to nothing. */
static void drop_blank_controls(typeface *face)
{
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        if (!code_is_printable(code) && glyph_is_blank(typeface_find(face, code))) {
            typeface_remove(face, code);
        }
    }
}

bool truetype_read(typeface *face, const source_request *request, const uint8_t *bytes, size_t size)
{
    truetype source = {.request = request};
    if (!sfnt_open(&source.font, request->path, (sfnt_span){bytes, size}, request->settings.face) ||
        !choose_bitmaps(&source)) {
        return false;
    }
    source.cmap = sfnt_cmap_find(&source.font);
    warn_of_doubts(&source);
    face->is_from_collection = source.font.is_in_collection;
    /* The font's name is left out: a licence may reserve it for the unmodified font. */
    char *copyright = sfnt_copyright(&source.font);
    if (copyright != NULL) {
        typeface_add_notice(face, copyright);
    }
    source.left = must_allocate(1, sizeof *source.left);
    if (request->wanted != NULL) {
        *source.left = *request->wanted;
    } else {
        code_set_add_range(source.left, 0, CODE_LIMIT - 1);
    }
    const bool read = draw(face, &source);
    drop_blank_controls(face);
    free(source.left);
    free(copyright);
    strike_close(&source.bitmaps);
    return read;
}
