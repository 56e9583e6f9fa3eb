/* Raw dots with no header: by default the `bin` format read back, whole screens in GDRAM order. */
#include <inttypes.h>
#include <stdlib.h>

#include "common/diag.h"
#include "formats.h"

enum {
    /* A longer file is taken to be screens, without measuring it. */
    MOST_MEASURED = 1 << 24
};

/* Without --height, the file is screens if it can be, and otherwise one picture. */
static packing settle(image_decoder *decoder)
{
    const packing *panel = &decoder->panel;
    packing how = decoder->wish;
    how.unit = 1;
    how.layout = how.layout ? how.layout : how.width ? PACKING_ROWS : PACKING_GDRAM;
    how.order = how.order ? how.order : packing_usual_order(how.layout);
    how.width = how.width ? how.width : panel->width;
    if (how.height != 0) {
        return how;
    }
    how.height = panel->height;
    if (how.layout != PACKING_GDRAM) {
        const uint64_t size = stream_measure(&decoder->stream, MOST_MEASURED);
        const bool is_screens = how.width == panel->width && size % packing_size(&how) == 0;
        const int32_t rows = (int32_t)packing_rows_in(&how, size);
        how.height = is_screens || size == MOST_MEASURED ? how.height : rows > 0 ? rows : 1;
    }
    return how;
}

/* A dump is read as told or by default, never by a guess, but the note passes the guess on. */
static void note_assumptions(image_decoder *decoder, const packing *how, const uint8_t *bytes)
{
    if (decoder->wish.layout == PACKING_GDRAM || (decoder->wish.layout && decoder->wish.order)) {
        return;
    }
    char *description = packing_describe(how);
    char *advice = packing_advise(&decoder->wish, how, bytes);
    image_note(decoder, "read as %" PRId32 "x%" PRId32 " %s; %s", how->width, how->height,
               description, advice);
    free(description);
    free(advice);
}

static bool refuse_length(image_decoder *decoder, const packing *how)
{
    if (how->layout == PACKING_GDRAM) {
        return image_fail(decoder,
                          "not a GDRAM dump of a %" PRId32 "x%" PRId32
                          " panel, which takes %" PRIu64
                          " bytes a screen; is --panel right? For a plain bitmap, give --width",
                          how->width, how->height, packing_size(how));
    }
    return image_fail(decoder,
                      "its length is no multiple of the %" PRIu64 " bytes that %" PRId32 "x%" PRId32
                      " takes; are --width, --height and --layout right?",
                      packing_size(how), how->width, how->height);
}

bool image_read_dump(image_decoder *decoder)
{
    image_stream *stream = &decoder->stream;
    const packing how = settle(decoder);
    if (!image_check_size(decoder, how.width, how.height)) {
        return false;
    }
    const size_t size = (size_t)packing_size(&how);
    const uint64_t too_many = decoder->chosen.skipped + decoder->limits.frames + 1;
    if (image_wants_more(decoder, too_many - 1) &&
        stream_holds(stream, size * (too_many - 1) + 1)) {
        return image_check_total(decoder, too_many, 0);
    }
    uint8_t *bytes = image_allocate(decoder, size);
    bool good = bytes != NULL;
    for (bool is_first = true; good && stream_peek(stream) != EOF; is_first = false) {
        good = stream_read(stream, bytes, size) || refuse_length(decoder, &how);
        if (good && is_first) {
            note_assumptions(decoder, &how, bytes);
        }
        good = good && image_take_packed(decoder, &how, bytes, 0);
    }
    free(bytes);
    return good;
}
