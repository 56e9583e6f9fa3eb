#include <stdlib.h>
#include <string.h>

#include "common/bundled_fonts.h"
#include "common/diag.h"
#include "common/output.h"
#include "common/text_file.h"
#include "font_chain.h"
#include "os/os.h"
#include "typeset.h"

typedef struct settings {
    typeset_job job;
    font_chain fonts;
    screen_options output;
    const char *encoding, *phrase;
    int scale, letter_spacing, line_spacing;
} settings;

static const cli_choice aligns[] = {{"left", ST7920_ALIGN_LEFT},
                                    {"center", ST7920_ALIGN_CENTER},
                                    {"centre", ST7920_ALIGN_CENTER},
                                    {"right", ST7920_ALIGN_RIGHT},
                                    {0}};
static const cli_choice valigns[] = {
    {"top", ST7920_VALIGN_TOP},       {"middle", ST7920_VALIGN_MIDDLE},
    {"center", ST7920_VALIGN_MIDDLE}, {"centre", ST7920_VALIGN_MIDDLE},
    {"bottom", ST7920_VALIGN_BOTTOM}, {0}};
static const cli_choice rotations[] = {{"0", ST7920_ROTATION_0},     {"90", ST7920_ROTATION_90},
                                       {"180", ST7920_ROTATION_180}, {"270", ST7920_ROTATION_270},
                                       {"-90", ST7920_ROTATION_270}, {0}};

static const char details[] =
    "Reads FILE, or standard input if it is - or left out, and wraps it onto the\n"
    "panel from the top left with the library's own renderer. Warns of text that does\n"
    "not fit and of characters that the font lacks.\n"
    "\n"
    "Limits:\n"
    "  64 MiB of text, 1000 pages and 8 fonts.\n"
    "\n"
    "Examples:\n"
    "  text2gdram menu.txt -o menu.png\n"
    "  text2gdram --encoding big5 --all-pages --format terminal help.txt\n"
    "  text2gdram --font HZK16 --font ASC16 --strict -o page.bin page.txt\n"
    "  text2gdram --text 'Ready' --font sans10 --crop -o ready.c\n";

static void add_font(const cli_option *option, const char *name)
{
    font_chain *chain = option->target;
    if (chain->count == FONT_CHAIN_MAX_LINKS) {
        diag_usage("more than %d fonts", FONT_CHAIN_MAX_LINKS);
    }
    chain->links[chain->count++].name = name;
}

/* Returns the operands. */
static os_names parse_options(settings *to, int argc, char **argv)
{
    typeset_job *job = &to->job;
    char *font_help = must_format(
        "a bundled font (%s), a .stgf file from font2gdram, or a file named HZK16, HZK12 or ASC16. "
        "The default is gb16, or big5_16 for BIG5. Repeat it to add fallbacks",
        bundled_font_names());
    const cli_option options[] = {
        {.name = "Input"},
        {"encoding", 'e', "NAME",
         "utf-8 (default), gb2312, big5, utf-16le, or another usual one. A byte-order mark "
         "overrides it",
         cli_set_text, .target = &to->encoding},
        {"text", 't', "TEXT", "lay out this UTF-8 text in place of a file", cli_set_text,
         .target = &to->phrase},
        {"font", 0, "FONT", font_help, add_font, .target = &to->fonts},
        {.name = "Layout"},
        {"panel", 'p', "WxH", CLI_PANEL_HELP, cli_set_panel, .target = &job->panel},
        {"align", 0, "A", "left (default), center or right", cli_set_choice, &job->style.align,
         .choices = aligns},
        {"valign", 0, "A", "top (default), middle or bottom", cli_set_choice, &job->style.valign,
         .choices = valigns},
        {"rotate", 0, "DEGREES", "0, 90, 180 or 270, clockwise", cli_set_choice,
         &job->style.rotation, .choices = rotations},
        {"scale", 0, "N", "enlarge the font N times", cli_set_int, &to->scale, .min = 1, .max = 64},
        {"letter-spacing", 0, "DOTS", "add this between characters; may be negative", cli_set_int,
         &to->letter_spacing, .min = INT8_MIN, .max = INT8_MAX},
        {"line-spacing", 0, "DOTS", "add this between lines; may be negative", cli_set_int,
         &to->line_spacing, .min = INT8_MIN, .max = INT8_MAX},
        {"invert", 0, NULL, "light text on a dark panel", cli_set_flag, .target = &job->invert},
        {"ellipsis", 0, NULL, "end in an ellipsis, and do not warn, if text is left over",
         cli_set_flag, .target = &job->style.ellipsis},
        {"page", 0, "N", "show this page of a longer text", cli_set_int, &job->page, .min = 1,
         .max = TYPESET_MAX_PAGES},
        {"all-pages", 0, NULL, "make a frame of each page, from --page on", cli_set_flag,
         .target = &job->all_pages},
        {.name = "Output"},
        SCREEN_CLI_OPTIONS(&to->output),
        {"crop", 0, NULL, "write a bitmap of the text's own size, not a whole screen", cli_set_flag,
         .target = &job->crop},
        {"delay", 0, "MS", "how long an animation shows each page (default 3000)", cli_set_int,
         &job->delay_ms, .min = 0, .max = UINT16_MAX},
        {"timing", 0, "T", "what updates are planned for: datasheet (default) or fast",
         cli_set_choice, &to->output.timing, .choices = screen_timings},
        {"strict", 0, NULL, "fail, and write nothing, where there would be a warning", cli_set_flag,
         .target = &job->strict},
        {0},
    };
    const cli_program program = {"text2gdram", "[OPTION]... [FILE]",
                                 "Lay text out on an ST7920 panel.", options, details};
    const os_names operands = cli_read(&program, argc, argv);
    free(font_help);
    return operands;
}

