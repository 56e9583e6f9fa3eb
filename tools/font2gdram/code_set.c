#include "code_set.h"

bool code_is_printable(uint32_t code)
{
    static const struct {
        uint32_t first, last;
    } invisible[] = {
        {0x0000, 0x001F}, {0x007F, 0x009F}, {0x00AD, 0x00AD},   {0x200B, 0x200F},
        {0x2028, 0x202E}, {0x2060, 0x206F}, {0xD800, 0xDFFF},   {0xFE00, 0xFE0F},
        {0xFEFF, 0xFEFF}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE01EF},
    };
    for (size_t i = 0; i < sizeof invisible / sizeof *invisible; i++) {
        if (code <= invisible[i].last) {
            return code < invisible[i].first;
        }
    }
    return code < CODE_LIMIT;
}

bool code_is_zero_width(uint32_t code)
{
    return code > 0xFF && !code_is_printable(code);
}

void code_set_add(code_set *set, uint32_t code)
{
    if (code < CODE_LIMIT) {
        set->bits[code / 8] |= (uint8_t)(1U << code % 8);
        set->end = code >= set->end ? code + 1 : set->end;
    }
}

void code_set_remove(code_set *set, uint32_t code)
{
    if (code < CODE_LIMIT) {
        set->bits[code / 8] &= (uint8_t) ~(1U << code % 8);
    }
}

void code_set_add_range(code_set *set, uint32_t first, uint32_t last)
{
    for (uint32_t code = first; code <= last && code < CODE_LIMIT; code++) {
        code_set_add(set, code);
    }
}

bool code_set_has(const code_set *set, uint32_t code)
{
    return code < CODE_LIMIT && (set->bits[code / 8] >> code % 8 & 1);
}

bool code_set_seek(const code_set *set, uint32_t *code)
{
    uint32_t at = *code;
    while (at < set->end && !code_set_has(set, at)) {
        at = set->bits[at / 8] != 0 ? at + 1 : (at | 7) + 1;
    }
    *code = at;
    return at < set->end;
}

size_t code_set_count(const code_set *set)
{
    size_t count = 0;
    for (uint32_t code = 0; code_set_seek(set, &code); code++) {
        count++;
    }
    return count;
}
