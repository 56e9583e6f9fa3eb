/* The library's version. Every package and tool takes it from here. */
#ifndef ST7920GFX_VERSION_H
#define ST7920GFX_VERSION_H

#define ST7920_VERSION_MAJOR 1
#define ST7920_VERSION_MINOR 1
#define ST7920_VERSION_PATCH 0

#endif
