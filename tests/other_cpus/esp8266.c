/* The tour, built for the ESP8266's CPU and run by qemu as if it were a Linux program. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "tour.h"

enum {
    CALL_WRITE = 13,
    CALL_EXIT = 118
};

void enter(void);

void call_linux(int call, int first, const void *second, size_t third);

__asm__(".pushsection .text\n .align 4\n"
        "call_linux: mov a6,a3\n mov a3,a4\n mov a4,a5\n syscall\n ret\n"
        ".popsection");

/* The ESP8266 has these in its ROM, so its compiler's library lacks them. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
uint64_t __udivdi3(uint64_t number, uint64_t divisor);
uint64_t __muldi3(uint64_t one, uint64_t other);
uint32_t __udivsi3(uint32_t number, uint32_t divisor);
uint32_t __umodsi3(uint32_t number, uint32_t divisor);
int32_t __divsi3(int32_t number, int32_t divisor);

uint64_t __udivdi3(uint64_t number, uint64_t divisor)
{
    uint64_t rest = 0;
    for (int bit = 0; bit < 64; bit++) {
        rest = rest << 1 | number >> 63;
        number = number << 1 | (rest >= divisor);
        rest -= rest >= divisor ? divisor : 0;
    }
    return number;
}

uint64_t __muldi3(uint64_t one, uint64_t other)
{
    uint64_t product = 0;
    for (; other != 0; other >>= 1, one <<= 1) {
        product += (other & 1) != 0 ? one : 0;
    }
    return product;
}

uint32_t __udivsi3(uint32_t number, uint32_t divisor)
{
    return (uint32_t)__udivdi3(number, divisor);
}

uint32_t __umodsi3(uint32_t number, uint32_t divisor)
{
    return number - divisor * __udivsi3(number, divisor);
}

int32_t __divsi3(int32_t number, int32_t divisor)
{
    const int32_t size = (int32_t)__udivsi3((uint32_t)abs(number), (uint32_t)abs(divisor));
    return (number < 0) != (divisor < 0) ? -size : size;
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void say(const char *line)
{
    call_linux(CALL_WRITE, 1, line, strlen(line));
}

void enter(void)
{
    take_tour(say);
    call_linux(CALL_EXIT, 0, NULL, 0);
}
