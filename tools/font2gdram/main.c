#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "charmap.h"
#include "common/c_source.h"
#include "common/cli.h"
#include "common/diag.h"
#include "common/output.h"
#include "common/text_file.h"
#include "job.h"
#include "os/os.h"
#include "read/raw_layout.h"
#include "select/select.h"

static font_job job = {.ascent = -1, .descent = -1};

static const cli_choice formats[] = {
    {"c", FONT_FORMAT_C},           {"bin", FONT_FORMAT_BINARY},
    {"hzk", FONT_FORMAT_HZK},       {"asc", FONT_FORMAT_ASC},
    {"png", FONT_FORMAT_PNG},       {"cpp", FONT_FORMAT_C},
    {"cc", FONT_FORMAT_C},          {"stgf", FONT_FORMAT_BINARY},
    {"binary", FONT_FORMAT_BINARY}, {NULL, 0},
};

static const cli_choice native_charsets[] = {
    {"gb2312", NATIVE_GB2312},
    {"big5", NATIVE_BIG5},
    {"gb", NATIVE_GB2312},
    {"gbk", NATIVE_GB2312},
    {"cp936", NATIVE_GB2312},
    {"cp950", NATIVE_BIG5},
    {NULL, 0},
};

/* The source that the last --font named. Options in front of the first --font are for that one. */
static font_source *last_source(void)
{
    if (job.sources == NULL) {
        job.sources = must_allocate(1, sizeof *job.sources);
    }
    return &job.sources[job.source_count != 0 ? job.source_count - 1 : 0];
}

static void add_source(const cli_option *option, const char *text)
{
    (void)option;
    if (job.source_count != 0) {
        job.sources = must_reallocate(job.sources, job.source_count + 1, sizeof *job.sources);
        job.sources[job.source_count] = (font_source){0};
    }
    job.source_count++;
    last_source()->name = text;
}

static void set_array(const cli_option *option, const char *text)
{
    (void)option;
    last_source()->array = text;
}

static void set_raw(const cli_option *option, const char *text)
{
    raw_layout layout;
    if (!raw_layout_parse(&layout, text)) {
        diag_usage("--%s takes such as hzk16, asc12x24 or hzk24,columns,B0A1, with sides of 4 to "
                   "128, not '%s'",
                   option->name, text);
    }
    last_source()->raw = text;
}

static void add_moves(const cli_option *option, const char *text)
{
    if (!adjust_parse_moves(&last_source()->moves, text)) {
        diag_usage("--%s takes hexadecimal codes up to 10FFFF, such as 40-50=E000,1=2190, not '%s'",
                   option->name, text);
    }
}

static void set_shift(const cli_option *option, const char *text)
{
    cli_option for_source = *option;
    for_source.target = &last_source()->shift;
    cli_set_int(&for_source, text);
}

static void add_ranges(const cli_option *option, const char *text)
{
    job.has_choice = true;
    if (!select_ranges(&job.chosen, text)) {
        diag_usage("--%s takes hexadecimal codes up to 10FFFF, such as 20-7E,B0, not '%s'",
                   option->name, text);
    }
}

static void add_sets(const cli_option *option, const char *text)
{
    job.has_choice = true;
    char *names = must_format("%s", text);
    for (char *name = strtok(names, ","); name != NULL; name = strtok(NULL, ",")) {
        if (!select_named_set(&job.chosen, name)) {
            diag_usage("--%s has no '%s'; there are %s", option->name, name, select_set_names());
        }
    }
    free(names);
}

static void add_text(const cli_option *option, const char *text)
{
    job.has_choice = true;
    text_file clean;
    if (!text_file_decode(&clean, text, strlen(text), NULL)) {
        diag_usage("--%s is not UTF-8; put the text in a file, and give its --encoding",
                   option->name);
    }
    select_text(&job.chosen, clean.text);
    text_file_free(&clean);
}

