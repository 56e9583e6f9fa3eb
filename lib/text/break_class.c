#include "break_class.h"

#include <stdbool.h>

#include "../charset/decoder.h"
#include "../cpu/address.h"

enum {
    BRACKETS = 128, /* opening and closing marks in turn */
    AT_FIRST = 0,
    AT_LAST = 2,
    AT_CLASS = 4,
    RANGE_SIZE = 5
};

#define RANGE(first, last, class) (first) & 0xFF, (first) >> 8, (last)&0xFF, (last) >> 8, (class)
#define ONE(code, class) RANGE(code, code, class)
/* Ranges rise, and this ends every search. */
#define END ONE(0xFFFFU, 0)

static const uint8_t unicode_classes[] ST7920_FLASH = {
    ONE('\t', ST7920I_SPACE),
    ONE(' ', ST7920I_SPACE),
    ONE('!', ST7920I_CLOSES),
    ONE('"', ST7920I_BINDS),
    ONE('$', ST7920I_OPENS),
    ONE('%', ST7920I_CLOSES),
    ONE('\'', ST7920I_BINDS),
    RANGE('(', ')', BRACKETS),
    ONE(',', ST7920I_CLOSES),
    ONE('-', ST7920I_DASH),
    ONE('.', ST7920I_CLOSES),
    RANGE('0', '9', ST7920I_DIGIT),
    RANGE(':', ';', ST7920I_CLOSES),
    ONE('?', ST7920I_CLOSES),
    ONE('[', ST7920I_OPENS),
    ONE(']', ST7920I_CLOSES),
    ONE('{', ST7920I_OPENS),
    ONE('}', ST7920I_CLOSES),
    ONE(0x00A0, ST7920I_BINDS),                           /* no-break space */
    RANGE(0x00A1, 0x00A5, ST7920I_OPENS),                 /* ¡ ¢ £ ¤ ¥ */
    ONE(0x00B0, ST7920I_CLOSES),                          /* ° */
    ONE(0x00B7, ST7920I_CLOSES),                          /* · */
    ONE(0x00BF, ST7920I_OPENS),                           /* ¿ */
    ONE(0x200B, ST7920I_SPACE),                           /* zero-width space */
    RANGE(0x2013, 0x2015, ST7920I_CLOSES | ST7920I_DASH), /* – — ― */
    RANGE(0x2018, 0x2019, BRACKETS),                      /* ‘ ’ */
    RANGE(0x201C, 0x201D, BRACKETS),                      /* “ ” */
    RANGE(0x2025, 0x2027, ST7920I_CLOSES),                /* ‥ … ‧ */
    RANGE(0x2030, 0x2033, ST7920I_CLOSES),                /* ‰ to ″ */
    ONE(0x2103, ST7920I_CLOSES),                          /* ℃ */
    ONE(0x2109, ST7920I_CLOSES),                          /* ℉ */
    ONE(0x3000, ST7920I_SPACE),                           /* ideographic space */
    RANGE(0x3001, 0x3002, ST7920I_CLOSES),                /* 、 。 */
    ONE(0x3005, ST7920I_CLOSES),                          /* 々 */
    RANGE(0x3008, 0x3011, BRACKETS),                      /* 〈 to 】 */
    RANGE(0x3014, 0x301B, BRACKETS),                      /* 〔 to 〛 */
    RANGE(0x301D, 0x301E, BRACKETS),                      /* 〝 〞 */
    RANGE(0x30FB, 0x30FC, ST7920I_CLOSES),                /* ・ ー */
    ONE(0xFE30U, ST7920I_CLOSES),                         /* ︰ */
    RANGE(0xFE35U, 0xFE44U, BRACKETS),                    /* ︵ to ﹄ */
    RANGE(0xFE50U, 0xFE57U, ST7920I_CLOSES),              /* ﹐ to ﹗ */
    RANGE(0xFE59U, 0xFE5EU, BRACKETS),                    /* ﹙ to ﹞ */
    ONE(0xFF5EU, ST7920I_CLOSES),                         /* ～ */
    ONE(0xFF61U, ST7920I_CLOSES),                         /* ｡ */
    RANGE(0xFF62U, 0xFF63U, BRACKETS),                    /* ｢ ｣ */
    ONE(0xFF64U, ST7920I_CLOSES),                         /* ､ */
    RANGE(0xFFE0U, 0xFFE1U, ST7920I_OPENS),               /* ￠ ￡ */
    ONE(0xFFE5U, ST7920I_OPENS),                          /* ￥ */
    END,
};

