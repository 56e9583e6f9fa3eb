#define CUSTOM_BOOTSCREEN_BMPWIDTH 8
#define COMPACT_CUSTOM_BOOTSCREEN_EXT
char custom_start_bmp_rle[] = {0x1F, 0xF1, 0x25};
