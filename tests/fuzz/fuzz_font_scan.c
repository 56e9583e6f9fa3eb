/* The ways in which font2gdram takes characters from text. */
#include <stdlib.h>
#include <string.h>

#include "font2gdram/adjust.h"
#include "font2gdram/select/select.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const paths[] = {"a.c", "a.json", "a.po", "a.txt"};
    static code_set set;
    static const char *const encodings[] = {NULL, "big5", "gb2312", "utf-16le"};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        select_from_source(&set, paths[i], data, size, encodings[size % 4]);
    }
    char *text = strndup((const char *)data, size < 64 ? size : 64);
    select_ranges(&set, text);
    move_list moves = {0};
    adjust_parse_moves(&moves, text);
    free(moves.items);
    free(text);
    return 0;
}
