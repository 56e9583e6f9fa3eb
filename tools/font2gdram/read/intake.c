#include "intake.h"

#include <inttypes.h>
#include <stdio.h>

#include "../twins.h"
#include "common/diag.h"

static const char *const warnings[FLAW_COUNT] = {
    [FLAW_UNKNOWN_SET] = "the font names no known character set, so codes past ASCII are taken as "
                         "they are; --charset names one, such as unicode, cp437 or gb2312",
    [FLAW_OUTSIDE_NARROW_SET] = "codes that the font's character set lacks are taken as Unicode; "
                                "--charset names another set",
    [FLAW_OUTSIDE_WIDE_SET] = "codes that stand for no character of their own are left out; "
                              "of a BDF file, --charset unicode takes every code as it is",
    [FLAW_NO_CODE] = "glyphs that have no code are left out",
    [FLAW_REPEATED_CODE] = "a character has different glyphs, and the first is kept",
    [FLAW_TOO_LARGE] = "glyphs past the limits are left out, which are 255 dots in width, height "
                       "and advance, and 127 from the pen to the top left corner",
    [FLAW_BACKWARD_ADVANCE] = "a negative advance is taken as 0",
    [FLAW_INK_OUTSIDE_BOX] = "ink beyond the BBX is cut off",
    [FLAW_BROKEN_ROWS] = "rows are missing, short or not hexadecimal, and are blank there",
};

intake intake_open(typeface *face, const source_request *request, const char *charset)
{
    intake glyphs = {.face = face, .request = request};
    glyphs.has_map = charmap_open(&glyphs.map, charset);
    return glyphs;
}

/* CODE_LIMIT or more if the glyph has no place. */
static uint32_t character_of(const intake *glyphs, int32_t code, unsigned *flaws)
{
    if (code < 0) {
        *flaws = 1U << FLAW_NO_CODE;
        return CODE_LIMIT;
    }
    const uint32_t own = (uint32_t)code;
    const uint32_t character = glyphs->has_map ? charmap_to_unicode(&glyphs->map, own) : 0;
    if (character != 0 ? character >= CODE_LIMIT
                       : own >= CODE_LIMIT || (own > 0xFF && charmap_is_wide(&glyphs->map))) {
        *flaws = 1U << FLAW_OUTSIDE_WIDE_SET;
        return CODE_LIMIT;
    }
    if (character == 0 && own >= 0x80) {
        *flaws |= 1U << (glyphs->has_map ? FLAW_OUTSIDE_NARROW_SET : FLAW_UNKNOWN_SET);
    }
    return character != 0 ? character : own;
}

/* Returns the flaws that are worth a warning. */
static unsigned place(intake *glyphs, int32_t code, glyph shape, unsigned flaws)
{
    const code_set *wanted = glyphs->request->wanted;
    const uint32_t character = character_of(glyphs, code, &flaws);
    if (character >= CODE_LIMIT) {
        return wanted == NULL && !glyph_is_blank(&shape) ? flaws : 0;
    }
    if (shape.advance < 0) {
        shape.advance = 0;
        flaws |= 1U << FLAW_BACKWARD_ADVANCE;
    }
    const glyph *earlier = typeface_find(glyphs->face, character);
    if (earlier != NULL) {
        flaws = glyph_has_same_ink(earlier, &shape) ? 0 : 1U << FLAW_REPEATED_CODE;
    } else if (!typeface_add(glyphs->face, character, &shape)) {
        flaws = 1U << FLAW_TOO_LARGE;
    }
    /* The wrong set may be the very reason why a wanted character is not found. */
    return wanted == NULL || code_set_has(wanted, character) ? flaws
                                                             : flaws & 1U << FLAW_UNKNOWN_SET;
}

void intake_add(intake *glyphs, int32_t code, glyph shape, unsigned flaws, size_t line)
{
    flaws = place(glyphs, code, shape, flaws);
    for (unsigned flaw = 0; flaw < FLAW_COUNT; flaw++) {
        if ((flaws >> flaw & 1) != 0 && glyphs->flaws[flaw].count++ == 0) {
            glyphs->flaws[flaw].first_code = code;
            glyphs->flaws[flaw].first_line = line;
        }
    }
}

void intake_close(intake *glyphs)
{
    for (size_t flaw = 0; flaw < FLAW_COUNT; flaw++) {
        const size_t count = glyphs->flaws[flaw].count;
        char code[24] = "";
        char line[32] = "";
        if (glyphs->flaws[flaw].first_code >= 0) {
            snprintf(code, sizeof code, " at code %02" PRIX32,
                     (uint32_t)glyphs->flaws[flaw].first_code);
        }
        if (glyphs->flaws[flaw].first_line != 0) {
            snprintf(line, sizeof line, " on line %zu", glyphs->flaws[flaw].first_line);
        }
        if (count != 0) {
            diag_warning(glyphs->request->path, "%s (%zu %s%s%s)", warnings[flaw], count,
                         count == 1 ? "glyph," : "glyphs, the first", code, line);
        }
    }
    if (charmap_is_wide(&glyphs->map)) {
        /* Other mappings of the same set give some of its codes to other characters. */
        twins_stand_in(glyphs->face, glyphs->face, NULL);
    }
    charmap_close(&glyphs->map);
}
