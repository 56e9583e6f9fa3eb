/* From the bytes of a picture file to frames of pixels. */
#ifndef BMP2GDRAM_DECODE_H
#define BMP2GDRAM_DECODE_H

#include "packing.h"
#include "stream.h"

enum {
    IMAGE_MAX_SIDE = 65535,
    IMAGE_MESSAGE_SIZE = 400
};

/* Each value is also the bytes a pixel. Alpha is not premultiplied. */
typedef enum image_layout {
    IMAGE_GREY = 1,
    IMAGE_GREY_ALPHA,
    IMAGE_RGB,
    IMAGE_RGBA
} image_layout;

typedef struct image {
    uint8_t *pixels;
    int32_t width, height;
    image_layout layout;
    /* NULL, or the same picture as IMAGE_RGB, where `pixels` is its grey alone. */
    uint8_t *colours;
    /* How to turn it upright, numbered 1 to 8 as in EXIF. 0 is upright too. */
    uint8_t orientation;
    /* How long it shows; 0 if the file does not say. */
    uint32_t delay_ms;
} image;

typedef struct image_limits {
    uint64_t frame_pixels; /* in one frame */
    uint64_t file_pixels;  /* in all the frames of a file */
    uint32_t frames;
} image_limits;

#define IMAGE_LIMITS                                                                               \
    ((image_limits){.frame_pixels = 250000000, .file_pixels = 4000000000, .frames = 20000})

typedef struct image_decoder {
    image_limits limits;
    /* Gets each frame in turn, on loan. Returning false ends the decoding with no message. */
    bool (*take)(void *context, const image *frame);
    /* May be NULL. Called as bytes are consumed, with their number so far and the size of the
     * frame that they belong to. */
    void (*progress)(void *context, uint64_t offset, uint64_t frame_pixels);
    void *context;
    /* The frames of this file that the caller will keep, and that count toward the limit. */
    struct image_chosen {
        uint64_t skipped; /* those in front, which are still handed over */
        uint64_t count;   /* 0 for all the rest */
    } chosen;
    /* A dump has no signature, so only the caller can tell that a file may be one. */
    enum image_dump {
        IMAGE_DUMP_NEVER,
        IMAGE_DUMP_UNLESS_SIGNED,
        IMAGE_DUMP_ALWAYS
    } dump;
    /* For arrays and dumps: what the user said of them, and the size of a screen. */
    packing wish, panel;
    const char *array_name; /* NULL for the likeliest */

    /* Results; each is empty if there is none. */
    char error[IMAGE_MESSAGE_SIZE], warning[IMAGE_MESSAGE_SIZE], note[IMAGE_MESSAGE_SIZE];

    /* Private. */
    image_stream stream;
    const char *format;
    uint64_t frame_pixels;
} image_decoder;

/* Finds the format from the content and hands every frame to `take`. */
bool image_decode(image_decoder *decoder, FILE *file);

#endif
