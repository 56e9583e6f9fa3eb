/* The first byte picks the encoding. Whatever is accepted must be clean already. */
#include <stdlib.h>
#include <string.h>

#include "common/text_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const encodings[] = {NULL, "gb2312", "big5", "utf-16be"};
    text_file file;
    if (size == 0 || !text_file_decode(&file, data + 1, size - 1, encodings[data[0] % 4])) {
        return 0;
    }
    text_file again;
    if (strlen(file.text) != file.length ||
        !text_file_decode(&again, file.text, file.length, NULL) ||
        strcmp(again.text, file.text) != 0) {
        abort();
    }
    text_file_free(&again);
    text_file_free(&file);
    return 0;
}
