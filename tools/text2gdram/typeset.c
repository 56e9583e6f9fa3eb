#include "typeset.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/bundled_fonts.h"
#include "common/diag.h"
#include "common/text_file.h"
#include "st7920gfx/shapes.h"

enum {
    MISSING_LISTED = 20,
    /* More than any page holds: a line is at least one dot high, and may be turned. */
    BEYOND_A_PAGE_LINES = 256 + 2,
    UNICODE_SIZE = 0x110000
};

/* Takes over a message from must_format(). Returns whether the run may go on. */
static bool complain(const typeset_job *job, char *message)
{
    if (job->strict) {
        diag_error(job->source, "%s", message);
    } else {
        diag_warning(job->source, "%s", message);
    }
    free(message);
    return !job->strict;
}

static size_t count_newlines(const char *from, const char *to)
{
    size_t count = 0;
    for (; from < to; from++) {
        count += *from == '\n';
    }
    return count;
}

static char *describe_missing(size_t line, uint32_t character)
{
    char utf8[TEXT_UTF8_SIZE];
    text_to_utf8(character, utf8);
    const bundled_font *other = bundled_fonts;
    while (other->name != NULL && !st7920_text_is_covered(&(st7920_text_style){.font = other->font},
                                                          utf8, sizeof utf8, NULL)) {
        other++;
    }
    const bool printable = (character > ' ' && character < 0x7F) || character > 0xA0;
    return must_format("line %zu: the font lacks U+%04X%s%s, which shows as a box%s%s", line,
                       (unsigned)character, printable ? " " : "", printable ? utf8 : "",
                       other->name != NULL ? "; it is in " : "",
                       other->name != NULL ? other->name : "");
}

/* Covers the whole text, so that one run checks a whole translation. */
static bool check_coverage(const typeset_job *job)
{
    bool *seen = must_allocate(UNICODE_SIZE, sizeof *seen);
    bool passed = true;
    size_t line = 1;
    size_t missing = 0;
    size_t offset;
    for (const char *at = job->text;
         !st7920_text_is_covered(&job->style, at, ST7920_UNTIL_NUL, &offset);) {
        line += count_newlines(at, at + offset);
        uint32_t character;
        at += offset + st7920_encoding_decode(NULL, at + offset, ST7920_UNTIL_NUL, &character);
        if (!seen[character] && ++missing <= MISSING_LISTED) {
            passed = complain(job, describe_missing(line, character));
        }
        seen[character] = true;
    }
    free(seen);
    if (missing > MISSING_LISTED) {
        complain(job, must_format("the font lacks %zu more characters", missing - MISSING_LISTED));
    }
    return passed;
}

static st7920_rect whole_panel(const typeset_job *job)
{
    return (st7920_rect){0, 0, (int16_t)job->panel.width, (int16_t)job->panel.height};
}

static size_t blank_length(const char *at)
{
    return *at == ' ' || *at == '\t' || *at == '\n' ? 1
           : strncmp(at, "\xE3\x80\x80", 3) == 0    ? 3
                                                    : 0;
}

/* Just past the last character that is not white space. */
static const char *end_of_ink(const char *text)
{
    const char *end = text;
    while (*text != '\0') {
        const size_t blank = blank_length(text);
        text += blank != 0 ? blank : 1;
        end = blank != 0 ? end : text;
    }
    return end;
}

/* After each page, the library looks ahead for anything but white space, which would make a long
 * gap cost time by its square. So a page within a gap is laid out from a short stand-in that ends
 * in a full stop. Returns that, for the caller to free, or NULL if the text itself will do. */
static char *stand_in_for_gap(const char *text, const char *ink_end)
{
    const char *end = text;
    for (size_t lines = 0; lines < BEYOND_A_PAGE_LINES; end += blank_length(end)) {
        if (end >= ink_end || blank_length(end) == 0) {
            return NULL;
        }
        lines += *end == '\n';
    }
    return must_format("%.*s.", (int)(end - text), text);
}

/* Returns the bytes that the page takes. */
static size_t measure_page(const typeset_job *job, const char *text, st7920_rect *bounds)
{
    const st7920_rect panel = whole_panel(job);
    return st7920_text_measure_box(&job->style, &panel, text, ST7920_UNTIL_NUL, bounds);
}

/* Draws the part of a page that lies in `window`. */
static void add_page(const typeset_job *job, const char *text, const st7920_rect *window,
                     screen_frames *frames)
{
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(&canvas,
                       &(st7920_canvas_config){.width = job->panel.width,
                                               .height = job->panel.height,
                                               .memory = memory,
                                               .memory_words = sizeof memory / sizeof *memory});
    st7920_text_style style = job->style;
    if (job->invert) {
        st7920_canvas_set_ink(&canvas, ST7920_INK_CLEAR);
        style.background = ST7920_OPAQUE;
    }
    const st7920_rect panel = whole_panel(job);
    st7920_canvas_draw_text_box(&canvas, &panel, &style, text, ST7920_UNTIL_NUL);
    st7920_canvas_move_region(&canvas, &panel, (int16_t)-window->x, (int16_t)-window->y);
    frames->width = window->width;
    frames->height = window->height;
    frames->is_bitmap = job->crop;
    screen_frames_add_canvas(frames, &canvas);
    frames->delays_ms[frames->count - 1] = (uint16_t)job->delay_ms;
}

static bool add_pages(const typeset_job *job, const char *text, const char *ink_end,
                      screen_frames *frames)
{
    const st7920_rect panel = whole_panel(job);
    bool all_fit = true;
    do {
        if (frames->count == TYPESET_MAX_PAGES) {
            return diag_error(job->source, "longer than the limit of %d pages", TYPESET_MAX_PAGES);
        }
        st7920_rect bounds;
        char *stand_in = stand_in_for_gap(text, ink_end);
        const char *page = stand_in != NULL ? stand_in : text;
        text += measure_page(job, page, &bounds);
        const bool fits = bounds.width <= panel.width && bounds.height <= panel.height;
        if (job->crop && (!fits || bounds.width == 0 || bounds.height == 0)) {
            free(stand_in);
            return diag_error(job->source,
                              fits ? "there is no text to crop to"
                                   : "cannot crop: the characters are larger than the panel");
        }
        add_page(job, page, job->crop ? &bounds : &panel, frames);
        free(stand_in);
        all_fit = all_fit && fits;
    } while (job->all_pages && *text != '\0');

    if (!all_fit &&
        !complain(job, must_format("overflow: the characters are larger than the panel"))) {
        return false;
    }
    return *text == '\0' || job->page != 0 || job->style.ellipsis ||
           complain(job,
                    must_format("line %zu: overflow: the rest of the text does not fit on %ux%u; "
                                "see it with --page 2 or --all-pages",
                                1 + count_newlines(job->text, text), job->panel.width,
                                job->panel.height));
}

bool typeset(const typeset_job *job, screen_frames *frames)
{
    const char *text = job->text;
    const char *ink_end = end_of_ink(text);
    for (int page = 1; page < job->page; page++) {
        char *stand_in = stand_in_for_gap(text, ink_end);
        text += measure_page(job, stand_in != NULL ? stand_in : text, NULL);
        free(stand_in);
        if (*text == '\0') {
            return diag_error(job->source, "there is no page %d; the last is %d", job->page, page);
        }
    }
    if (job->text[strspn(job->text, " \t\n")] == '\0' && !job->crop &&
        !complain(job, must_format("the text is empty"))) {
        return false;
    }
    const bool covered = check_coverage(job);
    return add_pages(job, text, ink_end, frames) && covered;
}
