/* HZK and ASC files are bare cells, so their name or --raw has to say what they hold. */
#ifndef FONT2GDRAM_READ_RAW_LAYOUT_H
#define FONT2GDRAM_READ_RAW_LAYOUT_H

#include "readers.h"

typedef enum raw_order {
    RAW_ORDER_UNSTATED = 0,
    RAW_BY_ROWS,   /* bit 7 leftmost */
    RAW_BY_COLUMNS /* bit 7 topmost */
} raw_order;

enum {
    RAW_FIRST_UNSTATED = -1,
    RAW_GB_FIRST = 0xA1,
    RAW_GB_ROW_LENGTH = 94
};

typedef struct raw_layout {
    bool is_hzk;
    int width; /* 0 if unstated */
    int height;
    raw_order order;
    int32_t first; /* the code of the first cell */
} raw_layout;

/* The value of --raw: "hzk24" or "asc12x24", and then in any order ",rows" or ",columns" and a
 * comma with the first code in hexadecimal. */
bool raw_layout_parse(raw_layout *layout, const char *text);

/* From a name such as "Hzk24S.bin", or from "hzk.dat" and the size of a whole font. */
bool raw_layout_guess(raw_layout *layout, const char *path, size_t size);

/* Settles what is unstated by looking at the cells, and says so. */
bool raw_read(typeface *face, const source_request *request, raw_layout layout,
              const uint8_t *bytes, size_t size);

#endif
