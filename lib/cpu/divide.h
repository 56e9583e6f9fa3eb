/* Division for CPUs that have none, in less code than the compiler's. */
#ifndef ST7920I_DIVIDE_H
#define ST7920I_DIVIDE_H

#include <stdint.h>

/* Returns the low 16 bits of the quotient, and leaves the remainder in `number`. The time grows
 * with the bits of the quotient. The divisor must not be 0. */
uint16_t st7920i_divide(uint32_t *number, uint16_t divisor);

#endif
