/* font2gdram's reader of u8g2 fonts. */
#include "font_round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (u8g2_is_font(data, size)) {
        typeface *face = typeface_new();
        u8g2_read(face, &(source_request){.path = "input"}, data, size);
        check_round_trip(face);
        typeface_free(face);
    }
    return 0;
}
