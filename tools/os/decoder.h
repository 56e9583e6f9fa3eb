/* From the bytes of an encoding to Unicode. On POSIX this is iconv. The Windows and WebAssembly
 * builds carry tables that were read out of iconv, for the encodings in tables/generate.c. */
#ifndef TOOLS_OS_DECODER_H
#define TOOLS_OS_DECODER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct os_decoder os_decoder;

typedef enum os_decode_status {
    OS_DECODE_DONE = 0, /* all of the input is used, and the decoder is ready for another */
    OS_DECODE_FULL,     /* call again for the rest */
    OS_DECODE_INVALID,  /* `*bytes` starts no character; skip it to go on */
    OS_DECODE_CUT_SHORT /* the input ends inside the character at `*bytes` */
} os_decode_status;

/* Whether a name is in a list such as " utf16le utf16 ", whatever its case and punctuation. */
bool os_encoding_is_among(const char *encoding, const char *spellings);

/* Takes iconv's name, such as "GB18030" or "UTF-16LE". NULL if it is unknown. */
os_decoder *os_decoder_open(const char *encoding);

/* Takes NULL. */
void os_decoder_close(os_decoder *decoder);

/* Decodes the rest of a text, advancing `*bytes` and lowering `*size`. `*count` is the room in
 * `characters` on the way in, and the number written on the way out. */
os_decode_status os_decode(os_decoder *decoder, const uint8_t **bytes, size_t *size,
                           uint32_t *characters, size_t *count);

/* The character of a code of one to four bytes, the first highest. 0 unless there is just one. */
uint32_t os_decode_code(os_decoder *decoder, uint32_t code);

#endif
