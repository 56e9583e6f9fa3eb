#define CUSTOM_BOOTSCREEN_BMPWIDTH (8)
#define CUSTOM_BOOTSCREEN_BMPHEIGHT 2
#if ENABLED(A) || !defined(B) && 2 > 1
char custom_start_bmp[] PROGMEM = {B0101,
#ifdef C
0b11
#else
~1 << 2
#endif
};
#endif
frame list[] = {{custom_start_bmp, 20}, {custom_start_bmp, 30}};
