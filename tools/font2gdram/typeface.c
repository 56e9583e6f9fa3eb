#include "typeface.h"

#include <stdlib.h>
#include <string.h>

#include "common/diag.h"

size_t glyph_box_stride(glyph_box box)
{
    return ((size_t)box.width + 7) / 8;
}

size_t glyph_box_size(glyph_box box)
{
    return glyph_box_stride(box) * (size_t)box.height;
}

bool glyph_box_holds(glyph_box outer, glyph_box inner)
{
    return inner.width == 0 || (inner.left >= outer.left && inner.top >= outer.top &&
                                inner.left + inner.width <= outer.left + outer.width &&
                                inner.top + inner.height <= outer.top + outer.height);
}

bool glyph_has_ink(const glyph *shape, int x, int y)
{
    const int column = x - shape->box.left;
    const int row = y - shape->box.top;
    if (column < 0 || column >= shape->box.width || row < 0 || row >= shape->box.height) {
        return false;
    }
    const uint8_t *line = shape->bits + (size_t)row * glyph_box_stride(shape->box);
    return (line[column / 8] & 0x80 >> column % 8) != 0;
}

void glyph_set_dot(const glyph *shape, int column, int row)
{
    uint8_t *line = shape->bits + (size_t)row * glyph_box_stride(shape->box);
    line[column / 8] |= (uint8_t)(0x80 >> column % 8);
}

void glyph_paint(const glyph *shape, glyph_box box, uint8_t *bits)
{
    for (int row = 0; row < box.height; row++, bits += glyph_box_stride(box)) {
        for (int column = 0; column < box.width; column++) {
            if (glyph_has_ink(shape, box.left + column, box.top + row)) {
                bits[column / 8] |= (uint8_t)(0x80 >> column % 8);
            }
        }
    }
}

glyph_box glyph_ink_box(const glyph *shape)
{
    const glyph_box box = shape->box;
    int left = box.left + box.width;
    int top = box.top + box.height;
    int right = box.left;
    int bottom = box.top;
    for (int y = box.top; y < box.top + box.height; y++) {
        for (int x = box.left; x < box.left + box.width; x++) {
            if (glyph_has_ink(shape, x, y)) {
                left = x < left ? x : left;
                top = y < top ? y : top;
                right = x >= right ? x + 1 : right;
                bottom = y + 1;
            }
        }
    }
    return left < right ? (glyph_box){left, top, right - left, bottom - top} : (glyph_box){0};
}

bool glyph_is_blank(const glyph *shape)
{
    return glyph_ink_box(shape).width == 0;
}

bool glyph_has_same_ink(const glyph *shape, const glyph *other)
{
    const glyph_box box = glyph_ink_box(shape);
    bool same = glyph_box_holds(box, glyph_ink_box(other));
    for (int y = box.top; same && y < box.top + box.height; y++) {
        for (int x = box.left; same && x < box.left + box.width; x++) {
            same = glyph_has_ink(shape, x, y) == glyph_has_ink(other, x, y);
        }
    }
    return same;
}

static bool is_within_limits(glyph_box box, int advance)
{
    return box.width <= GLYPH_MAX_SIDE && box.height <= GLYPH_MAX_SIDE &&
           abs(box.left) <= GLYPH_MAX_OFFSET && abs(box.top) <= GLYPH_MAX_OFFSET && advance >= 0 &&
           advance <= GLYPH_MAX_SIDE;
}

typeface *typeface_new(void)
{
    return must_allocate(1, sizeof(typeface));
}

void typeface_free(typeface *face)
{
    if (face == NULL) {
        return;
    }
    for (size_t page = 0; page < CODE_LIMIT / 256; page++) {
        for (size_t i = 0; face->pages[page] != NULL && i < 256; i++) {
            free(face->pages[page][i].bits);
        }
        free(face->pages[page]);
    }
    free(face->pairs);
    free(face->notice);
    free(face);
}

bool typeface_add(typeface *face, uint32_t code, const glyph *shape)
{
    if (code >= CODE_LIMIT || code_set_has(&face->codes, code)) {
        return true;
    }
    const glyph_box box = glyph_ink_box(shape);
    if (!is_within_limits(box, shape->advance)) {
        return false;
    }
    glyph **page = &face->pages[code / 256];
    if (*page == NULL) {
        *page = must_allocate(256, sizeof **page);
    }
    uint8_t *bits = must_allocate(glyph_box_size(box), 1);
    glyph_paint(shape, box, bits);
    (*page)[code % 256] = (glyph){code, shape->advance, box, bits};
    code_set_add(&face->codes, code);
    return true;
}

void typeface_remove(typeface *face, uint32_t code)
{
    if (code_set_has(&face->codes, code)) {
        glyph *shape = &face->pages[code / 256][code % 256];
        free(shape->bits);
        *shape = (glyph){0};
        code_set_remove(&face->codes, code);
    }
}

bool typeface_nudge(typeface *face, uint32_t code, int right, int down, int advance)
{
    glyph *shape = &face->pages[code / 256][code % 256];
    glyph_box box = shape->box;
    if (box.width != 0) {
        box.left += right;
        box.top += down;
    }
    if (!is_within_limits(box, shape->advance + advance)) {
        return false;
    }
    shape->box = box;
    shape->advance += advance;
    return true;
}

void typeface_add_pair(typeface *face, kerning_pair pair)
{
    if (pair.shift == 0 || face->pair_count == TYPEFACE_MAX_PAIRS) {
        return;
    }
    if (face->pairs == NULL) {
        face->pairs = must_allocate(TYPEFACE_MAX_PAIRS, sizeof *face->pairs);
    }
    face->pairs[face->pair_count++] = pair;
}

void typeface_add_notice(typeface *face, const char *line)
{
    const char *before = face->notice != NULL ? face->notice : "";
    if (strstr(before, line) == NULL) {
        char *notice = must_format("%s%s%s", before, *before != '\0' ? "\n" : "", line);
        free(face->notice);
        face->notice = notice;
    }
}

const glyph *typeface_find(const typeface *face, uint32_t code)
{
    return code_set_has(&face->codes, code) ? &face->pages[code / 256][code % 256] : NULL;
}

void typeface_reach(const typeface *face, int *above, int *below)
{
    *above = 0;
    *below = 0;
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        const glyph_box box = typeface_find(face, code)->box;
        *above = -box.top > *above ? -box.top : *above;
        *below = box.top + box.height > *below ? box.top + box.height : *below;
    }
}
