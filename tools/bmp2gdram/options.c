#include "options.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"

/* clang-format off */
static const cli_choice sources[] = {{"auto", false}, {"bin", true}, {0}};
static const cli_choice layouts[] = {
    {"auto", PACKING_ANY_LAYOUT}, {"rows", PACKING_ROWS}, {"horizontal", PACKING_ROWS},
    {"vertical", PACKING_VERTICAL}, {"pages", PACKING_VERTICAL}, {"oled", PACKING_VERTICAL},
    {"columns", PACKING_COLUMNS}, {"strips", PACKING_STRIPS}, {"gdram", PACKING_GDRAM}, {0}};
static const cli_choice bit_orders[] = {
    {"auto", PACKING_ANY_ORDER}, {"msb", PACKING_MSB}, {"msb-first", PACKING_MSB},
    {"lsb", PACKING_LSB}, {"lsb-first", PACKING_LSB}, {0}};
static const cli_choice scales[] = {
    {"shrink", LAYOUT_SHRINK}, {"fit", LAYOUT_FIT}, {"fill", LAYOUT_FILL},
    {"stretch", LAYOUT_STRETCH}, {"none", LAYOUT_NONE}, {"crop", LAYOUT_NONE}, {0}};
static const cli_choice alignments[] = {
    {"centre", 0}, {"center", 0},
    {"left", LAYOUT_LEFT}, {"right", LAYOUT_RIGHT}, {"top", LAYOUT_TOP}, {"bottom", LAYOUT_BOTTOM},
    {"top-left", LAYOUT_TOP | LAYOUT_LEFT}, {"top-right", LAYOUT_TOP | LAYOUT_RIGHT},
    {"bottom-left", LAYOUT_BOTTOM | LAYOUT_LEFT}, {"bottom-right", LAYOUT_BOTTOM | LAYOUT_RIGHT},
    {0}};
static const cli_choice rotations[] = {{"0", 0}, {"90", 1}, {"180", 2}, {"270", 3}, {0}};
static const cli_choice flips[] = {
    {"horizontal", CONVERT_FLIP_HORIZONTAL}, {"h", CONVERT_FLIP_HORIZONTAL},
    {"vertical", CONVERT_FLIP_VERTICAL}, {"v", CONVERT_FLIP_VERTICAL},
    {"both", CONVERT_FLIP_HORIZONTAL | CONVERT_FLIP_VERTICAL}, {0}};
static const cli_choice dithers[] = {
    {"auto", TONE_AUTO}, {"none", ST7920_DITHER_NONE}, {"threshold", ST7920_DITHER_NONE},
    {"floyd-steinberg", ST7920_DITHER_FLOYD_STEINBERG}, {"floyd", ST7920_DITHER_FLOYD_STEINBERG},
    {"fs", ST7920_DITHER_FLOYD_STEINBERG}, {"atkinson", ST7920_DITHER_ATKINSON},
    {"bayer", ST7920_DITHER_BAYER}, {"ordered", ST7920_DITHER_BAYER}, {0}};
static const cli_choice colours[] = {
    {"white", 255}, {"black", 0}, {"grey", 128}, {"gray", 128}, {0}};
/* clang-format on */

/* Takes a decimal number off the front of the text. Returns `absent` if there is none. */
static long take_number(const char **text, long absent)
{
    if (!isdigit((unsigned char)**text)) {
        return absent;
    }
    char *end = NULL;
    long number = strtol(*text, &end, 10);
    *text = end;
    return number < INT32_MAX / 2 ? number : INT32_MAX / 2;
}

static bool take_sign(const char **text, char sign)
{
    bool found = tolower((unsigned char)**text) == sign;
    *text += found;
    return found;
}