static const cli_option options[] = {
    {.name = "Sources"},
    {"font", 0, "FONT",
     "a bundled font, or a file: TTF, OTF, TTC, BDF, Unifont hex, HZK, ASC, C source with a u8g2 "
     "font, or font2gdram's own; give several, and each character comes from the first that has it",
     add_source, .target = NULL},
    {"size", 0, "N",
     "dots to the em of outline fonts, 4 to 128 (default: a pixel font's own size, or else 16)",
     cli_set_int, &job.settings.size, .min = 4, .max = 128},
    {"threshold", 0, "N",
     "how much of a dot, of 255, an outline must cover; lower is bolder (default 128)", cli_set_int,
     &job.settings.threshold, .min = 1, .max = 255},
    {"face", 0, "N", "the font within a TTC file, from 0", cli_set_int, &job.settings.face,
     .max = 65535},
    {"no-kerning", 0, NULL, "leave out kerning pairs", cli_set_flag,
     .target = &job.settings.no_kerning},
    {"no-bitmaps", 0, NULL, "draw outlines even where the font has bitmaps of that size",
     cli_set_flag, .target = &job.settings.no_bitmaps},
    {"ignore-checksums", 0, NULL, "do not warn of an outline font's wrong checksums", cli_set_flag,
     .target = &job.settings.ignore_checksums},
    {"charset", 0, "NAME",
     "the order of a BDF or ASC file, if it names none or the wrong one: unicode, gb2312, gbk, "
     "big5, "
     "jisx0208, ksc5601, iso8859-1, cp437...",
     cli_set_text, .target = &job.settings.charset},

    {.name = "For the last --font alone"},
    {"array", 0, "NAME", "the font to read, in C source that has several", set_array,
     .target = NULL},
    {"raw", 0, "LAYOUT",
     "read bare cells, such as hzk16 or asc12x24; add ,rows or ,columns and a comma with the first "
     "code "
     "(default: by the file's name and content)",
     set_raw, .target = NULL},
    {"move", 0, "RANGE=TO,...", "give glyphs other codes before any are chosen, such as 40-50=E000",
     add_moves, .target = NULL},
    {"shift", 0, "N", "draw the glyphs N rows lower, or higher if negative", set_shift, .min = -127,
     .max = 127},

    {.name = "Characters"},
    {"set", 's', "NAME,...", "named sets, listed below", add_sets, .target = NULL},
    {"range", 'r', "RANGE,...", "hexadecimal codes, such as 20-7E,B0", add_ranges, .target = NULL},
    {"text", 't', "TEXT", "the characters of this UTF-8 text", add_text, .target = NULL},
    {"encoding", 'e', "NAME", "of the FILEs that are not UTF-8: gb2312, big5, shift-jis, euc-kr...",
     cli_set_text, .target = &job.encoding},
    {"allow-missing", 0, NULL, "only warn of characters that no font has", cli_set_flag,
     .target = &job.allow_missing},

    {.name = "Output"},
    {"output", 'o', "FILE", "write here (default: standard output)", cli_set_text,
     .target = &job.output},
    {"format", 'f', "F", "c, bin, hzk, asc or png (default: by the name of the output, or c)",
     cli_set_choice, &job.format, .choices = formats},
    {"name", 'n', "NAME", "of the font in C (default: from the name of the output)", cli_set_text,
     .target = &job.name},
    {"no-header", 0, NULL, "write no .h file beside the C file", cli_set_flag,
     .target = &job.no_header},
    {"ascent", 0, "N", "rows of a line above the baseline (default: the most of any font)",
     cli_set_int, &job.ascent, .max = 255},
    {"descent", 0, "N", "rows below it", cli_set_int, &job.descent, .max = 255},
    {"equal-digits", 0, NULL, "make 0 to 9 equally wide, so that changing numbers stay in place",
     cli_set_flag, .target = &job.equal_digits},
    {"native", 0, "SET",
     "key the glyphs by gb2312 or big5 code, for the library's native encodings, which need no "
     "conversion table",
     cli_set_choice, &job.native, .choices = native_charsets},
    {"quiet", 'q', NULL, "do not report the size", cli_set_flag, .target = &job.quiet},
    {0},
};

