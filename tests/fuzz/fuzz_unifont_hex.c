#include "font_round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    typeface *face = typeface_new();
    if (hex_read(face, &(source_request){.path = "input"}, text)) {
        check_round_trip(face);
    }
    typeface_free(face);
    free(text);
    return 0;
}
