/* Prints a digest of what each encoding named decodes: every code of one or two bytes, the longer
 * ones of EUC-JP and GB18030, and random texts with damage. A build with iconv and one with the
 * tables must agree. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "os/decoder.h"

static uint32_t mix(uint32_t digest, uint32_t value)
{
    return (digest ^ value) * 16777619U;
}

static uint32_t digest_codes(os_decoder *decoder, uint32_t first, uint32_t count)
{
    uint32_t digest = 1;
    for (uint32_t code = first; code - first < count; code++) {
        digest = mix(digest, os_decode_code(decoder, code));
    }
    return digest;
}

/* Both ways of stopping count as one: the two may differ on damage in the last three bytes. */
static uint32_t digest_texts(os_decoder *decoder)
{
    static const uint8_t telling[] = {0x00, 0x01, 0x10, 0x30, 0x39, 0x5C, 0x80, 0x81, 0x8F, 0x90,
                                      0xA1, 0xB0, 0xC2, 0xD8, 0xDC, 0xE0, 0xED, 0xF0, 0xF4, 0xFE};
    uint32_t digest = 1;
    uint32_t random = 1;
    for (int round = 0; round < 20000; round++) {
        uint8_t text[8];
        for (size_t i = 0; i < sizeof text; i++) {
            random = random * 1664525U + 1013904223U;
            text[i] = telling[(random >> 16) % sizeof telling];
        }
        const uint8_t *at = text;
        size_t size = 1 + (size_t)round % sizeof text;
        uint32_t characters[sizeof text];
        size_t count = sizeof text;
        digest = mix(digest, os_decode(decoder, &at, &size, characters, &count) == OS_DECODE_DONE);
        digest = mix(digest, (uint32_t)size);
        for (size_t i = 0; i < count; i++) {
            digest = mix(digest, characters[i]);
        }
    }
    return digest;
}

int main(int argc, char **argv)
{
    static const uint32_t starts[] = {0, 0x8F0000, 0x81300000, 0x84310000, 0x95320000, 0xE3320000};
    for (int i = 1; i < argc; i++) {
        os_decoder *decoder = os_decoder_open(argv[i]);
        if (decoder == NULL) {
            return EXIT_FAILURE;
        }
        printf("%s", argv[i]);
        for (size_t j = 0; j < sizeof starts / sizeof *starts; j++) {
            printf(" %08" PRIx32, digest_codes(decoder, starts[j], 0x10000));
        }
        printf(" %08" PRIx32 "\n", digest_texts(decoder));
        os_decoder_close(decoder);
    }
    return EXIT_SUCCESS;
}
