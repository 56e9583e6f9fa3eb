#include <stdlib.h>

#include "common/diag.h"
#include "outline.h"
#include "sfnt.h"

bool truetype_read(typeface *face, const char *path, const uint8_t *bytes, size_t size,
                   const source_settings *settings, const code_set *wanted)
{
    sfnt_face font;
    if (!sfnt_open(&font, path, (sfnt_span){bytes, size}, settings->face)) {
        return false;
    }
    if (!sfnt_has_outlines(&font)) {
        return diag_error(path, "the font has no TrueType or CFF outlines; export its bitmaps as "
                                "BDF, or a variable font as a static one, with FontForge");
    }
    const char *stale = settings->ignore_checksums ? NULL : sfnt_stale_table(&font);
    if (stale != NULL) {
        diag_warning(path,
                     "its '%s' table has a wrong checksum, so look over the glyphs; "
                     "--ignore-checksums silences this",
                     stale);
    }
    char *copyright = sfnt_copyright(&font);
    if (copyright != NULL) {
        typeface_add_notice(face, copyright);
    }
    free(copyright);
    return outline_draw_guarded(face, path, (outline_order){bytes, font.offset, settings, wanted});
}
