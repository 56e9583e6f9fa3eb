/* Tells the host where in flash to put an array, and then does a job for each code that it sends.
 */
#include <avr/io.h>

#include "job.h"

static const uint8_t array[JOB_ARRAY_SIZE] ST7920_FLASH = {1};

static void put(uint8_t byte)
{
    GPIOR0 = byte;
}

int main(void)
{
    put((uint8_t)(uintptr_t)array);
    put((uint8_t)((uintptr_t)array >> 8));
    for (;;) {
        const uint8_t high = GPIOR1;
        do_job(array, (uint16_t)(high << 8 | GPIOR2), put);
    }
}
