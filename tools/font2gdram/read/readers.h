/* The kinds of source. Each reader fills an empty typeface, or reports why it cannot. */
#ifndef FONT2GDRAM_READ_READERS_H
#define FONT2GDRAM_READ_READERS_H

#include "../typeface.h"

/* Zero is the default throughout. */
typedef struct source_settings {
    const char *charset; /* of a BDF or ASC file, in place of the one that it names or implies */
    const char *array;   /* the name of the font in C source */
    const char *raw;     /* the layout of a file without a header; see raw_layout.h */
    int size;            /* dots to the em of an outline font */
    int face;            /* in a collection */
    int threshold;       /* the coverage, of 255, that lights a dot */
    bool no_kerning, no_bitmaps, ignore_checksums;
} source_settings;

typedef struct source_request {
    const char *path; /* or the name of a bundled font */
    source_settings settings;
    /* NULL wants all. A reader may give more, but does not warn of flaws in the others. */
    const code_set *wanted;
} source_request;

/* A source of any kind. Returns NULL on failure. */
typeface *source_load(const source_request *request);

/* The same for the content of a file. */
typeface *source_parse(const source_request *request, const uint8_t *bytes, size_t size);

/* These two cut `text`, whose lines end in "\n", into pieces. */
bool bdf_read(typeface *face, const source_request *request, char *text);
bool hex_read(typeface *face, const source_request *request, char *text);

bool table_read(typeface *face, const char *path, const uint8_t *bytes, size_t size);
bool table_read_wanted(typeface *face, const source_request *request, const uint8_t *bytes,
                       size_t size);
/* The size that a table gives for itself. */
size_t table_stated_size(const uint8_t *bytes);

bool truetype_read(typeface *face, const source_request *request, const uint8_t *bytes,
                   size_t size);

/* Whether the bytes are a whole u8g2 font, which only then may be read. */
bool u8g2_is_font(const uint8_t *bytes, size_t size);
void u8g2_read(typeface *face, const source_request *request, const uint8_t *bytes, size_t size);

/* A font among the arrays of C source: one of u8g2's, or one of ours. */
struct c_file;
bool c_font_read(typeface *face, const source_request *request, const struct c_file *file);

#endif
