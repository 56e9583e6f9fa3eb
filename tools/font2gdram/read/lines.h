/* What the readers of text formats share. */
#ifndef FONT2GDRAM_READ_LINES_H
#define FONT2GDRAM_READ_LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct line_reader {
    char *rest;
    size_t number; /* of the last line, from 1 */
} line_reader;

/* The next line that is not blank, trimmed in place, or NULL at the end. */
char *line_reader_next(line_reader *lines);

/* -1 if it is no digit. */
int hex_digit_value(char digit);
size_t hex_digit_count(const char *text);
/* `text` must start with 2 * count digits. */
void hex_to_bytes(const char *text, uint8_t *bytes, size_t count);

#endif
