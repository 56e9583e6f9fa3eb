#include "strike.h"

#include <stdlib.h>

#include "common/diag.h"

enum {
    AT_STRIKE_COUNT = 4,
    AT_STRIKES = 8,
    STRIKE_AT_RANGES = 0,
    STRIKE_AT_RANGE_COUNT = 8,
    STRIKE_AT_ASCENT = 16,
    STRIKE_AT_DESCENT = 17,
    STRIKE_AT_EM_ACROSS = 44,
    STRIKE_AT_EM_DOWN = 45,
    STRIKE_AT_DEPTH = 46,
    STRIKE_SIZE = 48,

    RANGE_AT_FIRST = 0,
    RANGE_AT_LAST = 2,
    RANGE_AT_INDEX = 4,
    RANGE_SIZE = 8,

    INDEX_AT_FORMAT = 0,
    INDEX_AT_IMAGE_FORMAT = 2,
    INDEX_AT_IMAGES = 4,
    INDEX_HEADER_SIZE = 8,

    /* The big form only adds those of vertical text. */
    METRICS_AT_HEIGHT = 0,
    METRICS_AT_WIDTH,
    METRICS_AT_LEFT,
    METRICS_AT_TOP,
    METRICS_AT_ADVANCE,
    SMALL_METRICS_SIZE,
    BIG_METRICS_SIZE = 8,

    COMPONENT_SIZE = 4, /* a glyph, x and y */
    MAX_PARTS = 32,     /* of a glyph, however they nest */
    GLYPH_LIMIT = 0x10000
};

typedef enum image_kind {
    IMAGE_ABSENT = 0,
    IMAGE_PADDED_ROWS,
    IMAGE_PACKED_ROWS,
    IMAGE_COMPONENTS
} image_kind;

typedef struct image {
    image_kind kind;
    sfnt_span metrics, body;
    bool has_own_metrics;
} image;

static int signed_byte(sfnt_span span, size_t at)
{
    const int byte = (int)sfnt_number(span, at, 1);
    return byte < 0x80 ? byte : byte - 0x100;
}

/* Apple's fonts have the same tables under other names. */
static sfnt_span either_table(const sfnt_face *font, const char *tag, const char *apple_tag)
{
    const sfnt_span table = sfnt_table(font, tag);
    return table.size != 0 ? table : sfnt_table(font, apple_tag);
}

static int size_of(sfnt_span record)
{
    const uint32_t size = sfnt_number(record, STRIKE_AT_EM_DOWN, 1);
    const bool is_usable = sfnt_number(record, STRIKE_AT_EM_ACROSS, 1) == size &&
                           sfnt_number(record, STRIKE_AT_DEPTH, 1) == 1;
    return is_usable ? (int)size : 0;
}

static sfnt_span nearest_record(const sfnt_face *font, int size)
{
    const sfnt_span table = either_table(font, "EBLC", "bloc");
    const sfnt_span records =
        sfnt_list(table, AT_STRIKES, sfnt_number(table, AT_STRIKE_COUNT, 4), STRIKE_SIZE);
    sfnt_span best = {0};
    for (size_t at = 0; at < records.size; at += STRIKE_SIZE) {
        const sfnt_span record = sfnt_part(records, at, STRIKE_SIZE);
        if (size_of(record) != 0 &&
            (best.size == 0 || abs(size_of(record) - size) < abs(size_of(best) - size))) {
            best = record;
        }
    }
    return best;
}

int strike_nearest_size(const sfnt_face *font, int size)
{
    return size_of(nearest_record(font, size));
}

strike strike_open(const sfnt_face *font, int size)
{
    const sfnt_span record = nearest_record(font, size);
    const strike bitmaps = {
        .size = size,
        .ascent = signed_byte(record, STRIKE_AT_ASCENT),
        .descent = abs(signed_byte(record, STRIKE_AT_DESCENT)),
        .font = font,
        .ranges =
            sfnt_rest(either_table(font, "EBLC", "bloc"), sfnt_number(record, STRIKE_AT_RANGES, 4)),
        .images = either_table(font, "EBDT", "bdat"),
        .range_of = must_allocate(GLYPH_LIMIT, sizeof *bitmaps.range_of),
    };
    const sfnt_span ranges =
        sfnt_list(bitmaps.ranges, 0, sfnt_number(record, STRIKE_AT_RANGE_COUNT, 4), RANGE_SIZE);
    /* Sound ranges do not overlap, so only a damaged font comes to the limit. */
    size_t visits = 0;
    for (size_t at = 0; at < ranges.size && visits < 4 * GLYPH_LIMIT; at += RANGE_SIZE) {
        const uint32_t last = sfnt_number(ranges, at + RANGE_AT_LAST, 2);
        for (uint32_t i = sfnt_number(ranges, at + RANGE_AT_FIRST, 2); i <= last; i++, visits++) {
            if (bitmaps.range_of[i] == 0) {
                bitmaps.range_of[i] = (uint32_t)(at / RANGE_SIZE + 1);
            }
        }
    }
    return bitmaps;
}

