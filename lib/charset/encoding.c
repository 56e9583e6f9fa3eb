#include "decoder.h"
#include "utf8.h"

const st7920_encoding st7920_encoding_utf8 = {st7920i_utf8_decode};

size_t st7920_encoding_decode(const st7920_encoding *encoding, const char *text, size_t length,
                              uint32_t *character)
{
    const uint8_t *bytes = (const uint8_t *)text;
    if (length == 0 || bytes[0] == 0) {
        *character = 0;
        return 0;
    }
    return encoding != NULL ? encoding->decode(bytes, length, character)
                            : st7920i_utf8_decode(bytes, length, character);
}
