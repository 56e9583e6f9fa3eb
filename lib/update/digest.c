#include "digest.h"

#include "../cpu/checksum.h"
#include "line_marks.h"

enum {
    SUM_BYTES = 3,
    TOP = SUM_BYTES - 1
};

/* One for each word, and at least one for each line. ST7920_DIGEST_WORDS has the same rule. */
static uint8_t sums_in_8_lines(uint8_t words)
{
    return words > ST7920I_GROUP_ROWS ? words : ST7920I_GROUP_ROWS;
}

st7920_status st7920i_digest_init(st7920_digest *digest, const st7920_canvas *canvas,
                                  uint16_t *memory, size_t memory_words)
{
    const uint8_t sixteens = st7920i_panel_height(canvas) / 16;
    const uint8_t words =
        (uint8_t)(sums_in_8_lines((uint8_t)(canvas->last_x / 16 + 1)) * sixteens * SUM_BYTES);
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

/* Stores a sum, and returns whether it differs from the one before. */
static bool replace_sum(uint8_t *sum, st7920i_checksum now)
{
    const uint8_t low = (uint8_t)now;
    const uint8_t middle = (uint8_t)(now >> 8);
    const uint8_t top = (uint8_t)(now >> 16);
    const bool differs = sum[0] != low || sum[1] != middle || sum[TOP] != top;
    sum[0] = low;
    sum[1] = middle;
    sum[TOP] = top;
    return differs;
}

bool st7920i_digest_sift(st7920_digest *digest, st7920_canvas *canvas, uint8_t line, bool in_steps)
{
    line &= (uint8_t) ~(ST7920I_GROUP_ROWS - 1);
    const uint8_t length = st7920i_line_words(canvas);
    const uint8_t lines = (uint8_t)(st7920i_lines_on_panel(canvas) - line);
    const uint8_t *dots = st7920i_line_bytes(canvas, line);
    uint8_t *const marks = st7920i_group_marks(canvas, line);
    const uint8_t first = (uint8_t)((unsigned)(canvas->band_top + line) * sums_in_8_lines(length) /
                                    ST7920I_GROUP_ROWS);
    uint8_t *sum = digest->sums + SUM_BYTES * first;

    const bool left_over = lines < ST7920I_GROUP_ROWS;
    const uint8_t stride = (uint8_t)(left_over ? 2 : 2 * length);
    const uint8_t count = (uint8_t)(left_over ? lines * length : ST7920I_GROUP_ROWS);
    uint8_t marked = 0;
    for (uint8_t word = 0; word != length; word++, dots += 2, sum += SUM_BYTES) {
        const uint8_t state = sum[TOP];
        uint8_t mark = marks[word];
        if (state == ST7920I_SUM_PENDING ? mark == 0 || !in_steps : mark != 0) {
            if (!replace_sum(sum, st7920i_checksum_words(dots, stride, count))) {
                mark = 0;
            } else if (state == ST7920I_SUM_LOST) {
                mark = UINT8_MAX;
            }
            if (mark != 0 && in_steps) {
                sum[TOP] = ST7920I_SUM_PENDING;
            }
        }
        marks[word] = mark;
        marked |= mark;
        if (left_over) {
            /* A band's words are all marked alike, so the first has stood for them. */
            memset(marks, mark, length);
            break;
        }
    }
    return marked != 0;
}

void st7920i_digest_forget_share(st7920_digest *digest, uint8_t share)
{
    for (unsigned at = SUM_BYTES * (unsigned)share + TOP; at < digest->size;
         at += SUM_BYTES * ST7920I_DIGEST_SHARES) {
        digest->sums[at] = ST7920I_SUM_LOST;
    }
}
