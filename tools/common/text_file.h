/* Text as editors save it, made clean. */
#ifndef TOOLS_COMMON_TEXT_FILE_H
#define TOOLS_COMMON_TEXT_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TEXT_FILE_MAX_MIB = 64,
    TEXT_FILE_ERROR_SIZE = 512,
    TEXT_UTF8_SIZE = 5
};

typedef struct text_file {
    /* Valid UTF-8 with a NUL at its end and nowhere else. Every line end is "\n", and byte-order
     * marks and other zero-width characters are gone. NULL after a failure. */
    char *text;
    size_t length;
    /* Why text_file_decode failed, with the line where there is one. */
    char error[TEXT_FILE_ERROR_SIZE];
} text_file;

/* Reads a file, or standard input for "-". `encoding` is the value of --encoding in any usual
 * spelling, or NULL for UTF-8; a byte-order mark overrides it. On failure, reports why. */
bool text_file_read(text_file *file, const char *path, const char *encoding);

/* The same for bytes in memory, such as an argument, but reports nothing. */
bool text_file_decode(text_file *file, const void *bytes, size_t size, const char *encoding);

void text_file_free(text_file *file);

/* Whether the name is one of ours or one of iconv's. */
bool text_encoding_is_known(const char *encoding);
bool text_encoding_is_utf8(const char *encoding);
bool text_encoding_is_big5(const char *encoding); /* `encoding` may be NULL */

/* Writes a character as NUL-terminated UTF-8, and returns its length. */
size_t text_to_utf8(uint32_t character, char utf8[TEXT_UTF8_SIZE]);

#endif
