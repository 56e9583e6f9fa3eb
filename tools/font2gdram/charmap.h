/* From the codes of an older character set to Unicode. */
#ifndef FONT2GDRAM_CHARMAP_H
#define FONT2GDRAM_CHARMAP_H

#include <stdbool.h>
#include <stdint.h>

#include "os/decoder.h"

typedef struct charmap {
    const struct charmap_kind *kind; /* NULL for a set that iconv knows by the same name */
    os_decoder *decoder;             /* NULL for a set that the library converts */
} charmap;

/* Takes an X11 name such as "JISX0208.1983-0", or a usual one such as "gb2312" or "koi8-r".
 * Returns false, with nothing to close, if the set is unknown. */
bool charmap_open(charmap *map, const char *name);
void charmap_close(charmap *map);

/* Whether it is a Chinese, Japanese or Korean set of two-byte codes. */
bool charmap_is_wide(const charmap *map);

/* 0 if the code has no character, or is the second code for one. The 94 by 94 sets take their
 * codes with or without the high bits. */
uint32_t charmap_to_unicode(const charmap *map, uint32_t code);

#endif
