/* Ways to choose characters. Each adds to a set. */
#ifndef FONT2GDRAM_SELECT_SELECT_H
#define FONT2GDRAM_SELECT_SELECT_H

#include "../code_set.h"

/* Hexadecimal codes and ranges, such as "20-7E,U+00B0". Returns false if it is not that. */
bool select_ranges(code_set *set, const char *text);

/* Returns false if there is no such set, or this system's iconv cannot list it. */
bool select_named_set(code_set *set, const char *name);
/* For messages. The caller frees it. */
char *select_set_names(void);

/* Every character of valid UTF-8. */
void select_text(code_set *set, const char *text);

/* The characters that a source or translation file can show; its extension tells which it is.
 * `encoding` is as for text_file_read(). Reports failure. */
bool select_from_file(code_set *set, const char *path, const char *encoding);

/* The same for a file's content, as text_file_read() gives it, which this overwrites. */
void select_from_source(code_set *set, const char *path, char *text, const char *encoding);

#endif
