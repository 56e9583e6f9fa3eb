/* The command line of bmp2gdram. */
#ifndef BMP2GDRAM_OPTIONS_H
#define BMP2GDRAM_OPTIONS_H

#include "convert.h"

typedef struct bmp2gdram_options {
    char **inputs;
    size_t input_count;
    cli_size panel;
    int inputs_are_dumps;
    packing packing; /* of arrays and dumps */
    const char *array_name;
    /* Counted from 0 over all inputs, with both ends included. */
    struct frame_range {
        long first, last;
    } range;
    convert_options convert;
    screen_options output;
} bmp2gdram_options;

/* Exits if the command line is wrong, and after --help and --version. */
bmp2gdram_options bmp2gdram_parse(int argc, char **argv);

#endif
