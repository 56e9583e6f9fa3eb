#include "digest.h"

#include "../cpu/checksum.h"
#include "line_marks.h"

enum {
    SUM_BYTES = 3
};

/* Where the groups of one stretch of lines lie. */
typedef struct group {
    const uint8_t *dots;
    uint8_t *marks, *sum;
    uint8_t lines, words, stride;
} group;

st7920_status st7920i_digest_init(st7920_digest *digest, const st7920_canvas *canvas,
                                  uint16_t *memory, size_t memory_words)
{
    const uint8_t words =
        (uint8_t)ST7920_DIGEST_WORDS(canvas->last_x + 1, st7920i_panel_height(canvas));
    if (memory == NULL || memory_words < words) {
        return ST7920_ERROR_SPACE;
    }
    if ((const uint8_t *)memory == st7920i_line_bytes(canvas, 0)) {
        return ST7920_ERROR_ARGUMENT;
    }
    digest->sums = (uint8_t *)memory;
    digest->size = (uint16_t)(2 * words);
    st7920i_digest_forget(digest);
    return ST7920_OK;
}

/* Returns whether the group is still marked. */
static bool sift_group(const group *at)
{
    uint8_t marks = 0;
    for (uint8_t word = 0; word < at->words; word++) {
        marks |= at->marks[word];
    }
    /* Lines beyond the group's are never sent, and so never unmarked. */
    const bool marked = (uint8_t)(marks << (ST7920I_GROUP_ROWS - at->lines)) != 0;
    uint8_t *const state = &at->sum[SUM_BYTES - 1];
    if (marked ? *state < ST7920I_SUM_PENDING : *state == ST7920I_SUM_PENDING) {
        st7920i_checksum sum = 0;
        for (uint8_t word = 0; word < at->words; word++) {
            sum = st7920i_checksum_column(sum, at->dots + 2 * word, at->stride, at->lines);
        }
        const uint8_t bytes[SUM_BYTES] = {(uint8_t)sum, (uint8_t)(sum >> 8), (uint8_t)(sum >> 16)};
        if (!marked || memcmp(at->sum, bytes, SUM_BYTES) == 0) {
            memcpy(at->sum, bytes, SUM_BYTES);
            memset(at->marks, 0, at->words);
            return false;
        }
    }
    if (marked) {
        if (*state == ST7920I_SUM_LOST) {
            memset(at->marks, UINT8_MAX, at->words);
        }
        *state = ST7920I_SUM_PENDING;
    }
    return marked;
}

bool st7920i_digest_sift(st7920_digest *digest, st7920_canvas *canvas, uint8_t line)
{
    line = (uint8_t)(line - line % ST7920I_GROUP_ROWS);
    const uint8_t length = st7920i_line_words(canvas);
    const uint8_t room = (uint8_t)(st7920i_lines_on_panel(canvas) - line);
    const uint8_t lines = room < ST7920I_GROUP_ROWS ? room : ST7920I_GROUP_ROWS;

    /* Every 8 lines own a sum for each word, and at least 8. Fewer lines own their share of those,
     * and make their groups wide enough to need no more. */
    const uint8_t share = length > ST7920I_GROUP_ROWS ? length : ST7920I_GROUP_ROWS;
    const uint8_t first = (uint8_t)((canvas->band_top + line) * share / ST7920I_GROUP_ROWS);
    const uint8_t sums = (uint8_t)(lines * share / ST7920I_GROUP_ROWS);
    uint8_t width = 1;
    while (width * sums < length) {
        width++;
    }

    group at = {st7920i_line_bytes(canvas, line),
                st7920i_group_marks(canvas, line),
                digest->sums + SUM_BYTES * first,
                lines,
                width,
                (uint8_t)(2 * length)};
    bool marked = false;
    for (uint8_t left = length; left != 0; left = (uint8_t)(left - at.words)) {
        at.words = left < width ? left : width;
        marked |= sift_group(&at);
        at.dots += 2 * at.words;
        at.marks += at.words;
        at.sum += SUM_BYTES;
    }
    return marked;
}
