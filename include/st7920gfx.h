/* libst7920gfx: graphics and Chinese text for LCDs with the Sitronix ST7920.
 *
 * What holds for every call:
 * - The caller owns all memory. There is no heap, mutable global, floating point or recursion,
 *   so separate objects may be used from separate threads.
 * - Pointers must not be NULL unless a comment allows it.
 * - In a config struct, zero means the default; set the fields that you need by name.
 * - Struct members under "Private" are there only so that you can allocate the object.
 * - Whatever can fail returns st7920_status. Drawing cannot fail and does no I/O.
 * - A program links only what it calls. */
#ifndef ST7920GFX_H
#define ST7920GFX_H

#include "st7920gfx/bitmap.h"
#include "st7920gfx/canvas.h"
#include "st7920gfx/flash.h"
#include "st7920gfx/font.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/status.h"
#include "st7920gfx/text.h"
#include "st7920gfx/version.h"

#endif
