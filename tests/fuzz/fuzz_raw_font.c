/* HZK and ASC files. The first line is the value of --raw, or else the file's name. */
#include "font2gdram/read/raw_layout.h"
#include "font_round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t *end = memchr(data, '\n', size);
    if (end == NULL) {
        return 0;
    }
    char *name = strndup((const char *)data, (size_t)(end - data));
    size -= (size_t)(end + 1 - data);
    typeface *face = typeface_new();
    raw_layout layout;
    if ((raw_layout_parse(&layout, name) || raw_layout_guess(&layout, name, size)) &&
        raw_read(face, &(source_request){.path = "input"}, layout, end + 1, size)) {
        check_round_trip(face);
    }
    typeface_free(face);
    free(name);
    return 0;
}
