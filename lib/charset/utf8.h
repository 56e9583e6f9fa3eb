#ifndef ST7920I_UTF8_H
#define ST7920I_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* Decodes the character at `text`, which has `available` bytes, at least 1. Returns how many it
 * used. A broken or cut-off sequence gives ST7920_BROKEN_CHARACTER and ends before the byte that
 * broke it, so a NUL stops the read and SIZE_MAX will do for a terminated string. */
uint8_t st7920i_utf8_decode(const uint8_t *text, size_t available, uint32_t *code);

#endif
