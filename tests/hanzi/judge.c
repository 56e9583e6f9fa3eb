/* Usage: judge FIRMWARE.elf
 *
 * Runs the firmware on a simulated ATmega328P, with its serial bytes going to the simulated chip.
 * Each hanzi on the glass must equal what the host draws from the whole of gb16. */
#include <stdlib.h>
#include <string.h>

#include "../../bench/run_avr.h"
#include "hanzi.h"
#include "st7920gfx.h"
#include "st7920sim.h"

enum {
    HANZI_A_PAGE = HANZI_A_ROW * ROWS_A_PAGE,
    MOST_CYCLES = 100000000
};

static const char rows[HANZI_COUNT / HANZI_A_ROW][ROW_BYTES] = {HANZI_ROWS};
static st7920sim *sim;
static unsigned judged;

static _Noreturn void fail(const char *cause)
{
    fprintf(stderr, "after %u hanzi: %s\n", judged, cause);
    exit(EXIT_FAILURE);
}

static const char *hanzi_at(unsigned index)
{
    return &rows[index / HANZI_A_ROW][(size_t)(index % HANZI_A_ROW) * HANZI_UTF8_BYTES];
}

/* A repeat, or a box on both sides, would pass and prove nothing. */
static void check_is_new_and_real(unsigned index)
{
    const st7920_text_style style = {.font = &st7920_font_gb16};
    if (!st7920_text_is_covered(&style, hanzi_at(index), HANZI_UTF8_BYTES, NULL)) {
        fail("gb16 lacks the next");
    }
    for (unsigned earlier = 0; earlier < index; earlier++) {
        if (memcmp(hanzi_at(earlier), hanzi_at(index), HANZI_UTF8_BYTES) == 0) {
            fail("the next is a repeat");
        }
    }
}

static void compare_with_host(unsigned index, const st7920sim_picture *glass)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    char text[HANZI_UTF8_BYTES + 1] = {0};
    memcpy(text, hanzi_at(index), HANZI_UTF8_BYTES);
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_canvas_draw_text(&canvas, 0, 0, &st7920_font_gb16, text);

    const int left = (int)(index % HANZI_A_ROW * HANZI_SIZE);
    const int top = (int)(index / HANZI_A_ROW % ROWS_A_PAGE * HANZI_SIZE);
    bool has_dots = false;
    for (int y = 0; y < HANZI_SIZE; y++) {
        for (int x = 0; x < HANZI_SIZE; x++) {
            const bool expected = st7920_canvas_get_pixel(&canvas, (int16_t)x, (int16_t)y);
            has_dots = has_dots || expected;
            if ((glass->dots[(top + y) * glass->width + left + x] != 0) != expected) {
                st7920sim_picture_print(glass, stderr);
                fail("the next differs from the host's");
            }
        }
    }
    if (!has_dots) {
        fail("the next is blank");
    }
}

static void on_output(avr_t *avr, avr_io_addr_t port, uint8_t value, void *context)
{
    (void)avr, (void)context;
    if (port == PORT_SPI_BYTE) {
        st7920sim_send(sim, &value, 1);
    } else if (port == PORT_WAIT_US) {
        st7920sim_wait_ns(sim, value * UINT64_C(1000));
    } else if (value != ST7920_OK) {
        fail(st7920_status_get_name((st7920_status)value));
    } else {
        do {
            check_is_new_and_real(judged);
            compare_with_host(judged, st7920sim_get_glass(sim));
        } while (++judged % HANZI_A_PAGE != 0 && judged < HANZI_COUNT);
    }
}

static void on_problem(void *context, st7920sim_problem problem, const char *message)
{
    (void)context, (void)problem;
    fail(message);
}

int main(int argc, char **argv)
{
    avr_t *avr = argc == 2 ? load_avr("atmega328p", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: judge FIRMWARE.elf\n", stderr);
        return 2;
    }
    sim = st7920sim_create(&(st7920sim_config){.on_problem = on_problem});
    st7920sim_select(sim, ST7920_SELECT_FIRST);
    avr_register_io_write(avr, PORT_SPI_BYTE, on_output, NULL);
    avr_register_io_write(avr, PORT_WAIT_US, on_output, NULL);
    avr_register_io_write(avr, PORT_PAGE_DONE, on_output, NULL);
    while (judged < HANZI_COUNT) {
        if (avr_run(avr) != cpu_Running || avr->cycle > MOST_CYCLES) {
            fail("the firmware crashed or hung");
        }
    }
    printf("All %u hanzi match the host's, from %u bytes of code.\n", judged, avr->codeend);
    return 0;
}
