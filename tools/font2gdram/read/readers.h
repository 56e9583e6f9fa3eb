/* The kinds of source. Each reader fills an empty typeface, or reports why it cannot. */
#ifndef FONT2GDRAM_READ_READERS_H
#define FONT2GDRAM_READ_READERS_H

#include "../typeface.h"

/* Zero is the default throughout. */
typedef struct source_settings {
    const char *charset; /* of a BDF file, in place of the one that it names */
    int size;            /* dots to the em of an outline font */
    int face;            /* in a collection */
    int threshold;       /* the coverage, of 255, that lights a dot */
    bool no_kerning, ignore_checksums;
} source_settings;

/* A font's name, or the path of a file of any kind. Returns NULL on failure. The result may hold
 * more than the `wanted` characters; NULL wants all. */
typeface *source_load(const char *name, const source_settings *settings, const code_set *wanted);

/* The same for the content of a file; `path` is for messages. */
typeface *source_parse(const char *path, const uint8_t *bytes, size_t size,
                       const source_settings *settings, const code_set *wanted);

/* These two cut `text`, whose lines end in "\n", into pieces. */
bool bdf_read(typeface *face, const char *path, char *text, const char *charset);
bool hex_read(typeface *face, const char *path, char *text);

bool table_read(typeface *face, const char *path, const uint8_t *bytes, size_t size);
/* The size that a table gives for itself. */
size_t table_stated_size(const uint8_t *bytes);

bool truetype_read(typeface *face, const char *path, const uint8_t *bytes, size_t size,
                   const source_settings *settings, const code_set *wanted);

#endif
