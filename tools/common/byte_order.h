/* Numbers stored in 1 to 4 bytes. */
#ifndef TOOLS_COMMON_BYTE_ORDER_H
#define TOOLS_COMMON_BYTE_ORDER_H

#include <stddef.h>
#include <stdint.h>

uint32_t little_endian(const uint8_t *bytes, size_t size);
uint32_t big_endian(const uint8_t *bytes, size_t size);

#endif
