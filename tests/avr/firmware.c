/* Plays drawing scenarios on an ATmega2560, where an int has 16 bits. */
#include "mailbox.h"

extern const st7920_font gb16_level1;

ST7920_TABLE_BEGIN(bits_table)
ST7920_TABLE_BYTES(0)
ST7920_TABLE_END

ST7920_TABLE_BEGIN(mask_table)
ST7920_TABLE_BYTES(0)
ST7920_TABLE_END

static mailbox box;

int main(void)
{
    volatile uint8_t *const port = (volatile uint8_t *)MAILBOX_PORT;
    const props stage = {&gb16_level1, bits_table, mask_table};
    box.bits_table = (uint16_t)(uintptr_t)bits_table;
    box.mask_table = (uint16_t)(uintptr_t)mask_table;
    for (;;) {
        __asm__ volatile("" : : : "memory");
        *port = (uint8_t)(uintptr_t)&box;
        *port = (uint8_t)((uintptr_t)&box >> 8);
        __asm__ volatile("" : : : "memory");
        box.played = scenario_play(&box.request, &stage, box.memory, box.noise, &box.result);
    }
}
