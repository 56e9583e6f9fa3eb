/* The library's font format, for a file or for generated C. */
#ifndef FONT2GDRAM_WRITE_TABLE_ENCODE_H
#define FONT2GDRAM_WRITE_TABLE_ENCODE_H

#include "../typeface.h"

/* Returns bytes that the caller frees, or NULL after reporting that the font is too large. */
uint8_t *table_encode(const typeface *face, size_t *size);
/* The same, but it reports nothing. */
uint8_t *table_try_encode(const typeface *face, size_t *size);

#endif
