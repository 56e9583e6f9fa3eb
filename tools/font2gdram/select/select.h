/* Ways to choose characters. Each adds to a set. */
#ifndef FONT2GDRAM_SELECT_SELECT_H
#define FONT2GDRAM_SELECT_SELECT_H

#include "../code_set.h"

/* Hexadecimal codes and ranges, such as "20-7E,U+00B0". Returns false if it is not that. */
bool select_ranges(code_set *set, const char *text);
/* One code or one range of those. Each moves `text` past it. */
bool select_take_code(const char **text, uint32_t *code);
bool select_take_range(const char **text, uint32_t *first, uint32_t *last);

/* Returns false if there is no such set, or this system's iconv cannot list it. */
bool select_named_set(code_set *set, const char *name);
/* For messages. The caller frees it. */
char *select_set_names(void);

/* Every printable character of valid UTF-8. */
void select_text(code_set *set, const char *text);

/* The characters that a source or translation file can show; its extension tells which it is.
 * Its text is UTF-8, or else in `encoding` if that is not NULL. Reports failure. */
bool select_from_file(code_set *set, const char *path, const char *encoding);

/* The same for a file's content. */
bool select_from_source(code_set *set, const char *path, const uint8_t *bytes, size_t size,
                        const char *encoding);

#endif
