/* Runs the workloads' firmware on an emulated Cortex-M0 and counts instructions. The image is
 * flat, is loaded at address 0, and starts with the address of main. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <unicorn/unicorn.h>

#include "probe.h"

enum {
    MEMORY_SIZE = 1 << 20,
    PAGE_SIZE = 4096
};

typedef struct counter {
    uint64_t instructions;
    bool finished;
} counter;

static void on_instruction(uc_engine *cpu, uint64_t address, uint32_t size, void *context)
{
    (void)cpu;
    (void)address;
    (void)size;
    ((counter *)context)->instructions++;
}

static void on_probe(uc_engine *cpu, uint64_t offset, unsigned size, uint64_t byte, void *context)
{
    counter *count = context;
    (void)offset;
    (void)size;
    if (byte == PROBE_START) {
        count->instructions = 0;
    } else if (byte == PROBE_STOP) {
        printf("%" PRIu64, count->instructions);
    } else if (byte == PROBE_EXIT) {
        count->finished = true;
        uc_emu_stop(cpu);
    } else {
        putchar((int)byte);
    }
}

int main(int argc, char **argv)
{
    static uint32_t image[MEMORY_SIZE / sizeof(uint32_t)];
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (file == NULL || fread(image, 1, sizeof image, file) == 0 || fclose(file) != 0) {
        fputs("usage: count_arm FIRMWARE.bin\n", stderr);
        return 2;
    }
    const uint32_t stack = MEMORY_SIZE;
    counter count = {0, false};
    uc_engine *cpu;
    uc_hook hook;
    if (uc_open(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS, &cpu) != UC_ERR_OK) {
        fputs("count_arm: this unicorn has no Cortex-M\n", stderr);
        return 1;
    }
    uc_mem_map_ptr(cpu, 0, sizeof image, UC_PROT_ALL, image);
    uc_mmio_map(cpu, PROBE_ARM_PORT, PAGE_SIZE, NULL, NULL, on_probe, &count);
    uc_hook_add(cpu, &hook, UC_HOOK_CODE, __extension__(void *) on_instruction, &count, 1, 0);
    uc_reg_write(cpu, UC_ARM_REG_SP, &stack);
    const uc_err error = uc_emu_start(cpu, image[0], MEMORY_SIZE, 0, 0);
    if (!count.finished) {
        fprintf(stderr, "%s: %s\n", argv[1], uc_strerror(error));
    }
    return !count.finished;
}
