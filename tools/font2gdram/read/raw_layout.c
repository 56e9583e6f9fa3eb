#include "raw_layout.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "os/os.h"

enum {
    MIN_SIDE = 4,
    MAX_SIDE = 128,
    /* A whole HZK file has the 87 rows of GB2312, and may go on to the 94th. */
    MIN_WHOLE_CELLS = 87 * RAW_GB_ROW_LENGTH,
    MAX_WHOLE_CELLS = 94 * RAW_GB_ROW_LENGTH
};

static bool skip_word(const char **text, const char *word)
{
    const bool found = strncasecmp(*text, word, strlen(word)) == 0;
    *text += found ? strlen(word) : 0;
    return found;
}

static bool take_side(const char **text, int *side)
{
    char *end;
    const long value = isdigit((unsigned char)**text) ? strtol(*text, &end, 10) : 0;
    if (value < MIN_SIDE || value > MAX_SIDE) {
        return false;
    }
    *side = (int)value;
    *text = end;
    return true;
}

static bool take_kind(raw_layout *layout, const char **text)
{
    *layout = (raw_layout){.is_hzk = skip_word(text, "hzk"), .first = RAW_FIRST_UNSTATED};
    if (!layout->is_hzk && !skip_word(text, "ascii") && !skip_word(text, "asc")) {
        return false;
    }
    *text += **text == '_' || **text == '-';
    if (!take_side(text, &layout->height)) {
        return false;
    }
    const int width = layout->height;
    if (skip_word(text, "x") && take_side(text, &layout->height)) {
        layout->width = width;
    }
    return true;
}

static bool take_first(raw_layout *layout, const char **text)
{
    char *end;
    const long code = isxdigit((unsigned char)**text) ? strtol(*text, &end, 16) : -1;
    const long column = (code & 0xFF) - RAW_GB_FIRST;
    const bool is_gb =
        code >= RAW_GB_FIRST << 8 && code <= 0xFEFE && column >= 0 && column < RAW_GB_ROW_LENGTH;
    if (code < 0 || (layout->is_hzk ? !is_gb : code > 0xFF)) {
        return false;
    }
    layout->first = (int32_t)code;
    *text = end;
    return true;
}

bool raw_layout_parse(raw_layout *layout, const char *text)
{
    bool good = take_kind(layout, &text);
    while (good && skip_word(&text, ",")) {
        if (skip_word(&text, "rows")) {
            layout->order = RAW_BY_ROWS;
        } else if (skip_word(&text, "columns")) {
            layout->order = RAW_BY_COLUMNS;
        } else {
            good = take_first(layout, &text);
        }
    }
    return good && *text == '\0';
}

static bool guess_from_size(raw_layout *layout, size_t size)
{
    static const int usual_sides[] = {12, 14, 16, 20, 24, 32, 40, 48};
    for (size_t i = 0; i < sizeof usual_sides / sizeof *usual_sides; i++) {
        const int side = usual_sides[i];
        const size_t cell = glyph_box_size((glyph_box){0, 0, side, side});
        if (size % cell == 0 && size / cell >= MIN_WHOLE_CELLS && size / cell <= MAX_WHOLE_CELLS) {
            *layout = (raw_layout){.is_hzk = true, .height = side, .first = RAW_FIRST_UNSTATED};
            return true;
        }
    }
    return false;
}

bool raw_layout_guess(raw_layout *layout, const char *path, size_t size)
{
    bool is_chinese = false;
    for (const char *at = os_file_name(path); *at != '\0'; at++) {
        const char *rest = at;
        if (take_kind(layout, &rest)) {
            return true;
        }
        is_chinese = is_chinese || strncasecmp(at, "hz", 2) == 0 || strncasecmp(at, "gb", 2) == 0;
    }
    return is_chinese && guess_from_size(layout, size);
}
