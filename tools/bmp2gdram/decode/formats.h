/* The reader of each format, and what they share. */
#ifndef BMP2GDRAM_FORMATS_H
#define BMP2GDRAM_FORMATS_H

#include "common/diag.h"
#include "decode.h"

/* The start of a file, padded with zeros. */
typedef struct image_head {
    uint8_t bytes[4096];
    size_t length;
} image_head;

bool image_is_bmp(const image_head *head);
bool image_is_tga(const image_head *head);

/* Each starts at the stream's position. */
bool image_read_array(image_decoder *decoder);
bool image_read_bmp(image_decoder *decoder);
bool image_read_dump(image_decoder *decoder);
bool image_read_gif(image_decoder *decoder);
bool image_read_jpeg(image_decoder *decoder);
bool image_read_png(image_decoder *decoder);
bool image_read_pnm(image_decoder *decoder);
bool image_read_tga(image_decoder *decoder);

/* These set the message and return false. */
bool image_fail(image_decoder *decoder, const char *format, ...) DIAG_PRINTF(2, 3);
bool image_damaged(image_decoder *decoder, const char *cause);
bool image_cut_short(image_decoder *decoder);
bool image_out_of_memory(image_decoder *decoder);

/* The note says what was assumed. Warnings add up. */
void image_note(image_decoder *decoder, const char *format, ...) DIAG_PRINTF(2, 3);
void image_warn(image_decoder *decoder, const char *format, ...) DIAG_PRINTF(2, 3);

/* Whether any chosen frame comes after the first `frames`. */
bool image_wants_more(const image_decoder *decoder, uint64_t frames);

/* These fail past the limits. `frames` and `pixels` are counted from the start of the file. */
bool image_check_size(image_decoder *decoder, int64_t width, int64_t height);
bool image_check_total(image_decoder *decoder, uint64_t frames, uint64_t pixels);

/* Zeroed memory, or NULL with the message set. */
uint8_t *image_allocate(image_decoder *decoder, size_t size);
size_t image_size(const image *frame);

/* Hands the frame over if it was `decoded`, and frees its pixels either way. */
bool image_finish(image_decoder *decoder, image *frame, bool decoded);

/* Unpacks a frame of one bit a dot, and hands it over. */
bool image_take_packed(image_decoder *decoder, const packing *how, const uint8_t *bytes,
                       uint32_t delay_ms);

void image_report_progress(const image_decoder *decoder);

/* Many programs write an alpha channel that they never filled in. */
void image_ignore_empty_alpha(image *frame);

/* Scales 0..maximum to 0..255. */
static inline uint8_t image_sample(uint32_t value, uint32_t maximum)
{
    return (uint8_t)(maximum == 255 ? value : ((uint64_t)value * 255 + maximum / 2) / maximum);
}

/* Turns `count` dots, bit 7 first, into black and white pixels. */
void image_unpack_dots(const uint8_t *bits, size_t count, uint8_t *grey);

#endif
