#include "workload.h"

st7920_canvas canvas;
static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
static uint32_t seed;

void workload_reset(void)
{
    const st7920_canvas_config config = {.memory = memory,
                                         .memory_words = sizeof memory / sizeof *memory};
    st7920_canvas_init(&canvas, &config);
    seed = 1;
}

uint16_t workload_random(void)
{
    seed = seed * 1664525 + 1013904223;
    return (uint16_t)(seed >> 16);
}

static void put_text(const char *text)
{
    while (*text != '\0') {
        probe_put((uint8_t)*text++);
    }
}

static void put_hex(uint32_t value)
{
    probe_put(' ');
    for (int shift = 28; shift >= 0; shift -= 4) {
        probe_put((uint8_t) "0123456789abcdef"[value >> shift & 15]);
    }
}

void workload_begin(const char *name, const char *suffix)
{
    put_text(name);
    put_text(suffix);
    probe_put(' ');
}

void workload_end(uint8_t calls)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (int i = 0; i < 128 * 64 / 8; i++) {
        hash = (hash ^ ((const uint8_t *)memory)[i]) * 16777619;
    }
    put_hex(calls);
    put_hex(hash);
    probe_put('\n');
}

int main(void)
{
    drawing_workloads();
    probe_put(PROBE_EXIT);
    return 0;
}
