#include "twins.h"

#include <assert.h>

#include "st7920gfx/encoding.h"

enum {
    MAX_TWINS = 128,
    UKRAINIAN_APOSTROPHE = 0x02BC,
    RIGHT_QUOTE = 0x2019
};

typedef struct twin {
    uint32_t code, stand_in;
} twin;

typedef struct twin_list {
    twin items[MAX_TWINS];
    size_t count;
} twin_list;

static void add_one_way(twin_list *list, uint32_t code, uint32_t stand_in)
{
    assert(list->count < MAX_TWINS);
    list->items[list->count++] = (twin){code, stand_in};
}

static void add_both_ways(twin_list *list, uint32_t a, uint32_t b)
{
    if (b != 0 && a != b) {
        add_one_way(list, a, b);
        add_one_way(list, b, a);
    }
}

static const twin_list *all_twins(void)
{
    /* Where Windows and the JIS standard map one code to two characters. */
    static const twin japanese[] = {
        {0x301C, 0xFF5E}, {0x2212, 0xFF0D}, {0x2016, 0x2225}, {0x00AC, 0xFFE2}};
    static twin_list list;
    if (list.count != 0) {
        return &list;
    }
    /* The Chinese ones are those that the library encodes alike. */
    for (uint32_t code = 0x80; code <= 0xFFFF; code++) {
        add_both_ways(&list, code, st7920_gb2312_to_unicode(st7920_gb2312_from_unicode(code)));
        add_both_ways(&list, code, st7920_big5_to_unicode(st7920_big5_from_unicode(code)));
    }
    for (size_t i = 0; i < sizeof japanese / sizeof *japanese; i++) {
        add_both_ways(&list, japanese[i].code, japanese[i].stand_in);
    }
    add_one_way(&list, UKRAINIAN_APOSTROPHE, RIGHT_QUOTE);
    return &list;
}

void twins_extend(code_set *set)
{
    const twin_list *list = all_twins();
    for (size_t i = 0; i < list->count; i++) {
        if (code_set_has(set, list->items[i].code)) {
            code_set_add(set, list->items[i].stand_in);
        }
    }
}

void twins_stand_in(typeface *face, const typeface *source, const code_set *wanted)
{
    const twin_list *list = all_twins();
    for (size_t i = 0; i < list->count; i++) {
        const twin pair = list->items[i];
        const glyph *shape = typeface_find(source, pair.stand_in);
        if (shape != NULL && (wanted == NULL || code_set_has(wanted, pair.code))) {
            typeface_add(face, pair.code, shape);
        }
    }
}
