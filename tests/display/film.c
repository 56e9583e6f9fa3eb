#include "film.h"

#include <string.h>

static unsigned count_lines(const rig *r)
{
    return st7920sim_get_chip(r->sim, 1) != NULL ? 64 : 32;
}

static uint8_t *put_run(uint8_t *at, const uint16_t *words, unsigned line, uint8_t scroll,
                        unsigned word, unsigned count)
{
    *at++ = line / 32 * 64 + (line % 32 + scroll) % 64;
    *at++ = word << 4 | (count - 1);
    for (unsigned i = 0; i < count; i++) {
        *at++ = words[(word + i) % 16] >> 8;
        *at++ = words[(word + i) % 16];
    }
    return at;
}

void film_open(film *f, rig *r, uint8_t scroll)
{
    const st7920sim_picture *glass = st7920sim_get_glass(r->sim);
    const uint8_t header[] = {
        'S', '7', 'A', 'N', 1, glass->height, glass->width, glass->width >> 8, FILM_FRAMES};
    memset(f, 0, sizeof *f);
    memcpy(f->bytes, header, sizeof header);
    rng_fill(&r->random, f->words[0], sizeof f->words[0]);
    uint8_t *at = f->bytes + 14;
    /* Later frames differ from the first only in a run that wraps, in lines 1 to 3. */
    for (unsigned record = 0; record <= FILM_FRAMES; record++) {
        const unsigned frame = record % FILM_FRAMES;
        if (frame != 0) {
            memcpy(f->words[frame], f->words[frame - 1], sizeof f->words[0]);
            f->words[frame][frame][15] ^= 0x1234;
            f->words[frame][frame][0] ^= 0xff01;
        }
        *at = frame;
        at += 2;
        for (unsigned line = 0; line < count_lines(r); line++) {
            if (record == 0) {
                at = put_run(at, f->words[0][line], line, scroll, 0, 16);
            } else if (frame != 0 ? line == frame : line < FILM_FRAMES) {
                at = put_run(at, f->words[frame][line], line, scroll, 15, 2);
            }
        }
        if (record == 0) {
            *at++ = 0x80 | scroll;
        }
        *at++ = 0xff;
    }
    const unsigned size = at - f->bytes;
    f->bytes[10] = size;
    f->bytes[11] = size >> 8;
    f->animation = (st7920_animation){f->bytes, size, ST7920_IN_RAM};
    OK(st7920_player_init(&f->player, &r->display, &f->animation));
}

st7920_status film_show_next(film *f, rig *r, uint16_t *number)
{
    uint16_t frame = 0;
    const st7920_status status = st7920_player_show_next(&f->player, &frame);
    for (unsigned line = 0; status == ST7920_OK && line < count_lines(r); line++) {
        const st7920sim_chip *chip = st7920sim_get_chip(r->sim, line / 32);
        if (memcmp(chip->gdram[(line % 32 + chip->scroll) % 64], f->words[frame][line], 32) != 0) {
            cr_assert_fail("seed %u: line %u of frame %u is wrong", r->config.seed, line, frame);
        }
    }
    if (number != NULL) {
        *number = frame;
    }
    return status;
}
