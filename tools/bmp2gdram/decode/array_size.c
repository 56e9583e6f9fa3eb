#include "array_size.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/byte_order.h"
#include "common/users_files.h"
#include "decode.h"

enum {
    KEY_SIZE = 96,
    /* A height is looked for within this many names of its width. */
    PAIR_REACH = 12,
    /* A width that is not named after the array counts within this many lines of it. */
    STRANGER_REACH = 1000,
    /* The kinship of a define whose whole stem is in the array's name is at least this. */
    NAMESAKE = 1000,
    OPENING_SIZE = 4096,
    IMAGE2LCD_HEADER = 6
};

typedef enum fit {
    FIT_ONE,    /* both sides are stated, and the array is one such picture */
    FIT_WIDTH,  /* that, or only a width is, and the array is whole rows */
    FIT_FRAMES, /* that, or the array is several */
    FIT_ANY
} fit;

typedef struct inquiry {
    const c_file *file;
    const c_array *array;
    const packing *wish;
    char key[KEY_SIZE]; /* of the array's name */
    array_size found;
} inquiry;

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool ends_with(const char *text, const char *suffix)
{
    const size_t length = strlen(text);
    return length >= strlen(suffix) && strcmp(text + length - strlen(suffix), suffix) == 0;
}

static bool cut_suffix(char *text, const char *suffix)
{
    const bool found = ends_with(text, suffix);
    if (found) {
        text[strlen(text) - strlen(suffix)] = '\0';
    }
    return found;
}

/* The end of a name, in lower case and without underscores; a final _W or _H is spelt out. */
static void make_key(const char *name, char key[KEY_SIZE])
{
    const size_t room = KEY_SIZE - sizeof "eight";
    size_t length = 0;
    for (const char *at = name + (strlen(name) > room ? strlen(name) - room : 0); *at; at++) {
        if (*at != '_') {
            key[length++] = (char)tolower((unsigned char)*at);
        }
    }
    const char *rest = ends_with(name, "_W") || ends_with(name, "_w")   ? "idth"
                       : ends_with(name, "_H") || ends_with(name, "_h") ? "eight"
                                                                        : "";
    memcpy(key + length, rest, strlen(rest) + 1);
}

static bool holds(const inquiry *work, packing how, size_t size, fit wanted)
{
    const packing *wish = work->wish;
    if ((wish->width && how.width != wish->width) ||
        (wish->height && how.height && how.height != wish->height)) {
        return false;
    }
    if (wanted == FIT_ANY || (how.height == 0 && wanted == FIT_ONE)) {
        return wanted == FIT_ANY;
    }
    const bool has_height = how.height != 0;
    how.height = has_height ? how.height : 1;
    for (how.layout = PACKING_ROWS; how.layout <= PACKING_GDRAM; how.layout++) {
        const bool may_repeat = !has_height || wanted == FIT_FRAMES;
        const bool is_allowed =
            wish->layout ? how.layout == wish->layout : how.layout != PACKING_GDRAM;
        if (is_allowed &&
            (may_repeat ? size % packing_size(&how) == 0 : size == packing_size(&how))) {
            return true;
        }
    }
    return false;
}

/* Takes the size if it fits. */
static bool offer(inquiry *work, int64_t width, int64_t height, size_t header_size, fit wanted,
                  const char *source)
{
    const int64_t most = wanted == FIT_ANY ? INT32_MAX : IMAGE_MAX_SIDE;
    if (width < 1 || width > most || height < 0 || height > most ||
        header_size >= work->array->size) {
        return false;
    }
    packing how = work->found.packing;
    how.width = (int32_t)width;
    how.height = (int32_t)height;
    if (!holds(work, how, work->array->size - header_size, wanted)) {
        return false;
    }
    work->found.packing = how;
    work->found.header_size = header_size;
    work->found.source = source;
    return true;
}

/* Defines */

static size_t kinship(const char *stem, const char *key)
{
    const bool is_boot_screen =
        starts_with(stem, "custombootscreen") && starts_with(key, "customstartbmp");
    if (is_boot_screen || (*stem && strstr(key, stem))) {
        return NAMESAKE + strlen(stem);
    }
    size_t shared = 0;
    while (stem[shared] && stem[shared] == key[shared]) {
        shared++;
    }
    return shared;
}

/* Of two defines of one name, an array goes by that of its own branch, and by the one before it. */
static bool is_nearer(const c_constant *one, const c_constant *other, const c_array *array)
{
    if (one->is_active != other->is_active) {
        return one->is_active == array->is_active;
    }
    const bool is_before = one->line <= array->line;
    if (is_before != (other->line <= array->line)) {
        return is_before;
    }
    return is_before ? one->line > other->line : one->line < other->line;
}

