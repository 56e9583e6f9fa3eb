/* Our checks on a TrueType container. stb_truetype itself runs in a child process. */
#include <stdlib.h>

#include "font2gdram/read/sfnt.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    for (int face = 0; face < 2; face++) {
        sfnt_face font;
        if (sfnt_open(&font, "input", (sfnt_span){data, size}, face) && font.offset >= size) {
            abort();
        }
    }
    return 0;
}
