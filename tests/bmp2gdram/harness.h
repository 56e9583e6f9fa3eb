/* Pictures as text: '#' is dark, '.' light and '_' transparent. A row ends in a newline, and
 * frames are parted by "--\n". */
#ifndef TESTS_BMP2GDRAM_HARNESS_H
#define TESTS_BMP2GDRAM_HARNESS_H

#include <criterion/criterion.h>
#include <string.h>

#include "bmp2gdram/decode/decode.h"
#include "support/run.h"
#include "support/scratch.h"

#define IMAGES "tests/bmp2gdram/images/"
#define SEEDS "tests/fuzz/seeds/image/"

/* The picture in every SEEDS "flag.*" file. */
#define FLAG                                                                                       \
    "#########...#\n"                                                                              \
    "#.......#..#.\n"                                                                              \
    "#.###...#.#..\n"                                                                              \
    "#.......#....\n"                                                                              \
    "#########.##.\n"                                                                              \
    "#..........##\n"                                                                              \
    "##.....#.#..#\n"

typedef struct decoded {
    bool good;
    char error[IMAGE_MESSAGE_SIZE], warning[IMAGE_MESSAGE_SIZE], note[IMAGE_MESSAGE_SIZE];
    char art[4096];
    size_t frames;
    uint32_t delays_ms[16];
    uint8_t greys[16]; /* the first of the last frame */
} decoded;

/* Decodes in this process, and turns each frame upright. */
decoded decode_bytes(const void *bytes, size_t size);
#define DECODE(literal) decode_bytes(literal, sizeof(literal) - 1)

void expect_art(decoded result, const char *art);
void expect_refusal(decoded result, const char *cause);

/* Runs bmp2gdram with these arguments, and returns its frames until the next call. */
const char *convert_to_art(const char *arguments);
size_t count_dark(const char *art);

/* Writes a PGM into the scratch folder. */
void write_greys(const char *name, int width, int height, uint8_t (*grey_at)(int x, int y));

/* These run a shell command. A failure must say `cause`, and write nothing. */
run_result expect_success(const char *command);
void expect_failure(const char *command, int status, const char *cause);

#endif
