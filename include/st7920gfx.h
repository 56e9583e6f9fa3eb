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

#include "st7920gfx/animation.h"
#include "st7920gfx/bitmap.h"
#include "st7920gfx/canvas.h"
#include "st7920gfx/display.h"
#include "st7920gfx/dither.h"
#include "st7920gfx/encoding.h"
#include "st7920gfx/flash.h"
#include "st7920gfx/font.h"
#include "st7920gfx/font_file.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/glyph.h"
#include "st7920gfx/instructions.h"
#include "st7920gfx/layout.h"
#include "st7920gfx/pins.h"
#include "st7920gfx/recovery.h"
#include "st7920gfx/rom_text.h"
#include "st7920gfx/scroll.h"
#include "st7920gfx/serial.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/status.h"
#include "st7920gfx/stepper.h"
#include "st7920gfx/text.h"
#include "st7920gfx/text_cursor.h"
#include "st7920gfx/timing.h"
#include "st7920gfx/transport.h"
#include "st7920gfx/u8g2_font.h"
#include "st7920gfx/update.h"
#include "st7920gfx/version.h"

#endif
