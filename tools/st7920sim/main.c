/* st7920sim: serial bytes in, the final picture out. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/cli.h"
#include "common/diag.h"
#include "common/input.h"
#include "common/output.h"
#include "st7920sim.h"

#define MAX_CAPTURE (64 * INPUT_MIB)
#define POWER_ON_NS 40000000

enum {
    FORMAT_UNSET,
    FORMAT_PBM,
    FORMAT_PNG,
    FORMAT_TERMINAL,
    FORMAT_ASCII
};

enum {
    MAX_WARNINGS = 10
};

static const cli_choice formats[] = {{"pbm", FORMAT_PBM},
                                     {"png", FORMAT_PNG},
                                     {"terminal", FORMAT_TERMINAL},
                                     {"ascii", FORMAT_ASCII},
                                     {"text", FORMAT_TERMINAL},
                                     {"txt", FORMAT_TERMINAL},
                                     {0}};
static const cli_choice roms[] = {
    {"gb2312", ST7920SIM_ROM_GB2312}, {"big5", ST7920SIM_ROM_BIG5}, {"other", ST7920SIM_ROM_RAW},
    {"gb", ST7920SIM_ROM_GB2312},     {"0b", ST7920SIM_ROM_GB2312}, {"0a", ST7920SIM_ROM_BIG5},
    {"0c", ST7920SIM_ROM_RAW},        {"0f", ST7920SIM_ROM_RAW},    {0}};
static const cli_choice timings[] = {{"datasheet", false}, {"fast", true}, {0}};

static struct {
    cli_size panel;
    const char *output;
    int format, scale, rom, spi_hz, fast;
    bool early_revision, running, strict, stats;
} settings = {.panel = {128, 64}};

static const cli_option options[] = {
    {"panel", 'p', "WxH", CLI_PANEL_HELP, cli_set_panel, .target = &settings.panel},
    {"format", 'f', "F",
     "pbm, png, terminal, or ascii for '#' and '.'. The default follows the extension of -o; "
     "else it is terminal on a terminal and pbm elsewhere",
     cli_set_choice, &settings.format, .choices = formats},
    {"output", 'o', "FILE", "write here, not to standard output", cli_set_text,
     .target = &settings.output},
    {"scale", 0, "N", "pixels a dot in a PNG, 1 to 32 (default 6)", cli_set_int, &settings.scale,
     .min = 1, .max = 32},
    {"rom", 0, "ROM", "the chip's wide characters: gb2312 (default), big5, or other for boxes",
     cli_set_choice, &settings.rom, .choices = roms},
    {"early-revision", 0, NULL, "the chip has icon RAM and sleep", cli_set_flag,
     .target = &settings.early_revision},
    {"running", 0, NULL, "the capture begins after start-up, with graphics on and blank",
     cli_set_flag, .target = &settings.running},
    {"spi-hz", 0, "HZ", "check the timing, as if the bytes came with no pauses at this clock",
     cli_set_int, &settings.spi_hz, .min = 1000, .max = 100000000},
    {"timing", 0, "T", "what --spi-hz checks against: datasheet (default) or fast", cli_set_choice,
     &settings.fast, .choices = timings},
    {"strict", 0, NULL, "fail, and write nothing, if the capture breaks a rule of the chip",
     cli_set_flag, .target = &settings.strict},
    {"stats", 0, NULL, "print the number of transfers on standard error", cli_set_flag,
     .target = &settings.stats},
    {0},
};

static const cli_program program = {
    "st7920sim", "[OPTION]... CAPTURE [CAPTURE]",
    "Show what an ST7920 panel would display after a capture of its serial bus.", options,
    "Input:\n"
    "A capture is the raw bytes on SID, up to 64 MiB; - is standard input. A panel of\n"
    "two stacked chips takes two captures, the upper chip's first. Whatever breaks a\n"
    "rule of the chip earns a warning with its offset in the file.\n"
    "\n"
    "Examples:\n"
    "  st7920sim capture.bin\n"
    "  st7920sim --panel 192x32 -o glass.png capture.bin\n"
    "  bmp2gdram --format serial logo.png | st7920sim --strict -\n"
    "  xxd -r -p dump.hex | st7920sim --running -\n"
    "\n"
    "Exit status:\n"
    "0 on success, 1 if a file cannot be used, 2 for a wrong command line.\n"};

/* Warnings wait here until the file has proved to be a capture. */
typedef struct warning_log {
    size_t offset, count;
    char *lines[MAX_WARNINGS];
} warning_log;

static void log_problem(void *context, st7920sim_problem problem, const char *message)
{
    (void)problem;
    warning_log *log = context;
    if (log->count < MAX_WARNINGS) {
        log->lines[log->count] = must_format("byte %zu: %s", log->offset, message);
    }
    log->count++;
}

