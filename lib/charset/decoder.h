/* What an encoding is inside the library. */
#ifndef ST7920I_DECODER_H
#define ST7920I_DECODER_H

#include "st7920gfx/encoding.h"

struct st7920i_encoding {
    /* Keeps the contract of st7920i_utf8_decode. */
    uint8_t (*decode)(const uint8_t *text, size_t available, uint32_t *code);
};

enum {
    ST7920I_LONGEST_SEQUENCE = 4
};

uint8_t st7920i_gb2312_split(const uint8_t *text, size_t available, uint32_t *code);
uint8_t st7920i_big5_split(const uint8_t *text, size_t available, uint32_t *code);

/* The two-byte code of a native character of that set, or 0 for any other character. */
static inline uint16_t st7920i_native_gb2312(uint32_t code)
{
    return code >> 15 == ST7920_NATIVE_GB2312(0x8000U) >> 15 ? (uint16_t)code : 0;
}

static inline uint16_t st7920i_native_big5(uint32_t code)
{
    return code >> 15 == ST7920_NATIVE_BIG5(0x8000U) >> 15 ? (uint16_t)code : 0;
}

#endif
