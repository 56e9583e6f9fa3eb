/* The ways in which font2gdram takes characters from text. */
#include <stdlib.h>
#include <string.h>

#include "font2gdram/select/select.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const paths[] = {"a.c", "a.json", "a.po", "a.txt"};
    static code_set set;
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        char *text = strndup((const char *)data, size);
        select_from_source(&set, paths[i], text, size % 2 ? "big5" : NULL);
        free(text);
    }
    char *text = strndup((const char *)data, size < 64 ? size : 64);
    select_ranges(&set, text);
    free(text);
    return 0;
}
