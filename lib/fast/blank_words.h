/* Clearing. Most words of a screen are blank already and are only to be passed over, so the loop
 * that finds the others does nothing else, and takes as many at once as the CPU can load. */
#ifndef ST7920I_FAST_BLANK_WORDS_H
#define ST7920I_FAST_BLANK_WORDS_H

#include "panel.h"

void st7920i_blank_words(const st7920_canvas *canvas);

/* Blanks and marks every word that is not blank. Applies to every canvas. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_clear(const st7920_canvas *canvas)
{
    st7920i_blank_words(canvas);
    return true;
}

#endif