static void empty_log(warning_log *log, const char *path, bool print)
{
    for (size_t i = 0; i < log->count && i < MAX_WARNINGS; i++) {
        if (print) {
            diag_warning(path, "%s", log->lines[i]);
        }
        free(log->lines[i]);
    }
    if (print && log->count > MAX_WARNINGS) {
        diag_warning(path, "and %zu more", log->count - MAX_WARNINGS);
    }
    log->count = 0;
}

static void skip_start_up(st7920sim_chip *chip)
{
    memset(chip->gdram, 0, sizeof chip->gdram);
    chip->display_on = chip->extended = chip->graphics = true;
}

static bool play_capture(st7920sim *sim, uint8_t chip, const char *path, warning_log *log)
{
    input_file file;
    if (!input_read(&file, path, MAX_CAPTURE)) {
        return false;
    }
    if (settings.running) {
        skip_start_up(st7920sim_get_chip(sim, chip));
    }
    st7920sim_clear_counters(sim);
    st7920sim_select(sim, (uint8_t)(ST7920_SELECT_FIRST << chip));
    for (log->offset = 0; log->offset < file.size; log->offset++) {
        st7920sim_send(sim, &file.bytes[log->offset], 1);
    }
    st7920sim_select(sim, 0);
    input_free(&file);

    const st7920sim_counters counters = st7920sim_get_counters(sim);
    const uint64_t misframed = st7920sim_count_problems(sim, ST7920SIM_PROBLEM_FRAMING);
    const bool is_capture = counters.commands + counters.data > 2 * misframed;
    empty_log(log, path, is_capture);
    if (!is_capture) {
        return diag_error(path, "not a capture of the serial bus: expected raw bytes in which F8 "
                                "or FA is followed by pairs of nibbles");
    }
    if (settings.stats) {
        diag_note(path, "%" PRIu64 " transfers: %" PRIu64 " commands and %" PRIu64 " data bytes",
                  counters.commands + counters.data, counters.commands, counters.data);
    }
    if (!st7920sim_get_chip(sim, chip)->display_on) {
        diag_warning(path, "the display is off at the end; if start-up is missing, try --running");
    }
    if (settings.strict && counters.problems != 0) {
        return diag_error(path, "breaks the chip's rules, and --strict is set");
    }
    return true;
}

static int choose_format(void)
{
    int format = settings.format;
    if (format == FORMAT_UNSET &&
        !cli_find_choice(formats, cli_extension(settings.output), &format)) {
        format = output_is_terminal(settings.output) ? FORMAT_TERMINAL : FORMAT_PBM;
    }
    return format;
}

static st7920_status encode(const st7920sim_picture *glass, FILE *stream)
{
    switch (choose_format()) {
    case FORMAT_PNG:
        return st7920sim_picture_write_png(glass, stream, (unsigned)settings.scale);
    case FORMAT_TERMINAL:
        return st7920sim_picture_print(glass, stream);
    case FORMAT_ASCII:
        return st7920sim_picture_write_ascii(glass, stream);
    default:
        return st7920sim_picture_write_pbm(glass, stream);
    }
}

static bool write_glass(st7920sim *sim)
{
    output_file output;
    if (encode(st7920sim_get_glass(sim), output_open(&output, settings.output)) != ST7920_OK) {
        output_discard(&output);
        return diag_error(settings.output, "out of memory");
    }
    return output_commit(&output);
}

int main(int argc, char **argv)
{
    const os_names captures = cli_read(&program, argc, argv);
    const size_t chips = settings.panel.height == 64 && settings.panel.width > 128 ? 2 : 1;
    if (captures.count != chips) {
        diag_usage(chips == 1 ? "give one capture, or - for standard input"
                              : "this panel has two chips; give a capture for each");
    }
    warning_log log = {0};
    st7920sim *sim = st7920sim_create(&(st7920sim_config){
        .width = settings.panel.width,
        .height = settings.panel.height,
        .rom = (st7920sim_rom)settings.rom,
        .timing = settings.fast ? (st7920_timing)ST7920_TIMING_FAST : (st7920_timing){0},
        .early = settings.spi_hz != 0 ? ST7920SIM_EARLY_REPORT : ST7920SIM_EARLY_ACCEPT,
        .spi_hz = (uint32_t)settings.spi_hz,
        .early_revision = settings.early_revision,
        .on_problem = log_problem,
        .context = &log,
    });
    if (sim == NULL) {
        diag_error(NULL, "out of memory");
        return EXIT_FAILURE;
    }
    st7920sim_wait_ns(sim, POWER_ON_NS);
    bool ok = true;
    for (size_t i = 0; ok && i < captures.count; i++) {
        ok = output_spares_input(settings.output, captures.names[i]) &&
             play_capture(sim, (uint8_t)i, captures.names[i], &log);
    }
    ok = ok && write_glass(sim);
    st7920sim_destroy(sim);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
