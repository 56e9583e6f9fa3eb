/* Scaling by exact area averaging, and from colour to grey. */
#ifndef BMP2GDRAM_RESAMPLE_H
#define BMP2GDRAM_RESAMPLE_H

#include "flat/colour.h"
#include "view.h"

/* One direction of a scaling: the source becomes `scaled` dots, of which `count` are wanted,
 * starting with dot `first`. */
typedef struct resample_axis {
    int64_t scaled, first;
    int32_t count;
} resample_axis;

typedef struct resample_job {
    image_view source;
    resample_axis x, y;
    uint8_t background; /* the grey behind transparent pixels */
    /* Results, each x.count by y.count. */
    uint8_t *grey, *alpha;
    /* 256 counters, to which the greys of the source pixels are added. */
    uint64_t *histogram;
    colour_dot *colours; /* a third result, or NULL */
} resample_job;

void resample(const resample_job *job);

#endif
