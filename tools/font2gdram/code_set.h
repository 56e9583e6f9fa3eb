/* A set of Unicode code points. */
#ifndef FONT2GDRAM_CODE_SET_H
#define FONT2GDRAM_CODE_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    CODE_LIMIT = 0x110000 /* one past the last code point */
};

/* All zero is the empty set. At 136 KB, it belongs on the heap or in static storage. */
typedef struct code_set {
    uint32_t end; /* past the last member */
    uint8_t bits[CODE_LIMIT / 8];
} code_set;

/* False for controls, surrogates and the zero-width characters that editors leave in text.
 * A font may have glyphs there all the same, as icon fonts do. */
bool code_is_printable(uint32_t code);
/* Those of them past FF, which text holds unseen and no icon font uses. */
bool code_is_zero_width(uint32_t code);

/* Both ignore a code from CODE_LIMIT on. */
void code_set_add(code_set *set, uint32_t code);
void code_set_remove(code_set *set, uint32_t code);
void code_set_add_range(code_set *set, uint32_t first, uint32_t last);
bool code_set_has(const code_set *set, uint32_t code);
/* Moves `code` up to the next member, if it is not one. Returns false past the last:
 *
 *     for (uint32_t code = 0; code_set_seek(set, &code); code++) */
bool code_set_seek(const code_set *set, uint32_t *code);
size_t code_set_count(const code_set *set);

#endif
