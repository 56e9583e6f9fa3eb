#include "lines.h"

#include <ctype.h>
#include <string.h>

char *line_reader_next(line_reader *lines)
{
    while (*lines->rest != '\0') {
        char *start = lines->rest + strspn(lines->rest, " \t");
        char *end = start + strcspn(start, "\n");
        lines->rest = *end == '\n' ? end + 1 : end;
        lines->number++;
        while (end > start && (end[-1] == ' ' || end[-1] == '\t')) {
            end--;
        }
        if (end > start) {
            *end = '\0';
            return start;
        }
    }
    return NULL;
}

size_t hex_digit_count(const char *text)
{
    return strspn(text, "0123456789ABCDEFabcdef");
}

int hex_digit_value(char digit)
{
    if (!isxdigit((unsigned char)digit)) {
        return -1;
    }
    return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

void hex_to_bytes(const char *text, uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bytes[i] = (uint8_t)(hex_digit_value(text[2 * i]) * 16 + hex_digit_value(text[2 * i + 1]));
    }
}
