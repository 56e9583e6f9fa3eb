/* Drawing on a canvas that is turned. */
#ifndef ST7920I_TURNER_H
#define ST7920I_TURNER_H

#include "orientation.h"

extern const st7920i_turner st7920i_canvas_turner;

#endif