/* 0 if the width with this index and stem has none. */
static int64_t height_beside(const inquiry *work, size_t index, const char *stem)
{
    const c_file *file = work->file;
    const c_constant *best = NULL;
    for (size_t i = index > PAIR_REACH ? index - PAIR_REACH : 0;
         i < file->constant_count && i <= index + PAIR_REACH; i++) {
        const c_constant *constant = &file->constants[i];
        char key[KEY_SIZE];
        make_key(constant->name, key);
        if (constant->has_value && cut_suffix(key, "height") && strcmp(key, stem) == 0 &&
            (constant->is_active || !file->constants[index].is_active) &&
            (!best || is_nearer(constant, best, work->array))) {
            best = constant;
        }
    }
    return best ? best->value : 0;
}

/* Takes the define of the closest kinship among those that fit. */
static bool offer_defines(inquiry *work, size_t least_kinship, fit wanted)
{
    const c_constant *best = NULL;
    size_t best_rank = 0;
    for (size_t i = 0; i < work->file->constant_count; i++) {
        const c_constant *constant = &work->file->constants[i];
        char stem[KEY_SIZE] = "";
        make_key(constant->name, stem);
        if (!constant->has_value || !cut_suffix(stem, "width")) {
            continue;
        }
        const bool counts_bytes = cut_suffix(stem, "byte");
        char own_name[KEY_SIZE];
        memcpy(own_name, stem, sizeof stem);
        cut_suffix(stem, "bmp");
        const size_t kin = kinship(stem, work->key);
        const size_t rank = 2 * kin + !counts_bytes;
        const bool is_near =
            llabs((long long)constant->line - (long long)work->array->line) <= STRANGER_REACH;
        const bool is_better =
            !best ||
            (rank != best_rank ? rank > best_rank : is_nearer(constant, best, work->array));
        if (kin >= least_kinship && (is_near || kin >= NAMESAKE) && is_better &&
            offer(work, constant->value * (counts_bytes ? 8 : 1), height_beside(work, i, own_name),
                  0, wanted, constant->name)) {
            best = constant;
            best_rank = rank;
        }
    }
    return best != NULL;
}

/* Comments and names */

/* Past an x, a star, or a multiplication sign in UTF-8, Latin-1 or GBK; NULL if there is none. */
static const char *skip_times_sign(const char *at)
{
    static const char *const signs[] = {"x", "X", "*", "\xC3\x97", "\xD7", "\xA1\xC1"};
    at += strspn(at, " ");
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++) {
        if (starts_with(at, signs[i])) {
            at += strlen(signs[i]);
            return at + strspn(at, " ");
        }
    }
    return NULL;
}

/* The number after a label such as "Width:", or 0. */
static long labelled_number(const char *text, const char *label)
{
    const char *at = strstr(text, label);
    at = at ? at + strlen(label) : "";
    return strtol(at + strspn(at, " \t:="), NULL, 10);
}

/* Finds "128x64" in its many spellings, or "Width: 128" and "Height: 64". */
static bool offer_text(inquiry *work, const char *text, fit wanted, const char *source)
{
    static const char digits[] = "0123456789";
    for (const char *at = text; *(at += strcspn(at, digits));) {
        const long width = strtol(at, NULL, 10);
        at += strspn(at, digits);
        const char *second = skip_times_sign(at);
        const long height =
            second && isdigit((unsigned char)*second) ? strtol(second, NULL, 10) : 0;
        if (height > 0 && offer(work, width, height, 0, wanted, source)) {
            return true;
        }
    }
    const long height = labelled_number(text, "eight");
    return height > 0 && offer(work, labelled_number(text, "idth"), height, 0, wanted, source);
}

/* Headers */

/* Image2Lcd's six bytes: how it scanned, the bits a dot, the width and the height. */
static bool offer_image2lcd(inquiry *work, const uint8_t *header, size_t header_size)
{
    static const packing_layout layouts[] = {PACKING_ROWS, PACKING_COLUMNS, PACKING_VERTICAL,
                                             PACKING_STRIPS};
    uint32_t (*number)(const uint8_t *, size_t) = header[0] & 0x10 ? big_endian : little_endian;
    if (header[1] != 1 || !offer(work, number(header + 2, 2), number(header + 4, 2), header_size,
                                 FIT_ONE, "its header")) {
        return false;
    }
    work->found.packing.layout = layouts[header[0] & 3];
    work->found.packing.order = header[0] & 0x20 ? PACKING_LSB : PACKING_MSB;
    return true;
}

/* Unless asked for the header, Image2Lcd writes it as a comment. */
static bool offer_commented_header(inquiry *work)
{
    const char *at = strstr(work->array->comments, "0X");
    uint8_t header[IMAGE2LCD_HEADER];
    for (size_t i = 0; i < sizeof header; i++) {
        if (!at || !starts_with(at, "0X")) {
            return false;
        }
        char *end = NULL;
        header[i] = (uint8_t)strtoul(at, &end, 16);
        at = end + strspn(end, ", ");
    }
    return offer_image2lcd(work, header, 0);
}

