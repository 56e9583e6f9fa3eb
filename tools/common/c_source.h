/* Pieces of generated C. */
#ifndef TOOLS_COMMON_C_SOURCE_H
#define TOOLS_COMMON_C_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Whether a name can be a global in both C and C++: no keyword, no reserved form, and none of
 * the usual names of the C library and Arduino. */
bool c_is_identifier(const char *name);

/* Such a name from a file's name, less its folder and extension; the caller frees it. A character
 * past ASCII becomes its code, so that Chinese names stay distinct. `fallback`, such as "image",
 * stands in for an empty name, "-" or NULL, and goes before a name that is not valid alone. */
char *c_identifier_from_path(const char *path, const char *fallback);

/* Writes text for one line inside a block comment. Whatever could end or nest the comment, splice
 * or reorder lines, or is not UTF-8, is made harmless. */
void c_write_comment_text(FILE *stream, const char *text);

/* Writes bytes as an ST7920_TABLE (see st7920gfx/flash.h), `per_line` to a line, 0 for 16. */
void c_write_table(FILE *stream, const char *name, const uint8_t *bytes, size_t size,
                   size_t per_line);

#endif
