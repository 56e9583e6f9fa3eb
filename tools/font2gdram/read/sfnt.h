/* Checks on the container of a TrueType or OpenType font, which stb_truetype takes on trust. */
#ifndef FONT2GDRAM_READ_SFNT_H
#define FONT2GDRAM_READ_SFNT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Finds a face and checks that it has outlines and that its tables lie within the file; reports
 * it if not. Warns of a table whose checksum is wrong, since some good fonts have those. */
bool sfnt_find_face(const char *path, const uint8_t *bytes, size_t size, int face, size_t *offset);

#endif
