#ifndef BMP2GDRAM_EXIF_H
#define BMP2GDRAM_EXIF_H

#include <stddef.h>
#include <stdint.h>

/* The orientation, 1 to 8, in an EXIF block that starts at its TIFF header; 0 if it has none. */
uint8_t exif_orientation(const uint8_t *tiff, size_t size);

#endif
