#include "os/decoder.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

struct os_decoder {
    iconv_t converter;
};

static const char *native_utf32(void)
{
    const uint32_t one = 1;
    return *(const uint8_t *)&one == 1 ? "UTF-32LE" : "UTF-32BE";
}

os_decoder *os_decoder_open(const char *encoding)
{
    /* To iconv, a name without letters can be the locale's encoding, and a slash starts options. */
    if (!isalnum((unsigned char)encoding[0]) || strchr(encoding, '/') != NULL) {
        return NULL;
    }
    os_decoder *decoder = malloc(sizeof *decoder);
    if (decoder == NULL) {
        return NULL;
    }
    decoder->converter = iconv_open(native_utf32(), encoding);
    if ((intptr_t)decoder->converter == -1) {
        free(decoder);
        return NULL;
    }
    return decoder;
}

void os_decoder_close(os_decoder *decoder)
{
    if (decoder != NULL) {
        iconv_close(decoder->converter);
        free(decoder);
    }
}

os_decode_status os_decode(os_decoder *decoder, const uint8_t **bytes, size_t *size,
                           uint32_t *characters, size_t *count)
{
    char *in = (char *)*bytes;
    char *out = (char *)characters;
    size_t room = *count * sizeof *characters;
    int cause = 0;
    if (*size != 0 && iconv(decoder->converter, &in, size, &out, &room) == SIZE_MAX) {
        cause = errno;
    }
    /* A call without input releases a letter that iconv held back in case an accent followed. */
    if (cause != E2BIG && iconv(decoder->converter, NULL, NULL, &out, &room) == SIZE_MAX) {
        cause = errno;
    }
    *bytes = (const uint8_t *)in;
    *count -= room / sizeof *characters;
    switch (cause) {
    case 0:
        return OS_DECODE_DONE;
    case E2BIG:
        return OS_DECODE_FULL;
    case EINVAL:
        return OS_DECODE_CUT_SHORT;
    default:
        return OS_DECODE_INVALID;
    }
}
