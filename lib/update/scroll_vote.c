#include "scroll_vote.h"

#include <string.h>

#include "shadow.h"

/* Adds a vote for each address at which one word of a line would need no sending. */
static void vote_with(const st7920_scroll *scroll, const st7920_canvas *canvas, uint8_t line,
                      uint8_t word, uint8_t *votes)
{
    const uint16_t wanted = st7920i_canvas_line(canvas, line)[word];
    const uint8_t length = st7920i_line_words(canvas);
    const uint8_t first_row = (uint8_t)(line / ST7920I_CHIP_ROWS * ST7920I_GDRAM_ROWS);
    const uint16_t *column = st7920i_shadow_row(&scroll->shadow, canvas, first_row) + word;
    size_t offset = 0;
    for (uint8_t row = first_row; row != (uint8_t)(first_row + ST7920I_GDRAM_ROWS); row++) {
        if (column[offset] == wanted && st7920i_shadow_knows(&scroll->shadow, row)) {
            votes[(uint8_t)(row - line % ST7920I_CHIP_ROWS) % ST7920I_GDRAM_ROWS]++;
        }
        offset += length;
    }
}

/* Each line has one voter: a changed word, taken from a different part of each line. */
static void vote(const st7920_scroll *scroll, const st7920_canvas *canvas, uint8_t *votes)
{
    const uint8_t length = st7920i_line_words(canvas);
    uint8_t word = 0;
    for (uint8_t line = 0; line < st7920i_line_count(canvas); line++) {
        const uint8_t row = st7920i_scrolled_row(line, scroll->origin);
        if (!st7920i_shadow_knows(&scroll->shadow, row)) {
            continue;
        }
        const uint16_t *wanted = st7920i_canvas_line(canvas, line);
        const uint16_t *shown = st7920i_shadow_row(&scroll->shadow, canvas, row);
        for (uint8_t left = length; left != 0; left--) {
            word = word + 1 < length ? (uint8_t)(word + 1) : 0;
            if (wanted[word] != shown[word]) {
                vote_with(scroll, canvas, line, word, votes);
                break;
            }
        }
    }
}

uint8_t st7920i_scroll_elect(const st7920_scroll *scroll, const st7920_canvas *canvas,
                             uint8_t favourites[ST7920I_FAVOURITES])
{
    uint8_t votes[ST7920I_GDRAM_ROWS];
    memset(votes, 0, sizeof votes);
    vote(scroll, canvas, votes);
    uint8_t count = 0;
    uint8_t needed = 1;
    for (; count != ST7920I_FAVOURITES; count++) {
        uint8_t leader = 0;
        for (uint8_t address = 1; address != ST7920I_GDRAM_ROWS; address++) {
            if (votes[address] > votes[leader]) {
                leader = address;
            }
        }
        if (votes[leader] < needed) {
            break;
        }
        if (count == 0) {
            needed = (uint8_t)((votes[leader] + 1) / 2);
        }
        favourites[count] = leader;
        votes[leader] = 0;
    }
    return count;
}
