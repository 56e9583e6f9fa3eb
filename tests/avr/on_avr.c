/* The drawing scenarios, played by firmware in simavr and judged by the same reference. */
#include <criterion/criterion.h>
#include <string.h>

#include "../../bench/run_avr.h"
#include "draw/judge.h"
#include "mailbox.h"

enum {
    ROUNDS = 400,
    /* Far-off coordinates must cost no long loops. */
    MOST_CYCLES = 12000000,
    /* Unused flash. The first picture lies across a 64 KB boundary. */
    BITS_ADDRESS = 0x30000 - 50,
    MASK_ADDRESS = 0x38000
};

static avr_t *avr;
static uint16_t mailbox_address;
static int bytes_heard;

static void on_port(avr_t *cpu, avr_io_addr_t port, uint8_t byte, void *context)
{
    (void)cpu;
    (void)port;
    (void)context;
    mailbox_address = (uint16_t)(mailbox_address >> 8 | byte << 8);
    bytes_heard++;
}

static bool run_until_ready(void)
{
    const uint64_t deadline = avr->cycle + MOST_CYCLES;
    for (bytes_heard = 0; bytes_heard < 2;) {
        if (avr_run(avr) != cpu_Running || avr->cycle > deadline) {
            cr_log_error("%s", avr->cycle > deadline ? "over MOST_CYCLES" : "the firmware crashed");
            return false;
        }
    }
    return true;
}

static void boot(const char *firmware)
{
    avr = load_avr("atmega2560", firmware);
    cr_assert_not_null(avr);
    cr_assert_lt(avr->codeend + SHEET_BYTES, BITS_ADDRESS);
    avr_register_io_write(avr, MAILBOX_PORT, on_port, NULL);
    cr_assert(run_until_ready());
}

static void put_table(uint16_t table, uint32_t address, const uint8_t *bytes)
{
    for (int i = 0; i < 3; i++) {
        avr->flash[table + i] = (uint8_t)(address >> 8 * i);
    }
    memcpy(avr->flash + address, bytes, SHEET_BYTES);
}

static bool play_on_avr(const scenario *s, uint16_t *memory, size_t words, const uint16_t *noise,
                        outcome *result)
{
    mailbox box;
    memcpy(&box, avr->data + mailbox_address, sizeof box);
    box.request = *s;
    box.result = *result;
    memcpy(box.noise, noise, sizeof box.noise);
    memcpy(avr->data + mailbox_address, &box, sizeof box);
    put_table(box.bits_table, BITS_ADDRESS, s->bits);
    put_table(box.mask_table, MASK_ADDRESS, s->mask);
    if (!run_until_ready()) {
        return false;
    }
    const mailbox before = box;
    memcpy(&box, avr->data + mailbox_address, sizeof box);
    memcpy(memory, box.memory, words * sizeof *memory);
    *result = box.result;
    /* There is no sanitizer here, so look at what lies on either side of the canvas. */
    return box.played && memcmp(box.noise, noise, sizeof box.noise) == 0 &&
           memcmp(box.memory + words, before.memory + words, (MAX_WORDS - words) * 2) == 0;
}

static void judge_every_shape(const char *firmware)
{
    boot(firmware);
    for (enum shape shape = 0; shape < SHAPE_COUNT; shape++) {
        judge_shape(shape, ROUNDS, play_on_avr);
    }
}

Test(on_avr, the_fast_build_matches_the_reference)
{
    judge_every_shape(FIRMWARE_DIR "/atmega2560.elf");
}

Test(on_avr, the_small_build_matches_the_reference)
{
    judge_every_shape(FIRMWARE_DIR "/atmega2560-small.elf");
}
