/* What we read of a TrueType font ourselves: its container, small tables, character map and
 * bitmaps. stb_truetype runs under guard instead. */
#include <stdlib.h>

#include "font2gdram/read/sfnt_cmap.h"
#include "font2gdram/read/strike.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void read_bitmaps(const sfnt_face *font, int size)
{
    strike bitmaps = strike_open(font, size);
    for (uint32_t index = 0; index < 8; index++) {
        glyph shape;
        if (strike_draw(&bitmaps, index, &shape)) {
            free(shape.bits);
        }
    }
    strike_close(&bitmaps);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const uint32_t codes[] = {0, 'L', 'g', 0xFF, 0x4E00, 0xFFFF, 0x10FFFF};
    for (int face = 0; face < 2; face++) {
        sfnt_face font;
        if (!sfnt_open(&font, "input", (sfnt_span){data, size}, face)) {
            continue;
        }
        if (font.offset >= size) {
            abort();
        }
        int weight;
        sfnt_is_variable(&font, &weight);
        sfnt_stale_table(&font);
        free(sfnt_copyright(&font));
        const sfnt_cmap cmap = sfnt_cmap_find(&font);
        for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
            sfnt_advance(&font, sfnt_cmap_index(&cmap, codes[i]), 16);
        }
        if (strike_nearest_size(&font, 16) != 0) {
            read_bitmaps(&font, strike_nearest_size(&font, 16));
        }
    }
    return 0;
}
