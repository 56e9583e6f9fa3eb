/* Pictures, by columns as wide as the CPU can shift at once. A mask and an opaque background are
 * dealt with in the same pass, and the commonest kinds have loops that test nothing. */
#ifndef ST7920I_FAST_PICTURES_H
#define ST7920I_FAST_PICTURES_H

#include "sideways_pictures.h"

/* For a canvas that is not on its side. It is not opaque under XOR. */
void st7920i_ink_picture(const st7920_canvas *canvas, const st7920i_picture *picture, bool opaque);

/* As st7920i_picture_draw, but it heeds the mask. `opaque` gives the 0 bits the opposite ink, if
 * there is one. The picture must not be enlarged; it then always applies. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_picture(const st7920_canvas *canvas,
                                                const st7920i_picture *picture, bool opaque)
{
    opaque = opaque && canvas->ink != ST7920_INK_XOR;
    if (canvas->orientation & ST7920I_SWAP) {
        st7920i_ink_sideways_picture(canvas, picture, opaque);
    } else {
        st7920i_ink_picture(canvas, picture, opaque);
    }
    return true;
}

#endif
