#include <stdlib.h>

#include "bmp2gdram/decode/exif.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (exif_orientation(data, size) > 8) {
        abort();
    }
    return 0;
}
