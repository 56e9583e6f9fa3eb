#include "charmap.h"

#include <ctype.h>
#include <string.h>

#include "st7920gfx/encoding.h"

typedef struct charmap_kind {
    const char *prefix;     /* of the name, in lower case and without punctuation */
    const char *iconv_name; /* or else: */
    uint32_t (*to_unicode)(uint32_t code);
    uint32_t high_bits; /* that X11 fonts leave out of their codes */
    bool wide;
} charmap_kind;

static uint32_t from_unicode(uint32_t code)
{
    return code;
}

static uint32_t from_gb2312(uint32_t code)
{
    return code <= 0xFFFF ? st7920_gb2312_to_unicode((uint16_t)code) : 0;
}

static uint32_t from_big5(uint32_t code)
{
    const uint32_t character = code <= 0xFFFF ? st7920_big5_to_unicode((uint16_t)code) : 0;
    return st7920_big5_from_unicode(character) == code ? character : 0;
}

/* The first prefix that matches wins. */
static const charmap_kind kinds[] = {
    {"iso10646", NULL, from_unicode, 0, false},    {"unicode", NULL, from_unicode, 0, false},
    {"utf", NULL, from_unicode, 0, false},         {"iso646", "ASCII", NULL, 0, false},
    {"gb2312", NULL, from_gb2312, 0x8080, true},   {"gbk", "GBK", NULL, 0, true},
    {"big5hkscs", "BIG5-HKSCS", NULL, 0, true},    {"big5", NULL, from_big5, 0, true},
    {"cp950", NULL, from_big5, 0, true},           {"jisx0201", "SHIFT_JIS", NULL, 0, false},
    {"jisx0208", "EUC-JP", NULL, 0x8080, true},    {"jisx0212", "EUC-JP", NULL, 0x8F8080, true},
    {"ksc560119923", "JOHAB", NULL, 0, true},      {"ksc5601", "EUC-KR", NULL, 0x8080, true},
    {"ksx1001", "EUC-KR", NULL, 0x8080, true},     {"microsoftcp1251", "CP1251", NULL, 0, false},
    {"microsoftcp1252", "CP1252", NULL, 0, false}, {"microsoftcp1250", "CP1250", NULL, 0, false},
    {"ibmcp437", "CP437", NULL, 0, false},         {"tis620", "ISO-8859-11", NULL, 0, false},
};

static bool has_prefix(const char *name, const char *prefix)
{
    for (; *prefix != '\0' && *name != '\0'; name++) {
        if (isalnum((unsigned char)*name) && tolower((unsigned char)*name) != *prefix++) {
            return false;
        }
    }
    return *prefix == '\0';
}

bool charmap_open(charmap *map, const char *name)
{
    *map = (charmap){0};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds && map->kind == NULL; i++) {
        if (has_prefix(name, kinds[i].prefix)) {
            map->kind = &kinds[i];
            name = kinds[i].iconv_name;
        }
    }
    if (name == NULL) {
        return true;
    }
    /* To iconv, a name without letters can be the locale's set. */
    map->decoder = isalnum((unsigned char)name[0]) ? os_decoder_open(name) : NULL;
    return map->decoder != NULL;
}

void charmap_close(charmap *map)
{
    os_decoder_close(map->decoder);
    *map = (charmap){0};
}

bool charmap_is_wide(const charmap *map)
{
    return map->kind != NULL && map->kind->wide;
}

uint32_t charmap_to_unicode(const charmap *map, uint32_t code)
{
    if (map->kind != NULL && code > 0xFF) {
        code |= map->kind->high_bits;
    }
    if (map->kind != NULL && map->kind->to_unicode != NULL) {
        return map->kind->to_unicode(code);
    }
    return os_decode_code(map->decoder, code);
}
