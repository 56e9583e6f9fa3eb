/* The format is described in docs/formats.md. */
#include "recorder.h"

#include <string.h>

#include "sender.h"
#include "st7920gfx/shapes.h"

enum {
    STEP_SCROLL = 0x80,
    STEP_END = 0xff,
    /* The chip's commands. */
    SET_ADDRESS = 0x80,
    SET_SCROLL = 0x40,
    SET_FUNCTION = 0x20,
    EXTENDED = 0x04,
    PAGE_ROWS = 32
};

void recorder_put_number(FILE *stream, uint32_t value, size_t size)
{
    for (; size > 0; size--, value >>= 8) {
        fputc((int)(value & 0xff), stream);
    }
}

static void put_run(screen_recorder *recorder, const st7920_run *run, const recorder_memory *from)
{
    fputc(run->chip << 6 | run->row, recorder->stream);
    fputc(run->word << 4 | (run->count - 1), recorder->stream);
    for (int i = 0; i < run->count; i++) {
        fwrite(from->words[run->chip][run->row][(run->word + i) % 16], 1, 2, recorder->stream);
    }
}

static void close_run(screen_recorder *recorder)
{
    if (recorder->run.count > 0) {
        put_run(recorder, &recorder->run, &recorder->now);
        recorder->run.count = 0;
    }
}

static void scroll_to(screen_recorder *recorder, uint8_t row)
{
    if (row != recorder->now.scroll) {
        recorder->now.scroll = row;
        fputc(STEP_SCROLL | row, recorder->stream);
    }
}

static void take_command(screen_recorder *recorder, uint8_t number, uint8_t command)
{
    struct recorder_chip *chip = &recorder->chips[number];
    close_run(recorder);
    if (chip->extended && command >= SET_ADDRESS) {
        *(chip->expects_word ? &chip->word : &chip->row) = command & 63;
        chip->expects_word = !chip->expects_word;
    } else if (chip->extended && command >= SET_SCROLL) {
        scroll_to(recorder, command & 63);
    } else if (command >= SET_FUNCTION && command < SET_SCROLL) {
        chip->extended = command & EXTENDED;
    }
}

static void take_word(screen_recorder *recorder, uint8_t number, const uint8_t *bytes)
{
    struct recorder_chip *chip = &recorder->chips[number];
    st7920_run *run = &recorder->run;
    if (run->count == 16 || run->chip != number) {
        close_run(recorder);
    }
    chip->word %= 16;
    if (run->count == 0) {
        *run = (st7920_run){.row = chip->row, .word = chip->word, .chip = number};
    }
    run->count++;
    memcpy(recorder->now.words[number][chip->row][chip->word], bytes, 2);
    recorder->now.written[number][chip->row][chip->word++] = true;
}

static st7920_status record(void *context, const st7920_transfer *transfer)
{
    bool data = transfer->operation == ST7920_OP_DATA;
    for (uint8_t chip = 0; chip < 2; chip++) {
        for (size_t i = 0; transfer->chips >> chip & 1 && i < transfer->count; i += 1U + data) {
            if (data) {
                take_word(context, chip, transfer->bytes + i);
            } else {
                take_command(context, chip, transfer->bytes[i]);
            }
        }
    }
    return ST7920_OK;
}

st7920_transport recorder_transport(screen_recorder *recorder)
{
    return (st7920_transport){.transfer = record, .context = recorder};
}

void recorder_begin_record(screen_recorder *recorder, uint16_t delay_ms)
{
    recorder_put_number(recorder->stream, delay_ms, 2);
}

void recorder_end_record(screen_recorder *recorder)
{
    close_run(recorder);
    if (recorder->records++ == 0) {
        /* Another animation may have left the chip scrolled. */
        fputc(STEP_SCROLL | recorder->now.scroll, recorder->stream);
        recorder->first = recorder->now;
    }
    fputc(STEP_END, recorder->stream);
}

/* A 256x32 canvas is laid out as a page of GDRAM is. A dot drawn in each word that differs marks
 * that word for the planner. */
static void return_page(screen_recorder *recorder, uint8_t chip, uint8_t top,
                        const st7920_timing *timing)
{
    recorder_memory *first = &recorder->first;
    screen_canvas page;
    screen_canvas_init(&page, 256, PAGE_ROWS);
    st7920_run runs[ST7920_UPDATE_MAX_RUNS];
    st7920_update update = {.runs = runs, .capacity = ST7920_UPDATE_MAX_RUNS};
    st7920_update_plan(&update, &page.canvas, NULL, timing);
    st7920_update_commit(&update, &page.canvas, NULL);

    for (int row = 0; row < PAGE_ROWS; row++) {
        for (int word = 0; word < 16; word++) {
            if (first->written[chip][top + row][word] &&
                memcmp(first->words[chip][top + row][word],
                       recorder->now.words[chip][top + row][word], 2) != 0) {
                st7920_canvas_draw_pixel(&page.canvas, (int16_t)(16 * word), (int16_t)row);
            }
        }
    }
    st7920_update_plan(&update, &page.canvas, NULL, timing);
    for (size_t i = 0; i < update.count; i++) {
        runs[i].row += top;
        runs[i].chip = chip;
        put_run(recorder, &runs[i], first);
    }
}

void recorder_return_to_first(screen_recorder *recorder, const st7920_timing *timing)
{
    for (uint8_t chip = 0; chip < 2; chip++) {
        return_page(recorder, chip, 0, timing);
        return_page(recorder, chip, PAGE_ROWS, timing);
    }
    scroll_to(recorder, recorder->first.scroll);
}
