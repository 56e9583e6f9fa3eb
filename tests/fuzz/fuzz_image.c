/* Every picture reader, and the conversion of whatever it accepts. */
#include <stdlib.h>

#include "bmp2gdram/convert.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool take(void *work, const image *frame)
{
    return convert_add(work, frame, "fuzz");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (!file) {
        return 0;
    }
    const convert_options options = {.size = {19, 11},
                                     .bitmap = true,
                                     .mask = true,
                                     .scale = (layout_scale)(size % 5),
                                     .quarter_turns = (int)(size % 4),
                                     .tone = {TONE_AUTO, TONE_UNSET, .gamma = 1, .contrast = 1}};
    conversion work = {.options = &options};
    image_decoder decoder = {
        .limits = {.frame_pixels = 1 << 14, .file_pixels = 1 << 16, .frames = 8},
        .take = take,
        .context = &work,
        .dump = size % 32 == 0 ? IMAGE_DUMP_UNLESS_SIGNED : IMAGE_DUMP_NEVER,
        .wish = {.layout = size % 64 == 0 ? (packing_layout)(size / 64 % 6) : PACKING_ANY_LAYOUT},
        .panel = {.width = 32, .height = 32}};
    bool decoded = image_decode(&decoder, file);
    /* Success means frames, and failure means a message. */
    if (decoded ? work.frames.count == 0 || decoder.error[0] : !decoder.error[0]) {
        abort();
    }
    if (decoded) {
        convert_finish(&work, "fuzz");
    }
    convert_free(&work);
    fclose(file);
    return 0;
}