/* The same characters by their native codes. */
static const uint8_t gb2312_classes[] ST7920_FLASH = {
    ONE(0xA1A1U, ST7920I_SPACE),
    RANGE(0xA1A2U, 0xA1A4U, ST7920I_CLOSES),
    RANGE(0xA1A9U, 0xA1ABU, ST7920I_CLOSES),
    ONE(0xA1ADU, ST7920I_CLOSES),
    RANGE(0xA1AEU, 0xA1BFU, BRACKETS),
    RANGE(0xA1E3U, 0xA1E6U, ST7920I_CLOSES),
    RANGE(0xA1E7U, 0xA1EAU, ST7920I_OPENS),
    ONE(0xA1EBU, ST7920I_CLOSES),
    END,
};

static const uint8_t big5_classes[] ST7920_FLASH = {
    ONE(0xA140U, ST7920I_SPACE),
    RANGE(0xA141U, 0xA154U, ST7920I_CLOSES),
    ONE(0xA156U, ST7920I_CLOSES),
    ONE(0xA158U, ST7920I_CLOSES),
    RANGE(0xA15DU, 0xA17EU, BRACKETS),
    RANGE(0xA1A1U, 0xA1AAU, BRACKETS),
    ONE(0xA1ACU, ST7920I_CLOSES),
    ONE(0xA1E3U, ST7920I_CLOSES),
    RANGE(0xA243U, 0xA244U, ST7920I_OPENS),
    RANGE(0xA246U, 0xA247U, ST7920I_OPENS),
    ONE(0xA248U, ST7920I_CLOSES),
    RANGE(0xA24AU, 0xA24BU, ST7920I_CLOSES),
    ONE(0xA258U, ST7920I_CLOSES),
    END,
};

static uint8_t look_up(const uint8_t *table, uint16_t code)
{
    st7920i_address range = st7920i_flash_address(table);
    while (st7920i_flash_u16(range + AT_LAST) < code) {
        range += RANGE_SIZE;
    }
    const uint16_t first = st7920i_flash_u16(range + AT_FIRST);
    if (code < first) {
        return 0;
    }
    const uint8_t class = st7920i_flash_byte(range + AT_CLASS);
    if (class != BRACKETS) {
        return class;
    }
    return (code - first) % 2 == 0 ? ST7920I_OPENS : ST7920I_CLOSES;
}

/* Unicode and GB2312 each have a run of wide twins of ASCII, with the same punctuation. */
static uint8_t wide_twin_class(uint8_t ascii)
{
    return (uint8_t)(ST7920I_WIDE |
                     (look_up(unicode_classes, ascii) & (ST7920I_OPENS | ST7920I_CLOSES)));
}

uint8_t st7920i_break_class(uint32_t code)
{
    const uint16_t low = (uint16_t)code;
    if (st7920i_native_gb2312(code) != 0) {
        return low >= 0xA3A1U && low <= 0xA3FEU ? wide_twin_class(low & 0x7F)
                                                : ST7920I_WIDE | look_up(gb2312_classes, low);
    }
    if (st7920i_native_big5(code) != 0) {
        return ST7920I_WIDE | look_up(big5_classes, low);
    }
    if (code != low || (low >= 0x3100 && low < 0xE000U)) {
        return ST7920I_WIDE; /* ideographs and hangul, which need no search */
    }
    if (low >= 0xFF01U && low < 0xFF5EU) {
        return wide_twin_class((uint8_t)(low - 0xFF01U + '!'));
    }
    const bool wide =
        (low >= 0x2E80 && low < 0x3100) || low >= 0xFE30U || (low >= 0xF900U && low < 0xFB00U);
    return (uint8_t)((wide ? ST7920I_WIDE : 0) | look_up(unicode_classes, low));
}
