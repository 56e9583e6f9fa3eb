/* The ESP8266's rule for flash, enforced on the host. The compiler's address sanitizer calls these
 * functions before each load, and watch_flash.ld gathers the flash and marks its ends. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

extern const uint8_t flash_start[], flash_end[];

static unsigned long word_loads;

static void load(const void *from, size_t size, const void *code)
{
    const uintptr_t at = (uintptr_t)from;
    if (size == 0 || at + size <= (uintptr_t)flash_start || at >= (uintptr_t)flash_end) {
        return;
    }
    if (size != 4 || at % 4 != 0) {
        fprintf(stderr, "%zu bytes of flash at %p are read by %p; addr2line names it\n", size, from,
                code);
        _Exit(EXIT_FAILURE);
    }
    word_loads++;
}

__attribute__((destructor)) static void require_loads(void)
{
    if (word_loads == 0) {
        fputs("nothing was read from flash\n", stderr);
        _Exit(EXIT_FAILURE);
    }
}

/* NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses) */
#define CALLER __builtin_return_address(0)
#define WATCH(size)                                                                                \
    void __asan_load##size##_noabort(const void *at)                                               \
    {                                                                                              \
        load(at, size, CALLER);                                                                    \
    }
WATCH(1)
WATCH(2)
WATCH(4)
WATCH(8)
WATCH(16)

void __asan_loadN_noabort(const void *at, size_t size)
{
    load(at, size, CALLER);
}

/* These read by bytes, as far as anyone knows. */
#define WATCH_CALL(result, name)                                                                   \
    result __real_##name(void *one, const void *other, size_t size);                               \
    result __wrap_##name(void *one, const void *other, size_t size)                                \
    {                                                                                              \
        for (size_t at = 0; at < size; at++) {                                                     \
            load((const uint8_t *)one + at, 1, CALLER);                                            \
            load((const uint8_t *)other + at, 1, CALLER);                                          \
        }                                                                                          \
        return __real_##name(one, other, size);                                                    \
    }
WATCH_CALL(void *, memcpy)
WATCH_CALL(void *, memmove)
WATCH_CALL(int, memcmp)

void __asan_register_globals(void)
{
}

void __asan_unregister_globals(void)
{
}
/* NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses) */