static const cli_program program = {
    .name = "font2gdram",
    .usage = "--font FONT [OPTION]... [FILE]...",
    .summary = "Make a font for libst7920gfx with just the characters that you need.",
    .options = options,
    .details = "The font gets the characters of each FILE, --set, --range and --text, or all\n"
               "that its sources have if you give none of these. In C, C++, Arduino, JSON and\n"
               "gettext files only the strings count, and the digits of printf conversions.\n"
               "In any other FILE every character counts.\n"
               "\n"
               "Bundled fonts:\n"
               "  4x6 5x7 6x10 8x16 16x32\n"
               "  sans8 sans10 sans12 sans14 sans18 sans24\n"
               "  sans8_bold sans10_bold sans12_bold sans14_bold sans18_bold sans24_bold\n"
               "  each of those with _ascii, such as 6x10_ascii\n"
               "  cjk12 gb12 gb16 gb24 big5_16\n"
               "\n"
               "Sets:\n"
               "  ascii digits latin1 latin-ext-a greek cyrillic\n"
               "  gb2312 gb2312-symbols gb2312-level1 gb2312-level2\n"
               "  big5 big5-symbols big5-level1 big5-level2\n"
               "  kana jisx0208 jisx0208-level1 hangul ksc5601\n"
               "\n"
               "Formats:\n"
               "  c    source and header for a font in flash\n"
               "  bin  the same table as a file for SPI flash or an SD card (.bin, .stgf)\n"
               "  hzk  GB2312 as raw square cells: HZK16 from a line of 16 dots, HZK12 from 12\n"
               "  asc  ASCII as raw cells 8 dots wide, as in ASC16\n"
               "  png  a picture of every glyph\n"
               "\n"
               "Limits:\n"
               "A source may have 256 MB, a FILE 64 MB and the result 16 MB. A glyph may be\n"
               "255 dots wide and high, and start 127 above the baseline.\n"
               "\n"
               "Examples:\n"
               "  font2gdram --font gb16 -o ui_font.c src/*.c\n"
               "  font2gdram --font gb16 --font big5_16 -o chinese.stgf\n"
               "  font2gdram --font DejaVuSans-Bold.ttf --size 28 --set digits -o big.c\n"
               "  font2gdram --font 6x10_ascii --font icons.bdf --move 40-50=E000 -o ui.c\n"
               "  font2gdram --font cjk12 --set ascii --text 温度设定 -o specimen.png\n",
};

static font_format format_of(const char *path)
{
    if (output_is_standard(path)) {
        return FONT_FORMAT_C;
    }
    int format;
    if (cli_find_choice(formats, cli_extension(path), &format)) {
        return (font_format)format;
    }
    const char *name = os_file_name(path);
    if (*cli_extension(path) == '\0' && strncasecmp(name, "HZK", 3) == 0) {
        return FONT_FORMAT_HZK;
    }
    if (*cli_extension(path) == '\0' && strncasecmp(name, "ASC", 3) == 0) {
        return FONT_FORMAT_ASC;
    }
    diag_usage("the name '%s' does not tell the format; give --format", path);
}

static void check_names(void)
{
    if (job.encoding != NULL && !text_encoding_is_known(job.encoding)) {
        diag_usage("unknown --encoding '%s'; try utf-8, gb2312 or big5", job.encoding);
    }
    charmap map = {0};
    if (job.settings.charset != NULL && !charmap_open(&map, job.settings.charset)) {
        diag_usage("unknown --charset '%s'; try unicode, gb2312, big5, jisx0208 or ksc5601",
                   job.settings.charset);
    }
    charmap_close(&map);
    if (job.name != NULL && !c_is_identifier(job.name)) {
        diag_usage("--name '%s' cannot be the name of a global in C and C++", job.name);
    }
}

static void settle_format(void)
{
    if (cli_same_name(cli_extension(job.output), "h") && job.format != FONT_FORMAT_C) {
        diag_usage("name a .c file with -o; its header is written beside it, or else give "
                   "--format c for one header that holds the whole font");
    }
    if (job.format == FONT_FORMAT_UNSET) {
        job.format = format_of(job.output);
    }
    if (job.format != FONT_FORMAT_C && output_is_terminal(job.output)) {
        diag_usage("this format is binary; write it to a file with -o");
    }
    if (job.native != NATIVE_NONE &&
        (job.format == FONT_FORMAT_HZK || job.format == FONT_FORMAT_ASC)) {
        diag_usage("--native does not apply to hzk and asc, which are in native order anyway");
    }
}

int main(int argc, char **argv)
{
    const os_names operands = cli_read(&program, argc, argv);
    job.scanned = operands.names;
    job.scanned_count = operands.count;
    job.has_choice = job.has_choice || job.scanned_count != 0;
    if (job.source_count == 0) {
        diag_usage("name a source with --font, such as --font gb16 or --font my.ttf");
    }
    check_names();
    settle_format();
    return font_job_run(&job) ? EXIT_SUCCESS : EXIT_FAILURE;
}