static void set_size(const cli_option *option, const char *text)
{
    const char *rest = text;
    long width = take_number(&rest, -1);
    long height = take_sign(&rest, 'x') ? take_number(&rest, -1) : 0;
    if (*rest || !width || !height || (width < 0 && height < 0) || width > INT16_MAX ||
        height > INT16_MAX) {
        diag_usage("--size takes WxH, Wx or xH, from 1 to %d, not '%s'", INT16_MAX, text);
    }
    *(layout_size *)option->target = (layout_size){width > 0 ? width : 0, height > 0 ? height : 0};
}

static void set_crop(const cli_option *option, const char *text)
{
    const char *rest = text;
    image_area area = {.width = (int32_t)take_number(&rest, 0)};
    area.height = take_sign(&rest, 'x') ? (int32_t)take_number(&rest, 0) : 0;
    if (take_sign(&rest, '+')) {
        area.x = (int32_t)take_number(&rest, -1);
        area.y = take_sign(&rest, '+') ? (int32_t)take_number(&rest, -1) : -1;
    }
    if (*rest || area.width < 1 || area.height < 1 || area.x < 0 || area.y < 0) {
        diag_usage("--crop takes WxH+X+Y, such as 64x32+10+0, not '%s'", text);
    }
    *(image_area *)option->target = area;
}

static void set_range(const cli_option *option, const char *text)
{
    const char *rest = text;
    struct frame_range range = {.first = take_number(&rest, -1)};
    range.last = take_sign(&rest, '-') ? take_number(&rest, LONG_MAX) : range.first;
    if (*rest || range.first < 0 || range.last < range.first) {
        diag_usage("--frames takes N, N-M or N-, counted from 0, not '%s'", text);
    }
    *(struct frame_range *)option->target = range;
}

static void set_threshold(const cli_option *option, const char *text)
{
    long level = TONE_AUTO;
    if (!cli_same_name(text, "auto") && !cli_parse_long(text, 1, 255, &level)) {
        diag_usage("--threshold takes auto or 1 to 255, not '%s'", text);
    }
    *(int *)option->target = (int)level;
}

static bool parse_hex_colour(const char *text, int *grey)
{
    bool marked = take_sign(&text, '#');
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (text[digits] || !(digits == 6 || (digits == 3 && marked))) {
        return false;
    }
    unsigned rgb = (unsigned)strtoul(text, NULL, 16);
    *grey = digits == 6 ? grey_of(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff)
                        : grey_of(17 * (rgb >> 8), 17 * (rgb >> 4 & 0xf), 17 * (rgb & 0xf));
    return true;
}

static void set_background(const cli_option *option, const char *text)
{
    int grey = 0;
    long level = 0;
    if (!cli_find_choice(colours, text, &grey) && !parse_hex_colour(text, &grey)) {
        if (!cli_parse_long(text, 0, 255, &level)) {
            diag_usage("--background takes white, black, 0 to 255 or #RRGGBB, not '%s'", text);
        }
        grey = (int)level;
    }
    *(uint8_t *)option->target = (uint8_t)grey;
}

static const char details[] =
    "Input:\n"
    "BMP, PNG, JPEG, GIF, TGA, PBM, PGM, PPM, XBM and C arrays, told apart by\n"
    "content; - is standard input. A dark pixel is a dot that is on. Several images,\n"
    "a GIF or a multi-image PBM are the frames of an animation. A picture is cropped,\n"
    "turned, flipped, scaled, dithered and inverted, in that order.\n"
    "\n"
    "Formats:\n"
    "  c         a bitmap or an animation in flash; -o NAME.c also writes NAME.h\n"
    "  h         that header alone\n"
    "  bin       GDRAM order: 32 rows, high byte first; for a bitmap, its rows\n"
    "  pbm       binary P4, one image a frame\n"
    "  png       an enlarged preview that looks like the glass\n"
    "  serial    what the serial bus sends: start-up, then each frame's update\n"
    "  terminal  a preview in block characters\n"
    "  xbm       an X bitmap, with bit 0 leftmost\n"
    "  anim      the bytes of an animation, for st7920_player\n"
    "  array     a plain C array by rows, which needs no library\n"
    "  marlin    a _Bootscreen.h for the Marlin firmware\n"
    "\n"
    "Limits:\n"
    "A picture may have 250 megapixels and 65535 pixels a side, a file 4000\n"
    "megapixels over all its frames, and a run 20000 frames. C source may have 64 MiB.\n"
    "\n"
    "Examples:\n"
    "  bmp2gdram photo.jpg                       look at it in the terminal\n"
    "  bmp2gdram logo.png -o logo.c              a whole screen: logo.c and logo.h\n"
    "  bmp2gdram --size 24x --mask icon.png -o icon.c\n"
    "  bmp2gdram --scale fill --gamma 1.4 photo.jpg -o preview.png\n"
    "  bmp2gdram --timing fast --report cat.gif -o cat.c\n"
    "  bmp2gdram --format serial --scroll log.pbm | st7920sim - -o glass.png\n"
    "  bmp2gdram screen.bin -o screen.pbm        read a GDRAM dump back\n"
    "  bmp2gdram --array logo --width 84 --layout vertical oled.c -o logo.c\n"
    "  bmp2gdram --format marlin logo.png -o _Bootscreen.h\n";