static void read_command_line(settings *to, int argc, char **argv)
{
    const os_names operands = parse_options(to, argc, argv);
    if (operands.count > (to->phrase != NULL ? 0U : 1U)) {
        diag_usage("give one file, or --text");
    }
    if (operands.count == 0 && to->phrase == NULL && os_is_terminal(stdin)) {
        diag_usage("no text; give a file, --text, or - to type it");
    }
    if (to->encoding != NULL && !text_encoding_is_known(to->encoding)) {
        diag_usage("unknown --encoding '%s'; try utf-8, gb2312 or big5", to->encoding);
    }
    if (to->job.crop && to->job.all_pages) {
        diag_usage("--crop takes one page, so it cannot go with --all-pages");
    }
    if (to->fonts.count == 0) {
        to->fonts.links[to->fonts.count++].name =
            text_encoding_is_big5(to->encoding) ? "big5_16" : "gb16";
    }
    to->job.source = to->output.source = operands.count == 1  ? operands.names[0]
                                         : to->phrase == NULL ? "-"
                                                              : NULL;
    to->job.style.scale = (uint8_t)to->scale;
    to->job.style.letter_spacing = (int8_t)to->letter_spacing;
    to->job.style.line_spacing = (int8_t)to->line_spacing;
    screen_check_options(&to->output);
}

static bool read_text(const settings *run, text_file *text)
{
    if (run->phrase != NULL) {
        return text_file_decode(text, run->phrase, strlen(run->phrase), NULL) ||
               diag_error(NULL, "--text is not UTF-8; put it in a file and give --encoding");
    }
    return output_spares_input(run->output.path, run->job.source) &&
           text_file_read(text, run->job.source, run->encoding);
}

static bool open_fonts(settings *run)
{
    run->job.style.font = font_chain_open(&run->fonts);
    bool usable = run->job.style.font != NULL;
    for (const font_link *link = run->fonts.links;
         usable && link < run->fonts.links + run->fonts.count; link++) {
        usable = link->content.bytes == NULL || output_spares_input(run->output.path, link->name);
    }
    return usable;
}

int main(int argc, char **argv)
{
    settings run = {.job = {.panel = {128, 64}, .delay_ms = 3000},
                    .output = {.program = "text2gdram"}};
    read_command_line(&run, argc, argv);

    text_file text = {0};
    screen_frames frames = {0};
    bool done = open_fonts(&run) && read_text(&run, &text);
    run.job.text = text.text;
    done = done && typeset(&run.job, &frames) && font_chain_is_sound(&run.fonts) &&
           screen_write(&frames, &run.output);

    screen_frames_free(&frames);
    text_file_free(&text);
    font_chain_close(&run.fonts);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
