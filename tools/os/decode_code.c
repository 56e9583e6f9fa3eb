#include "decoder.h"

uint32_t os_decode_code(os_decoder *decoder, uint32_t code)
{
    const uint8_t bytes[] = {(uint8_t)(code >> 24), (uint8_t)(code >> 16), (uint8_t)(code >> 8),
                             (uint8_t)code};
    size_t size = code > 0xFFFFFF ? 4 : code > 0xFFFF ? 3 : code > 0xFF ? 2 : 1;
    const uint8_t *at = bytes + sizeof bytes - size;
    uint32_t characters[2 * sizeof bytes];
    size_t count = sizeof characters / sizeof *characters;
    const os_decode_status status = os_decode(decoder, &at, &size, characters, &count);
    return status == OS_DECODE_DONE && count == 1 ? characters[0] : 0;
}
