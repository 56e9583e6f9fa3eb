#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../charmap.h"
#include "common/cli.h"
#include "common/diag.h"
#include "select.h"
#include "st7920gfx/encoding.h"

typedef struct named_set {
    const char *name;
    const char *charset; /* in whose codes the ranges are */
    const char *ranges;
    /* For sets that the library converts: what else it would encode in the ranges belongs too. */
    uint16_t (*from_unicode)(uint32_t character);
} named_set;

static const named_set sets[] = {
    {"ascii", "unicode", "20-7E", NULL},
    {"digits", "unicode", "20,25,2B-3A", NULL},
    {"latin1", "unicode", "20-7E,A0-FF", NULL},
    {"latin-ext-a", "unicode", "100-17F", NULL},
    {"greek", "unicode", "386,388-38A,38C,38E-3A1,3A3-3CE", NULL},
    {"cyrillic", "unicode", "401-40C,40E-44F,451-45C,45E-45F,490-491", NULL},
    {"gb2312", NULL, "A1A1-F7FE", st7920_gb2312_from_unicode},
    {"gb2312-symbols", NULL, "A1A1-A9FE", st7920_gb2312_from_unicode},
    {"gb2312-level1", NULL, "B0A1-D7FE", st7920_gb2312_from_unicode},
    {"gb2312-level2", NULL, "D8A1-F7FE", st7920_gb2312_from_unicode},
    /* The euro sign at A3E1 came later than the fonts did. */
    {"big5", NULL, "A140-A3BF,A440-F9FE", st7920_big5_from_unicode},
    {"big5-symbols", NULL, "A140-A3BF,F9DD-F9FE", st7920_big5_from_unicode},
    {"big5-level1", NULL, "A440-C67E", st7920_big5_from_unicode},
    {"big5-level2", NULL, "C940-F9DC", st7920_big5_from_unicode},
    {"kana", "jisx0208", "2121-2126,213C,2156-2157,2421-257E", NULL},
    {"jisx0208", "jisx0208", "2121-7426", NULL},
    {"jisx0208-level1", "jisx0208", "3021-4F53", NULL},
    {"hangul", "ksc5601", "3021-487E", NULL},
    /* Likewise the three signs from 2266. */
    {"ksc5601", "ksc5601", "2121-2265,2321-7D7E", NULL},
};

enum {
    SET_COUNT = sizeof sets / sizeof *sets
};

bool select_take_code(const char **text, uint32_t *code)
{
    const char *at = *text + strspn(*text, " ");
    at += strncasecmp(at, "U+", 2) == 0 || strncasecmp(at, "\\u", 2) == 0 ? 2 : 0;
    char *end;
    const unsigned long value = strtoul(at, &end, 16);
    *code = (uint32_t)value;
    *text = end;
    return isxdigit((unsigned char)*at) && value < CODE_LIMIT && strchr(" ,-.=", *end) != NULL;
}

bool select_take_range(const char **text, uint32_t *first, uint32_t *last)
{
    if (!select_take_code(text, first)) {
        return false;
    }
    *last = *first;
    *text += strspn(*text, " ");
    if (**text != '-' && strncmp(*text, "..", 2) != 0) {
        return true;
    }
    *text += **text == '-' ? 1 : 2;
    return select_take_code(text, last) && *last >= *first;
}

bool select_ranges(code_set *set, const char *text)
{
    do {
        uint32_t first;
        uint32_t last;
        if (!select_take_range(&text, &first, &last)) {
            return false;
        }
        /* A wide range is after letters, not the zero-width characters that lie among them. */
        for (uint32_t code = first; code <= last; code++) {
            if (!code_is_zero_width(code) || code_is_zero_width(first)) {
                code_set_add(set, code);
            }
        }
        text += strspn(text, ", ");
    } while (*text != '\0');
    return true;
}

static void add_if_printable(code_set *set, uint32_t code)
{
    if (code_is_printable(code)) {
        code_set_add(set, code);
    }
}

static bool in_ranges(const char *ranges, uint32_t code)
{
    for (char *at = (char *)ranges; *at != '\0'; at += *at == ',') {
        const unsigned long first = strtoul(at, &at, 16);
        const unsigned long last = *at == '-' ? strtoul(at + 1, &at, 16) : first;
        if (code >= first && code <= last) {
            return true;
        }
    }
    return false;
}

static bool add_set(code_set *set, const named_set *named)
{
    charmap map = {0};
    if (named->charset != NULL && !charmap_open(&map, named->charset)) {
        return false;
    }
    for (uint32_t code = 0; code <= 0xFFFF; code++) {
        if (named->from_unicode != NULL) {
            add_if_printable(set, in_ranges(named->ranges, named->from_unicode(code)) ? code : 0);
        } else if (in_ranges(named->ranges, code)) {
            add_if_printable(set, charmap_to_unicode(&map, code));
        }
    }
    charmap_close(&map);
    return true;
}

bool select_named_set(code_set *set, const char *name)
{
    static const char *const spellings[][2] = {
        {"iso8859-1", "latin1"}, {"gb", "gb2312"},       {"cp950", "big5"},
        {"jis", "jisx0208"},     {"ksx1001", "ksc5601"},
    };
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        name = cli_same_name(name, spellings[i][0]) ? spellings[i][1] : name;
    }
    for (size_t i = 0; i < SET_COUNT; i++) {
        if (cli_same_name(name, sets[i].name)) {
            return add_set(set, &sets[i]);
        }
    }
    return false;
}

char *select_set_names(void)
{
    char *names = must_format("%s", sets[0].name);
    for (size_t i = 1; i < SET_COUNT; i++) {
        char *longer = must_format("%s, %s", names, sets[i].name);
        free(names);
        names = longer;
    }
    return names;
}

void select_text(code_set *set, const char *text)
{
    uint32_t code;
    for (size_t used; (used = st7920_encoding_decode(NULL, text, ST7920_UNTIL_NUL, &code)) != 0;) {
        add_if_printable(set, code);
        text += used;
    }
}
