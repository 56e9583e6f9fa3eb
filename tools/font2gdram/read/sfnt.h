/* The container of a TrueType or OpenType font, and its small tables. Any bytes are safe here. */
#ifndef FONT2GDRAM_READ_SFNT_H
#define FONT2GDRAM_READ_SFNT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Some bytes of the file. One that is absent or out of bounds is empty. */
typedef struct sfnt_span {
    const uint8_t *bytes;
    size_t size;
} sfnt_span;

sfnt_span sfnt_part(sfnt_span whole, size_t at, size_t size);
sfnt_span sfnt_rest(sfnt_span whole, size_t at);
sfnt_span sfnt_list(sfnt_span whole, size_t at, size_t count, size_t item_size);
/* A big-endian number of 1 to 4 bytes, or 0 if it is out of bounds. */
uint32_t sfnt_number(sfnt_span span, size_t at, size_t size);
/* Among items that start with a key and are sorted by it, the place of the first whose key is at
 * least `key`, or else their count. */
size_t sfnt_search(sfnt_span items, size_t item_size, size_t key_size, uint32_t key);

typedef struct sfnt_face {
    sfnt_span file, records;
    size_t offset;
    bool is_in_collection;
} sfnt_face;

/* `index` counts only in a collection. Reports and returns false unless the face is there, with
 * tables that lie within the file. */
bool sfnt_open(sfnt_face *face, const char *path, sfnt_span file, int index);

sfnt_span sfnt_table(const sfnt_face *face, const char *tag);
bool sfnt_has_outlines(const sfnt_face *face);

/* The tag of a table that we use and whose checksum is wrong, or NULL. */
const char *sfnt_stale_table(const sfnt_face *face);

/* As UTF-8, which the caller frees, or NULL. */
char *sfnt_copyright(const sfnt_face *face);

/* Whether it is a variable font. `weight` is then its default, from 1 to 1000, or 0 if the weight
 * is not among what varies. */
bool sfnt_is_variable(const sfnt_face *face, int *weight);

/* In dots, at `size` dots to the em. */
int sfnt_advance(const sfnt_face *face, uint32_t index, int size);

#endif
