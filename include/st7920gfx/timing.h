/* How long the chip needs for a byte. It has no input buffer, so a byte that comes early is lost.
 */
#ifndef ST7920GFX_TIMING_H
#define ST7920GFX_TIMING_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* In microseconds, from the end of one byte to the end of the next. 0 means the datasheet's 72;
 * a chip with the slowest oscillator needs 83. */
typedef struct st7920_timing {
    uint8_t data_us;    /* between two GDRAM address bytes, or two GDRAM data bytes */
    uint8_t switch_us;  /* after the address of a run, and after its last byte */
    uint8_t command_us; /* after any other byte */
} st7920_timing;

/* Initialisers. FAST is what Klipper uses by default, and is for the serial bus only. */
/* clang-format off */
#define ST7920_TIMING_DATASHEET {72, 72, 72}
#define ST7920_TIMING_FAST {20, 45, 72}
/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