static bool offer_headers(inquiry *work)
{
    const c_array *array = work->array;
    if (array->element_size != 1 || array->size <= IMAGE2LCD_HEADER) {
        return false;
    }
    if (offer_image2lcd(work, array->bytes, IMAGE2LCD_HEADER) || offer_commented_header(work)) {
        return true;
    }
    /* The GLCD and Arduboy libraries put the two sides in front of vertical bytes. */
    if (!offer(work, array->bytes[0], array->bytes[1], 2, FIT_ONE, "its first two bytes")) {
        return false;
    }
    work->found.packing.layout = PACKING_VERTICAL;
    return true;
}

static bool offer_opening_comments(inquiry *work)
{
    char opening[OPENING_SIZE];
    snprintf(opening, sizeof opening, "%.*s", OPENING_SIZE - 1, work->file->comments);
    return offer_text(work, opening, FIT_ONE, "a comment");
}

static bool offer_screens(inquiry *work, const packing *panel, fit wanted)
{
    work->found.is_assumed = offer(work, panel->width, panel->height, 0, wanted, "its length") ||
                             offer(work, 128, 64, 0, wanted, "its length");
    return work->found.is_assumed;
}

/* From the surest statement to the loosest. */
static void look_for_size(inquiry *work, const packing *panel)
{
    const c_array *array = work->array;
    const array_dialect dialect = work->found.dialect;
    if (dialect != ARRAY_UNKNOWN && offer_defines(work, NAMESAKE, FIT_ANY)) {
        return;
    }
    if (dialect == ARRAY_GENERATED) {
        const char *second_line = strchr(work->file->comments, '\n');
        offer_text(work, second_line, FIT_FRAMES, "its comment");
        return;
    }
    const bool is_found =
        offer_defines(work, NAMESAKE, FIT_ONE) ||
        offer_text(work, array->comments, FIT_ONE, "its comment") ||
        offer_text(work, array->name, FIT_ONE, "its name") || offer_defines(work, 0, FIT_ONE) ||
        offer_defines(work, NAMESAKE, FIT_WIDTH) || offer_headers(work) ||
        offer_defines(work, 0, FIT_WIDTH) || offer_screens(work, panel, FIT_ONE) ||
        offer_defines(work, 0, FIT_FRAMES) ||
        offer_text(work, array->comments, FIT_FRAMES, "its comment") ||
        offer_text(work, array->name, FIT_FRAMES, "its name") || offer_opening_comments(work) ||
        offer_screens(work, panel, FIT_FRAMES);
    if (!is_found) {
        offer_defines(work, NAMESAKE, FIT_ANY);
    }
}

static array_dialect dialect_of(const inquiry *work)
{
    const char *comments = work->file->comments;
    if (starts_with(work->key, "customstartbmp") ||
        (starts_with(work->key, "status") && ends_with(work->key, "bmp"))) {
        return ARRAY_MARLIN;
    }
    if (starts_with(comments, &GENERATED_BANNER[strlen("/*")]) &&
        strstr(comments, "Bit order: MSB first")) {
        return ARRAY_GENERATED;
    }
    return ends_with(work->array->name, "_bits") ? ARRAY_XBM : ARRAY_UNKNOWN;
}

array_size array_find_size(const c_file *file, const c_array *array, const packing *wish,
                           const packing *panel)
{
    inquiry work = {.file = file, .array = array, .wish = wish};
    array_size *found = &work.found;
    make_key(array->name, work.key);
    found->dialect = dialect_of(&work);
    found->packing = (packing){.layout = PACKING_ROWS, .unit = array->element_size};
    look_for_size(&work, panel);

    const char *source = found->source ? found->source : "";
    const bool has_two_defines = found->packing.height != 0 &&
                                 (ends_with(source, "width") || ends_with(source, "WIDTH")) &&
                                 c_file_constant(file, source) != NULL;
    if (found->dialect == ARRAY_UNKNOWN && ends_with(source, "BMPWIDTH")) {
        found->dialect = ARRAY_MARLIN;
    }
    const bool is_like_xbm =
        found->dialect == ARRAY_XBM || (found->dialect == ARRAY_UNKNOWN && has_two_defines &&
                                        !array->has_binary_rows && array->item_size == 0);
    if (found->dialect == ARRAY_XBM && !has_two_defines) {
        found->dialect = ARRAY_UNKNOWN;
    }
    if (found->packing.layout == PACKING_ROWS && !found->packing.order) {
        found->packing.order = is_like_xbm ? PACKING_LSB : PACKING_MSB;
    }
    return *found;
}
