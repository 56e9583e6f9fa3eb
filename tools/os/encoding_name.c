#include <ctype.h>
#include <string.h>

#include "decoder.h"

bool os_encoding_is_among(const char *encoding, const char *spellings)
{
    char key[32] = " ";
    size_t length = 1;
    for (const char *at = encoding; *at != '\0' && length < sizeof key - 2; at++) {
        if (isalnum((unsigned char)*at)) {
            key[length++] = (char)tolower((unsigned char)*at);
        }
    }
    key[length] = ' ';
    return strstr(spellings, key) != NULL;
}
