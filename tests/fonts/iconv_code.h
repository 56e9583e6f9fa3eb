/* The reference for two-byte codes. */
#ifndef TESTS_FONTS_ICONV_CODE_H
#define TESTS_FONTS_ICONV_CODE_H

#include <criterion/criterion.h>
#include <iconv.h>
#include <stdint.h>

/* 0 if the code is not one character of the set. */
static inline uint32_t iconv_code(const char *charset, uint32_t code)
{
    iconv_t converter = iconv_open("UTF-16BE", charset);
    cr_assert_neq((intptr_t)converter, -1, "iconv lacks %s", charset);
    uint8_t in[2] = {(uint8_t)(code >> 8), (uint8_t)code};
    uint8_t out[2] = {0};
    char *in_at = (char *)in;
    char *out_at = (char *)out;
    size_t in_left = sizeof in;
    size_t out_left = sizeof out;
    const size_t inexact = iconv(converter, &in_at, &in_left, &out_at, &out_left);
    iconv_close(converter);
    return inexact == 0 ? (uint32_t)(out[0] << 8 | out[1]) : 0;
}

#endif
