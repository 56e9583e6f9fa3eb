/* stb_truetype follows a font's offsets unchecked, so it runs under guard, and a crash or a hang
 * there becomes an error. The job answers with each code as it starts on it, then NO_CODE, then a
 * table of what it drew. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "../write/table_encode.h"
#include "common/byte_order.h"
#include "common/diag.h"
#include "os/os.h"
#include "outline.h"

enum {
    CODE_SIZE = 3,
    NO_CODE = 0xFFFFFF,
    JOB_UNREADABLE = 10,
    JOB_GLYPH_TOO_LARGE,
    JOB_FONT_TOO_LARGE
};

static void send_code(FILE *answer, uint32_t code)
{
    const uint8_t bytes[CODE_SIZE] = {(uint8_t)(code >> 16), (uint8_t)(code >> 8), (uint8_t)code};
    fwrite(bytes, 1, sizeof bytes, answer);
    fflush(answer);
}

static void report_progress(void *answer, uint32_t code)
{
    os_heartbeat();
    send_code(answer, code);
}

static int send_table(FILE *answer, const typeface *face)
{
    size_t size;
    uint8_t *table = table_try_encode(face, &size);
    if (table == NULL) {
        return JOB_FONT_TOO_LARGE;
    }
    send_code(answer, NO_CODE);
    fwrite(table, 1, size, answer);
    free(table);
    return 0;
}

static int draw(void *order, FILE *answer)
{
    typeface *face = typeface_new();
    os_heartbeat();
    const outline_status status = outline_draw(face, order, report_progress, answer);
    os_heartbeat_stop();
    const int code = status == OUTLINE_DONE         ? send_table(answer, face)
                     : status == OUTLINE_UNREADABLE ? JOB_UNREADABLE
                                                    : JOB_GLYPH_TOO_LARGE;
    typeface_free(face);
    return code;
}

static bool report_failure(const char *path, int status, uint32_t last_code)
{
    if (status == OS_JOB_NOT_STARTED) {
        return diag_error(path, "cannot start a process to read it: %s", strerror(errno));
    }
    if (status == JOB_FONT_TOO_LARGE) {
        return diag_error(path,
                          "the result would pass 16 MB or 65,535 glyphs; choose fewer characters");
    }
    if (status == JOB_UNREADABLE) {
        return diag_error(path, "the font is damaged, or has no Unicode character map");
    }
    if (status == JOB_GLYPH_TOO_LARGE) {
        diag_error(path, "a glyph is more than 255 dots across or 127 above the baseline; lower "
                         "--size or choose fewer characters, unless the font is damaged");
    }
    if (last_code != NO_CODE) {
        diag_note(path, "it failed at U+%04" PRIX32, last_code);
    }
    return false;
}

bool outline_draw_guarded(typeface *face, const char *path, outline_order order)
{
    char *last_words =
        diag_line(path, "the font is damaged: its outlines or its character map cannot be read");
    os_buffer answer;
    const int status = os_run_guarded(draw, &order, last_words, &answer);
    const uint8_t *bytes = (const uint8_t *)answer.bytes;
    size_t at = 0;
    uint32_t last_code = NO_CODE;
    for (; at + CODE_SIZE <= answer.size && big_endian(bytes + at, CODE_SIZE) != NO_CODE;
         at += CODE_SIZE) {
        last_code = big_endian(bytes + at, CODE_SIZE);
    }
    at += CODE_SIZE;
    const bool drawn = status == 0 ? table_read(face, path, bytes + at, answer.size - at)
                                   : report_failure(path, status, last_code);
    free(answer.bytes);
    free(last_words);
    return drawn;
}