static void check_combination(bmp2gdram_options *options)
{
    convert_options *convert = &options->convert;
    screen_format format = screen_check_options(&options->output);
    if (options->input_count == 0) {
        diag_usage("no image was given");
    }
    if (convert->tone.threshold != TONE_UNSET && convert->tone.dither > ST7920_DITHER_NONE) {
        diag_usage("--threshold is for --dither none; to lighten a dither, use --gamma");
    }
    convert->bitmap |= convert->mask || convert->size.width || convert->size.height;
    if (!convert->bitmap) {
        convert->size = (layout_size){options->panel.width, options->panel.height};
    } else if (format == SCREEN_FORMAT_SERIAL || format == SCREEN_FORMAT_ANIMATION ||
               options->output.animation || options->output.scroll || options->output.report) {
        diag_usage("updates are for whole screens, so they do not go with --bitmap, --size or "
                   "--mask");
    }
    if (convert->mask && (format == SCREEN_FORMAT_BIN || format == SCREEN_FORMAT_PBM ||
                          format == SCREEN_FORMAT_XBM || format == SCREEN_FORMAT_ARRAY ||
                          format == SCREEN_FORMAT_MARLIN)) {
        diag_usage("this format has no place for a mask; use --format c");
    }
}

bmp2gdram_options bmp2gdram_parse(int argc, char **argv)
{
    bmp2gdram_options options = {
        .panel = {128, 64},
        .range = {0, LONG_MAX},
        .convert = {.background = 255, .tone = {TONE_AUTO, TONE_UNSET, .gamma = 1, .contrast = 1}},
        .output = {.program = "bmp2gdram"}};
    convert_options *convert = &options.convert;
    screen_options *output = &options.output;
    /* clang-format off */
    const cli_option table[] = {
        SCREEN_CLI_OPTIONS(output),
        {"panel", 'p', "WxH", CLI_PANEL_HELP, cli_set_panel, .target = &options.panel},
        {"from", 0, "bin", "the input is a raw dump, as is assumed of a .bin file",
         cli_set_choice, &options.inputs_are_dumps, .choices = sources},
        {"quiet", 'q', NULL, "print only warnings and errors", cli_set_flag,
         .target = &output->quiet},
        {.name = "Arrays and dumps, as input"},
        {"array", 0, "NAME", "read this array of a C file, or the frames that it lists",
         cli_set_text, .target = &options.array_name},
        {"width", 0, "DOTS", "its width (default: from a define, a comment or its length)",
         cli_set_int, &options.packing.width, .min = 1, .max = IMAGE_MAX_SIDE},
        {"height", 0, "DOTS", "its height; more data makes more frames", cli_set_int,
         &options.packing.height, .min = 1, .max = IMAGE_MAX_SIDE},
        {"layout", 0, "L", "rows, vertical (bytes of 8 dots down, as for OLEDs), columns, strips "
         "or gdram. A dump is gdram by default; for an array, a note says what was found",
         cli_set_choice, &options.packing.layout, .choices = layouts},
        {"bit-order", 0, "O", "msb if bit 7 is the leftmost or top dot, or lsb if bit 0 is",
         cli_set_choice, &options.packing.order, .choices = bit_orders},
        {.name = "Size and place"},
        {"bitmap", 0, NULL, "make a bitmap of the picture's own size, not a whole screen; "
         "frames are stacked into one sheet", cli_set_flag, .target = &convert->bitmap},
        {"size", 0, "WxH", "make a bitmap of this size; Wx and xH keep the aspect", set_size,
         .target = &convert->size},
        {"mask", 0, NULL, "make a bitmap with a mask from the picture's transparency",
         cli_set_flag, .target = &convert->mask},
        {"scale", 0, "HOW", "shrink (to fit, if too large; default), fit (enlarge too), fill "
         "(and cut off the rest), stretch or none", cli_set_choice, &convert->scale,
         .choices = scales},
        {"align", 0, "WHERE", "centre (default), left, right, top, bottom, top-left and so on",
         cli_set_choice, &convert->align, .choices = alignments},
        {"crop", 0, "WxH+X+Y", "use only this part of the picture", set_crop,
         .target = &convert->crop},
        {"rotate", 0, "DEGREES", "90, 180 or 270, clockwise", cli_set_choice,
         &convert->quarter_turns, .choices = rotations},
        {"flip", 0, "HOW", "horizontal, vertical or both", cli_set_choice, &convert->flip,
         .choices = flips},
        {.name = "Tone"},
        {"dither", 'd', "METHOD", "none, floyd-steinberg, atkinson, bayer or auto (default), "
         "which keeps the colours of a logo apart, dithers a photograph and uses bayer for a shaded animation",
         cli_set_choice, &convert->tone.dither, .choices = dithers},
        {"threshold", 't', "LEVEL", "do not dither: greys below LEVEL, 1 to 255 or auto, are on "
         "(128 for --dither none)", set_threshold, .target = &convert->tone.threshold},
        {"gamma", 0, "G", "above 1 lightens the middle greys; 0.1 to 10", cli_set_real,
         &convert->tone.gamma, .min = 0.1, .max = 10},
        {"contrast", 0, "C", "above 1 raises the contrast; 0.1 to 10", cli_set_real,
         &convert->tone.contrast, .min = 0.1, .max = 10},
        {"background", 0, "COLOUR", "behind transparent pixels and in the margins: white "
         "(default), black, 0 to 255 or #RRGGBB", set_background, .target = &convert->background},
        {"invert", 0, NULL, "swap on and off", cli_set_flag, .target = &convert->invert},
        {.name = "Animation"},
        {"frames", 0, "N-M", "use only these frames, counted from 0; also N or N-", set_range,
         .target = &options.range},
        {"delay", 0, "MS", "show each frame this long (default: as in the GIF, or 100)",
         cli_set_int, &convert->delay_ms, .min = 1, .max = UINT16_MAX},
        {"timing", 0, "T", "plan updates for datasheet (default) or fast timing", cli_set_choice,
         &output->timing, .choices = screen_timings},
        {"scroll", 0, NULL, "use hardware scroll and the hidden page where that is cheaper",
         cli_set_flag, .target = &output->scroll},
        {"animation", 0, NULL, "make C for the player even from one frame", cli_set_flag,
         .target = &output->animation},
        {"report", 0, NULL, "list each frame's size and bus time", cli_set_flag,
         .target = &output->report},
        {0},
    };
    /* clang-format on */
    const cli_program program = {"bmp2gdram", "[OPTION]... IMAGE...",
                                 "Convert pictures and animations for an ST7920 display.", table,
                                 details};
    const os_names operands = cli_read(&program, argc, argv);
    options.inputs = operands.names;
    options.input_count = operands.count;
    output->source = operands.count > 0 ? operands.names[0] : NULL;
    check_combination(&options);
    return options;
}
