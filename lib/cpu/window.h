/* Writing bits of a picture to the canvas at any x, in the widest pieces that the CPU can load and
 * store there. `bytes` counts the picture's bytes, as in bits.h.
 *
 *   st7920i_window_at(row, x)    where the pieces for x begin
 *   st7920i_window_shifter(x)    what moves bits into them
 *   st7920i_window_margin(x)     the dots left of x in the first
 *
 *   st7920i_window_ink(to, stride, shifter, bytes, erase, set, flip)
 *       Turns the dots of `erase` off, then those of `set` on, and then flips those of `flip`. Any
 *       of the three that is a constant 0 costs nothing.
 *   st7920i_window_copy(to, stride, shifter, margin, bits)
 *       Replaces the dots of ST7920I_MOST_BYTES.
 *
 * Both return the same place `stride` bytes on. They rewrite, unchanged, up to four bytes after
 * the last that the bits fill, for which the marks after the last row leave room. */
#ifndef ST7920I_WINDOW_H
#define ST7920I_WINDOW_H

#include "bits.h"

#if defined(__AVR_HAVE_MUL__)
#include "window_avr.h"
#elif ST7920I_LOADS_ANYWHERE
#include "window_wide.h"
#else
#include "window_words.h"
#endif

#endif
