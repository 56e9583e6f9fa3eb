#include "scanner.h"

#include <ctype.h>
#include <string.h>

#include "common/byte_order.h"

text_scanner scanner_open(image_stream *stream)
{
    text_scanner scanner = {.stream = stream, .line = 1};
    uint64_t start = stream_tell(stream);
    uint8_t head[4] = {0};
    stream_read_some(stream, head, sizeof head);
    if (memcmp(head, "\xef\xbb\xbf", 3) == 0) {
        start += 3;
    } else if (memcmp(head, "\xff\xfe", 2) == 0 || memcmp(head, "\xfe\xff", 2) == 0) {
        scanner.encoding = head[0] == 0xff ? SCANNER_UTF16_LE : SCANNER_UTF16_BE;
        start += 2;
    } else if (head[0] && !head[1] && head[2] && !head[3]) {
        scanner.encoding = SCANNER_UTF16_LE;
    } else if (!head[0] && head[1] && !head[2] && head[3]) {
        scanner.encoding = SCANNER_UTF16_BE;
    }
    stream_seek(stream, start);
    return scanner;
}

static int read_character(text_scanner *scanner)
{
    if (scanner->encoding == SCANNER_BYTES) {
        return stream_byte(scanner->stream);
    }
    uint8_t pair[2];
    if (!stream_read(scanner->stream, pair, 2)) {
        return EOF;
    }
    uint32_t unit =
        scanner->encoding == SCANNER_UTF16_LE ? little_endian(pair, 2) : big_endian(pair, 2);
    return unit < 0x80 ? (int)unit : 0x80;
}

int scanner_peek(text_scanner *scanner)
{
    if (scanner->encoding == SCANNER_BYTES) {
        return stream_peek(scanner->stream);
    }
    uint64_t here = stream_tell(scanner->stream);
    int character = read_character(scanner);
    stream_seek(scanner->stream, here);
    return character;
}

int scanner_next(text_scanner *scanner)
{
    int character = read_character(scanner);
    scanner->line += character == '\n' || (character == '\r' && scanner_peek(scanner) != '\n');
    return character;
}

bool scanner_accept(text_scanner *scanner, int wanted)
{
    return scanner_peek(scanner) == wanted && scanner_next(scanner) == wanted;
}

void scanner_skip_space(text_scanner *scanner)
{
    while (isspace(scanner_peek(scanner))) {
        scanner_next(scanner);
    }
}

void scanner_skip_line(text_scanner *scanner)
{
    for (int c; (c = scanner_peek(scanner)) != EOF && c != '\n' && c != '\r';) {
        scanner_next(scanner);
    }
}
