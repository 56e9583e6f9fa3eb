/* Giving up what the display knows of the chip's RAM, so that the next flush sends it again. None
 * of these does I/O. */
#ifndef ST7920I_FORGET_H
#define ST7920I_FORGET_H

#include "flush.h"

/* Something other than the canvas is about to write some words of GDRAM. They stay until the
 * canvas is cleared or drawn on there. */
void st7920i_note_foreign_dots(st7920_display *display);

/* GDRAM holds nobody's picture. A sweep that is under way starts again. */
void st7920i_forget_picture(st7920_display *display);

/* The same, and the ROM text layer's cells and glyphs are lost too. */
void st7920i_forget_ram(st7920_display *display);

/* The chip is to start as from power-on: reset, cleared, and with graphics off. */
void st7920i_forget_chip(st7920_display *display);

#endif
