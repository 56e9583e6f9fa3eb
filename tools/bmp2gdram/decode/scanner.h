/* Reads ASCII from a stream that may have a byte-order mark or be UTF-16, and counts lines. */
#ifndef BMP2GDRAM_SCANNER_H
#define BMP2GDRAM_SCANNER_H

#include "stream.h"

typedef struct text_scanner {
    image_stream *stream;
    enum {
        SCANNER_BYTES,
        SCANNER_UTF16_LE,
        SCANNER_UTF16_BE
    } encoding;
    unsigned long line;
} text_scanner;

text_scanner scanner_open(image_stream *stream);

/* The next character, or EOF. All beyond ASCII come as some value from 0x80 to 0xff. */
int scanner_peek(text_scanner *scanner);
int scanner_next(text_scanner *scanner);
/* Takes the next character if it is `wanted`. */
bool scanner_accept(text_scanner *scanner, int wanted);

void scanner_skip_space(text_scanner *scanner);
/* Stops in front of the line ending. */
void scanner_skip_line(text_scanner *scanner);

#endif
