/* Finds how bytes are packed by trying each way: the right one gives the picture whose dots are
 * best foretold by their neighbours. Unlike a count of edges, that holds for dithering too. */
#include <math.h>
#include <stdlib.h>

#include "common/diag.h"
#include "packing.h"

enum {
    SAMPLE_DOTS = 1 << 14,
    CONTEXTS = 1 << 6,
    /* Of a picture whose size is guessed. */
    LEAST_SIDE = 5,
    MOST_WIDTH = 400
};

/* To displace the usual packing, another must save some bits, and a share of the usual cost. A
 * wrong bit order disturbs one dot in eight, so it costs less than a wrong layout or width. Those
 * must also save something for each byte, since a plain pattern is orderly in any layout. */
static const double least_saving = 16, share_for_order = 0.04, share_for_layout = 0.14,
                    saving_a_byte = 0.08;
/* Noise costs more than this in any packing, and says nothing. */
static const double most_cost_a_byte = 7;

/* The bits that an adaptive coder would spend on the middle rows, scaled up to all the bytes. */
static double disorder(const packing *how, const uint8_t *bytes)
{
    const int32_t width = how->width < SAMPLE_DOTS ? how->width : SAMPLE_DOTS;
    const int32_t rows = how->height < SAMPLE_DOTS / width ? how->height : SAMPLE_DOTS / width;
    const int32_t top = (how->height - rows) / 2;
    /* Two blank rows above, and two blank dots between rows, stand for what lies outside. */
    const ptrdiff_t down = width + 2;
    uint8_t *dots = must_allocate((size_t)down, (size_t)rows + 2);
    uint32_t counts[CONTEXTS][2] = {{0}};
    double bits = 0;
    for (int32_t y = 0; y < rows; y++) {
        for (int32_t x = 0; x < width; x++) {
            uint8_t *dot = dots + (y + 2) * down + x;
            *dot = packing_dot(how, bytes, x, top + y);
            uint32_t *seen = counts[dot[-1] | dot[-2] << 1 | dot[-down - 1] << 2 | dot[-down] << 3 |
                                    dot[-down + 1] << 4 | dot[-2 * down] << 5];
            bits -= log2((seen[*dot] + 0.5) / (seen[0] + seen[1] + 1));
            seen[*dot]++;
        }
    }
    free(dots);
    return bits / ((double)width * rows) * 8 * (double)packing_size(how);
}

static bool is_clear_saving(const packing *other, double cost, const packing *usual,
                            double usual_cost)
{
    const bool is_alike = other->layout == usual->layout && other->width == usual->width;
    const double margin =
        is_alike ? share_for_order * usual_cost
                 : share_for_layout * usual_cost + saving_a_byte * (double)packing_size(usual);
    return usual_cost - cost > least_saving + margin &&
           cost < most_cost_a_byte * (double)packing_size(usual);
}

typedef struct search {
    const packing *wish;
    const uint8_t *bytes;
    size_t size;
    packing usual, best; /* with a layout of 0 until there is one */
    double usual_cost, best_cost;
} search;

/* Fills in the height. */
static bool fits(const search *work, packing *how)
{
    if (work->wish->height != 0) {
        return work->size % packing_size(how) == 0 &&
               (work->wish->width != 0 || work->size == packing_size(how));
    }
    const uint64_t rows = packing_rows_in(how, work->size);
    how->height = rows <= INT32_MAX ? (int32_t)rows : 0;
    return how->height >= (work->wish->width != 0 ? 1 : LEAST_SIDE) &&
           packing_size(how) == work->size;
}

/* Several frames are judged by the middle one, since the first is often blank. */
static double cost_of(const search *work, const packing *how)
{
    const size_t frame = (size_t)packing_size(how);
    return disorder(how, work->bytes + work->size / frame / 2 * frame);
}

static void try_packing(search *work, packing how)
{
    const packing *wish = work->wish;
    if ((wish->layout && how.layout != wish->layout) || (wish->order && how.order != wish->order) ||
        !fits(work, &how)) {
        return;
    }
    const double cost = cost_of(work, &how);
    if (!work->usual.layout) {
        work->usual = work->best = how;
        work->usual_cost = work->best_cost = cost;
    } else if (cost < work->best_cost &&
               is_clear_saving(&how, cost, &work->usual, work->usual_cost) &&
               (work->best_cost == work->usual_cost || cost < work->best_cost - least_saving / 2)) {
        work->best = how;
        work->best_cost = cost;
    }
}

/* Tries both bit orders, the usual one first. */
static void try_layout(search *work, packing how)
{
    how.order = how.order ? how.order : packing_usual_order(how.layout);
    try_packing(work, how);
    how.order = how.order == PACKING_MSB ? PACKING_LSB : PACKING_MSB;
    try_packing(work, how);
}

static void try_width(search *work, const packing *usual, int32_t width)
{
    packing how = *work->wish;
    how.width = width;
    const packing_layout first = how.layout ? how.layout : usual->layout;
    for (packing_layout layout = first; layout < first + PACKING_GDRAM; layout++) {
        how.layout = (layout - 1) % PACKING_GDRAM + 1;
        how.order = how.layout == usual->layout ? usual->order : PACKING_ANY_ORDER;
        /* Without a stated width, only whole bytes can be told, and rare layouts only mislead. */
        const bool is_worth_trying =
            work->wish->width != 0 ||
            ((packing_bits_go_down(how.layout) || width % (8 * (int32_t)how.unit) == 0) &&
             (how.layout == first || how.layout <= PACKING_VERTICAL));
        if (is_worth_trying) {
            try_layout(work, how);
        }
    }
}

bool packing_guess(const packing *wish, const packing *usual, const uint8_t *bytes, size_t size,
                   packing *found)
{
    search work = {.wish = wish, .bytes = bytes, .size = size};
    if (wish->width != 0 || usual->width != 0) {
        try_width(&work, usual, wish->width != 0 ? wish->width : usual->width);
    }
    /* Outward from a square, which is the usual shape if there is no other. */
    const int32_t square = (int32_t)fmin(sqrt(8 * (double)size), MOST_WIDTH);
    for (int32_t step = 0; wish->width == 0 && step <= 2 * MOST_WIDTH; step++) {
        const int32_t width = square + (step % 2 ? (step + 1) / 2 : -step / 2);
        if (width >= LEAST_SIDE && width <= MOST_WIDTH) {
            try_width(&work, usual, width);
        }
    }
    *found = work.best;
    return found->layout != PACKING_ANY_LAYOUT;
}

char *packing_advise(const packing *options, const packing *used, const uint8_t *bytes)
{
    packing wish = *used;
    wish.layout = options->layout;
    wish.order = options->order;
    packing guess;
    packing_guess(&wish, used, bytes, (size_t)packing_size(used), &guess);
    if (guess.layout != used->layout || guess.order != used->order) {
        return must_format("it looks more like --layout %s --bit-order %s",
                           packing_layout_name(guess.layout),
                           guess.order == PACKING_LSB ? "lsb" : "msb");
    }
    return must_format("--layout %s, --bit-order %s and --width change that",
                       used->layout == PACKING_ROWS ? "vertical" : "rows",
                       used->order == PACKING_LSB ? "msb" : "lsb");
}
