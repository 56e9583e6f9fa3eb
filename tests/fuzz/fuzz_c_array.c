/* The reader of C arrays, and the pictures in them. The length picks the options. */
#include <stdlib.h>

#include "bmp2gdram/decode/decode.h"
#include "common/c_array.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool take(void *frames, const image *frame)
{
    ++*(size_t *)frames;
    return frame->width > 0 && frame->height > 0;
}

static void check_arrays(const c_file *file)
{
    for (size_t i = 0; i < file->array_count; i++) {
        const c_array *array = &file->arrays[i];
        const bool is_sound = array->problem[0] ? array->bytes == NULL
                                                : array->written_size <= array->size &&
                                                      array->size % array->element_size == 0;
        if (!is_sound) {
            abort();
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    c_file file = c_file_parse(data, size);
    check_arrays(&file);
    FILE *stream = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (stream != NULL) {
        size_t frames = 0;
        image_decoder decoder = {
            .limits = {.frame_pixels = 1 << 14, .file_pixels = 1 << 16, .frames = 8},
            .take = take,
            .context = &frames,
            .panel = {.width = 32, .height = 8}};
        if (size % 3 == 0) {
            decoder.wish = (packing){.layout = (packing_layout)(size / 3 % 6),
                                     .width = data[size / 2] % 4 * 7,
                                     .height = data[size / 3] % 3 * 5};
        }
        if (size % 2 == 0 && file.array_count > 0) {
            decoder.array_name = file.arrays[file.array_count - 1].name;
        }
        /* Success means frames, and failure means a message. */
        if (image_decode(&decoder, stream) ? frames == 0 : !decoder.error[0]) {
            abort();
        }
        fclose(stream);
    }
    c_file_free(&file);
    return 0;
}