void strike_close(strike *bitmaps)
{
    free(bitmaps->range_of);
    *bitmaps = (strike){0};
}

/* What lies between an offset and the next, which is `step` bytes on. */
static sfnt_span between(sfnt_span images, sfnt_span offsets, size_t size, size_t step)
{
    const uint32_t start = sfnt_number(offsets, 0, size);
    const uint32_t end = sfnt_number(offsets, step, size);
    return end > start ? sfnt_part(images, start, end - start) : (sfnt_span){0};
}

/* The place of a glyph in a list that starts with its length, or SIZE_MAX. */
static size_t place_in_list(sfnt_span list, size_t item_size, uint32_t glyph_index)
{
    const sfnt_span items = sfnt_list(list, 4, sfnt_number(list, 0, 4), item_size);
    const size_t place = sfnt_search(items, item_size, 2, glyph_index);
    return place * item_size < items.size && sfnt_number(items, place * item_size, 2) == glyph_index
               ? place
               : SIZE_MAX;
}

static sfnt_span nth_image(sfnt_span images, size_t size, size_t place)
{
    return size != 0 && place < images.size / size ? sfnt_part(images, place * size, size)
                                                   : (sfnt_span){0};
}

/* Formats 1 to 3 have every glyph of the range, and 4 and 5 list theirs. In 2 and 5 all images
 * have one size and the same metrics. */
static sfnt_span locate(sfnt_span images, uint32_t format, sfnt_span body, uint32_t glyph_index,
                        size_t place)
{
    switch (format) {
    case 1:
        return between(images, sfnt_rest(body, 4 * place), 4, 4);
    case 2:
        return nth_image(images, sfnt_number(body, 0, 4), place);
    case 3:
        return between(images, sfnt_rest(body, 2 * place), 2, 2);
    case 4:
        place = place_in_list(body, 4, glyph_index);
        return place != SIZE_MAX ? between(images, sfnt_rest(body, 4 + 4 * place + 2), 2, 4)
                                 : (sfnt_span){0};
    case 5:
        place = place_in_list(sfnt_rest(body, 4 + BIG_METRICS_SIZE), 2, glyph_index);
        return nth_image(images, sfnt_number(body, 0, 4), place);
    default:
        return (sfnt_span){0};
    }
}

static image find_image(const strike *bitmaps, uint32_t glyph_index)
{
    static const struct {
        image_kind kind;
        size_t header_size; /* 0 if the metrics are in the index */
    } formats[] = {
        [1] = {IMAGE_PADDED_ROWS, SMALL_METRICS_SIZE},
        [2] = {IMAGE_PACKED_ROWS, SMALL_METRICS_SIZE},
        [5] = {IMAGE_PACKED_ROWS, 0},
        [6] = {IMAGE_PADDED_ROWS, BIG_METRICS_SIZE},
        [7] = {IMAGE_PACKED_ROWS, BIG_METRICS_SIZE},
        [8] = {IMAGE_COMPONENTS, SMALL_METRICS_SIZE + 1},
        [9] = {IMAGE_COMPONENTS, BIG_METRICS_SIZE},
    };
    if (glyph_index >= GLYPH_LIMIT || bitmaps->range_of[glyph_index] == 0) {
        return (image){0};
    }
    const sfnt_span range =
        sfnt_rest(bitmaps->ranges, (size_t)(bitmaps->range_of[glyph_index] - 1) * RANGE_SIZE);
    const sfnt_span index = sfnt_rest(bitmaps->ranges, sfnt_number(range, RANGE_AT_INDEX, 4));
    const sfnt_span body = sfnt_rest(index, INDEX_HEADER_SIZE);
    const sfnt_span data =
        locate(sfnt_rest(bitmaps->images, sfnt_number(index, INDEX_AT_IMAGES, 4)),
               sfnt_number(index, INDEX_AT_FORMAT, 2), body, glyph_index,
               glyph_index - sfnt_number(range, RANGE_AT_FIRST, 2));
    const uint32_t format = sfnt_number(index, INDEX_AT_IMAGE_FORMAT, 2);
    if (format >= sizeof formats / sizeof *formats || data.size == 0 ||
        data.size < formats[format].header_size) {
        return (image){0};
    }
    const bool has_own_metrics = formats[format].header_size != 0;
    return (image){formats[format].kind, has_own_metrics ? data : sfnt_rest(body, 4),
                   sfnt_rest(data, formats[format].header_size), has_own_metrics};
}

