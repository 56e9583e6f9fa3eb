/* Which array of a C file is the picture. */
#ifndef BMP2GDRAM_ARRAY_CHOICE_H
#define BMP2GDRAM_ARRAY_CHOICE_H

#include "common/c_array.h"
#include "decode.h"

/* The one that the decoder asks for, or else the likeliest, with a warning that names the others.
 * NULL, with the message set, if there is none. */
const c_array *array_choose(image_decoder *decoder, const c_file *file);

/* Whether it lists other arrays of the file, as the frames of an animation. */
bool array_is_frame_list(const c_file *file, const c_array *array);

#endif
