/* Runs are short, so a dot at a time is as quick as any other way.
 *
 * `rest` is what is left of the byte before `next`, below a 1. `dots` is 8 dots of the present run,
 * of which `left` are still to come. */
#include "run_lengths.h"

#include "address.h"

#ifdef __AVR_HAVE_MUL__
#include "run_lengths_avr.h"
#else

static unsigned next_bit(st7920i_unpacker *runs)
{
    unsigned bits = runs->rest;
    if (bits == 1) {
        bits = 0x100U | st7920i_flash_byte(st7920i_flash_address(runs->next++));
    }
    runs->rest = (uint8_t)(bits >> 1);
    return bits & 1;
}

static uint8_t next_number(st7920i_unpacker *runs, uint8_t top)
{
    unsigned number = 0;
    for (unsigned weight = 1; weight <= top; weight *= 2) {
        number |= weight * next_bit(runs);
    }
    return (uint8_t)number;
}

static void read_leading(st7920i_unpacker *runs)
{
    for (unsigned at = 0; at < ST7920I_LEADING_COUNT; at++) {
        runs->out[at] = next_number(runs, runs->tops[ST7920I_LEADING_TOPS + at]);
    }
}

static unsigned next_dot(st7920i_unpacker *runs)
{
    while (runs->left == 0) {
        runs->left = runs->ones;
        runs->dots = (uint8_t)~runs->dots;
        if (runs->dots == 0) {
            if (runs->repeats == 0) {
                runs->zeros = next_number(runs, runs->tops[ST7920I_ZEROS_TOP]);
                runs->ones = next_number(runs, runs->tops[ST7920I_ONES_TOP]);
            }
            runs->repeats = (uint8_t)next_bit(runs);
            runs->left = runs->zeros;
        }
    }
    runs->left--;
    return runs->dots & 1U;
}

static void read_rows(st7920i_unpacker *runs, uint8_t width, uint8_t count)
{
    uint8_t *out = runs->out;
    unsigned dots = 0;
    for (; count != 0; count--) {
        for (unsigned to_edge = width; to_edge != 0;) {
            dots = dots << 1 | next_dot(runs);
            if (--to_edge % 8 == 0) {
                *out++ = (uint8_t)dots;
            }
        }
    }
}

#endif

ST7920I_NEVER_INLINE void st7920i_unpacker_open(st7920i_unpacker *runs, const uint8_t *bytes)
{
    runs->next = bytes;
    runs->rest = 1;
    read_leading(runs);
    runs->dots = UINT8_MAX;
    runs->left = runs->repeats = 0;
}

ST7920I_NEVER_INLINE void st7920i_unpack_rows(st7920i_unpacker *runs, uint8_t width, uint8_t count)
{
    read_rows(runs, width, count);
}