static glyph_box box_of(image picture)
{
    return (glyph_box){signed_byte(picture.metrics, METRICS_AT_LEFT),
                       -signed_byte(picture.metrics, METRICS_AT_TOP),
                       (int)sfnt_number(picture.metrics, METRICS_AT_WIDTH, 1),
                       (int)sfnt_number(picture.metrics, METRICS_AT_HEIGHT, 1)};
}

/* A glyph that is to be painted, and where its top left corner goes in the whole. */
typedef struct glyph_part {
    uint32_t index;
    int x, y;
} glyph_part;

static bool paint_rows(const glyph *whole, glyph_part part, image picture)
{
    const glyph_box box = box_of(picture);
    /* Some fonts pad rows that they call packed, which FreeType tells by their size. */
    const size_t packed_size = ((size_t)box.width * (size_t)box.height + 7) / 8;
    const bool is_padded = picture.kind == IMAGE_PADDED_ROWS ||
                           (picture.has_own_metrics && picture.body.size == glyph_box_size(box) &&
                            packed_size < picture.body.size);
    if (picture.body.size < (is_padded ? glyph_box_size(box) : packed_size) || part.x < 0 ||
        part.y < 0 || part.x + box.width > whole->box.width ||
        part.y + box.height > whole->box.height) {
        return false;
    }
    const int pitch = is_padded ? 8 * (int)glyph_box_stride(box) : box.width;
    for (int y = 0; y < box.height; y++) {
        for (int x = 0; x < box.width; x++) {
            const int bit = y * pitch + x;
            if ((picture.body.bytes[bit / 8] & 0x80 >> bit % 8) != 0) {
                glyph_set_dot(whole, part.x + x, part.y + y);
            }
        }
    }
    return true;
}

static bool paint(const strike *bitmaps, uint32_t index, const glyph *whole)
{
    glyph_part parts[MAX_PARTS] = {{index, 0, 0}};
    size_t count = 1;
    for (size_t next = 0; next < count; next++) {
        const glyph_part part = parts[next];
        const image picture = find_image(bitmaps, part.index);
        if (picture.kind != IMAGE_COMPONENTS) {
            if (picture.kind == IMAGE_ABSENT || !paint_rows(whole, part, picture)) {
                return false;
            }
            continue;
        }
        for (size_t i = 0; i < sfnt_number(picture.body, 0, 2); i++) {
            const sfnt_span item = sfnt_part(picture.body, 2 + i * COMPONENT_SIZE, COMPONENT_SIZE);
            if (item.size == 0 || count == MAX_PARTS) {
                return false;
            }
            parts[count++] = (glyph_part){sfnt_number(item, 0, 2), part.x + signed_byte(item, 2),
                                          part.y + signed_byte(item, 3)};
        }
    }
    return true;
}

bool strike_draw(const strike *bitmaps, uint32_t index, glyph *shape)
{
    const image picture = find_image(bitmaps, index);
    if (picture.kind == IMAGE_ABSENT) {
        return false;
    }
    const int advance = (int)sfnt_number(picture.metrics, METRICS_AT_ADVANCE, 1);
    *shape = (glyph){.advance =
                         advance != 0 ? advance : sfnt_advance(bitmaps->font, index, bitmaps->size),
                     .box = box_of(picture),
                     .bits = must_allocate(glyph_box_size(box_of(picture)), 1)};
    if (!paint(bitmaps, index, shape)) {
        free(shape->bits);
        return false;
    }
    return true;
}
