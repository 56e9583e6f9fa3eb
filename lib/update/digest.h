/* A checksum of what the chip holds in each group of words: 8 lines of one word, which share a
 * byte of marks. The lines that a band has left over from its eights are one group. */
#ifndef ST7920I_DIGEST_H
#define ST7920I_DIGEST_H

#include <string.h>

#include "st7920gfx/update.h"

/* In place of the top byte of a sum, which is always less. */
enum {
    /* The chip holds the group's unmarked words. The sum is taken when no mark is left. */
    ST7920I_SUM_PENDING = 0xfe,
    /* The chip may hold anything there, so one mark stands for the whole group. */
    ST7920I_SUM_LOST = 0xff
};

/* Leaves every sum lost. The errors are those of st7920_display_use_digest's memory. */
st7920_status st7920i_digest_init(st7920_digest *digest, const st7920_canvas *canvas,
                                  uint16_t *memory, size_t memory_words);

/* Unmarks the unchanged groups among those that `line` crosses, and returns whether any is still
 * marked. It takes those for sent: send them before any drawing, or forget the digest.
 *
 * `in_steps` leaves their sums pending instead. Then call it before each line of theirs is sent and
 * again after, with no drawing in between. */
bool st7920i_digest_sift(st7920_digest *digest, st7920_canvas *canvas, uint8_t line, bool in_steps);

enum {
    ST7920I_DIGEST_SHARES = 32
};

/* Forgets one of that many shares of the sums. */
void st7920i_digest_forget_share(st7920_digest *digest, uint8_t share);

static inline void st7920i_digest_forget(st7920_digest *digest)
{
    memset(digest->sums, ST7920I_SUM_LOST, digest->size);
}

#endif
