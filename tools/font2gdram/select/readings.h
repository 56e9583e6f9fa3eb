/* Decides which encoding each string of a file is in. Projects mix UTF-8 with one older encoding,
 * from file to file and even within one, and many strings are valid in both: the GB2312 bytes of
 * 模式 are UTF-8 too, and the UTF-8 bytes of 温度 are GBK. */
#ifndef FONT2GDRAM_SELECT_READINGS_H
#define FONT2GDRAM_SELECT_READINGS_H

#include "../code_set.h"

typedef enum passage_kind {
    PASSAGE_TEXT,    /* of a literal, or a line of a plain file */
    PASSAGE_ESCAPED, /* need not be text, nor in the encoding of the file */
    PASSAGE_BARE     /* outside any literal, so perhaps never shown */
} passage_kind;

typedef struct readings {
    code_set *set;
    const char *path;
    const char *older; /* the encoding besides UTF-8, or NULL */
    bool is_marked;    /* the file is known to be UTF-8 */
    bool is_all_utf8;  /* it is valid as such, comments and all */
    bool has_formats;  /* printf conversions bring their digits */
    /* Private. */
    struct passage *passages;
    size_t count, capacity;
} readings;

/* Copies the bytes, of which none is 0. */
void readings_add(readings *file, passage_kind kind, const char *bytes, size_t size, size_t line);

/* Adds the characters to the set, and frees the passages. Reports text that fits no encoding. */
bool readings_finish(readings *file);

/* `encoding` is NULL for UTF-8. */
bool readings_is_valid(const char *bytes, size_t size, const char *encoding);

/* Whether the backslash is the second byte of a character, as in BIG5's 功. The text starts at
 * `start`. */
bool readings_is_trail(const readings *file, const char *start, const char *backslash);

#endif
