/* Checks on the container of a TrueType or OpenType font, which stb_truetype takes on trust. */
#ifndef FONT2GDRAM_READ_SFNT_H
#define FONT2GDRAM_READ_SFNT_H

#include "readers.h"

/* Finds the face that the settings name. Reports and returns false unless it has outlines, and
 * tables that lie within the file and match their checksums. */
bool sfnt_find_face(const char *path, const uint8_t *bytes, size_t size,
                    const source_settings *settings, size_t *offset);

#endif
