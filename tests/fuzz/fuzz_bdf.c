/* BDF, behind the detection of a file's kind and encoding. */
#include "font_round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    typeface *face = source_parse(&(source_request){.path = "input"}, data, size);
    if (face != NULL) {
        check_round_trip(face);
    }
    typeface_free(face);
    return 0;
}
