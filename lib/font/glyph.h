/* From a character to its glyph, in any kind of font. */
#ifndef ST7920I_GLYPH_H
#define ST7920I_GLYPH_H

#include "../canvas/blit.h"
#include "st7920gfx/font.h"

/* What a decoder gives for a broken sequence. No font has it, so it shows as a box. */
#define ST7920I_BROKEN UINT32_C(0x110000)

typedef struct st7920i_glyph {
    /* x and y count from the pen on the baseline; `opaque` is false. */
    st7920i_image image;
    uint8_t advance;
    /* The font of the chain that has it, or NULL if none does. It is then a hollow box of the
     * image's size, with no bits; that size is 0 for a character that is meant to be invisible. */
    const st7920_font *font;
    /* Where a font with a `read` function keeps the bits, in place of image.bits. */
    uint32_t offset;
} st7920i_glyph;

typedef struct st7920i_font_kind {
    /* Fills in the glyph, but for `font` and `opaque`. */
    bool (*find)(const st7920_font *font, uint32_t code, st7920i_glyph *glyph);
    /* Dots to add to the pen between two characters. NULL if the font has no kerning. */
    int8_t (*kern)(const st7920_font *font, uint32_t first, uint32_t second);
    /* These two are NULL for a font in memory. `read` copies bytes of a glyph's bits. `draw` does
     * what st7920i_blit would; it is here so that only fonts in storage link that code. */
    bool (*read)(const st7920i_glyph *glyph, uint16_t at, uint8_t *bytes, uint8_t count);
    void (*draw)(st7920_canvas *canvas, const st7920i_glyph *glyph);
} st7920i_font_kind;

/* The glyph for a character that no font of the chain has. */
void st7920i_glyph_missing(const st7920_font *font, uint32_t code, st7920i_glyph *glyph);

/* Searches the chain, and settles for a box. */
ST7920I_INLINE void st7920i_glyph_find(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    const st7920_font *link = font;
    while (!link->kind->find(link, code, glyph)) {
        link = link->fallback;
        if (link == NULL) {
            st7920i_glyph_missing(font, code, glyph);
            break;
        }
    }
    glyph->font = link;
    glyph->image.opaque = false;
}

/* Draws a glyph whose image has been moved to its place on the canvas. */
void st7920i_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph);

#endif
