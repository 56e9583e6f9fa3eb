/* The command line, described by a table.
 *
 *     const cli_option options[] = {
 *         {"output", 'o', "FILE", "write here", cli_set_text, .target = &path},
 *         {"scale", 0, "N", "pixels a dot", cli_set_int, &scale, .min = 1, .max = 32},
 *         {"format", 'f', "F", "pbm or png", cli_set_choice, &format, .choices = formats},
 *         {"invert", 0, NULL, "swap on and off", cli_set_flag, .target = &invert},
 *         {0},
 *     };
 *
 * It takes --name=value, --name value, -o value and -ovalue, before or after the operands, up to
 * a "--". Whatever is wrong ends the program through diag_usage(). */
#ifndef TOOLS_COMMON_CLI_H
#define TOOLS_COMMON_CLI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "os/os.h"

/* A list ends with a NULL name. A name that repeats an earlier value is an alias, which
 * messages leave out. */
typedef struct cli_choice {
    const char *name;
    int value;
} cli_choice;

typedef struct cli_size {
    uint16_t width, height;
} cli_size;

typedef struct cli_option cli_option;

/* Called each time the option is given. `text` is NULL for an option without a value. */
typedef void cli_setter(const cli_option *option, const char *text);

struct cli_option {
    const char *name;       /* without the dashes; NULL ends the table */
    char letter;            /* 0 for none */
    const char *value_name; /* NULL if the option takes no value */
    const char *help;       /* wrapped for you */
    cli_setter *set;        /* NULL makes the row a heading in --help, with `name` as its text */
    void *target;
    double min, max;
    const cli_choice *choices;
};

/* The setters, each with what `target` points to. */
cli_setter cli_set_flag;   /* bool */
cli_setter cli_set_text;   /* const char * */
cli_setter cli_set_int;    /* int, from `min` to `max`; decimal, or hexadecimal after 0x */
cli_setter cli_set_real;   /* double, from `min` to `max` */
cli_setter cli_set_choice; /* int or an enum, from `choices` */
cli_setter cli_set_size;   /* cli_size, as WxH, each from 1 to `max` */
cli_setter cli_set_panel;  /* cli_size, as WxH, of a panel that exists */

#define CLI_PANEL_HELP                                                                             \
    "the panel in dots: 128x64 (default), up to 256 by 32, or 129 to 256 by 64 for two stacked "   \
    "chips"

/* The man page is made from --help. In `details`, a line such as "Examples:" starts a section,
 * and indented lines keep their layout. */
typedef struct cli_program {
    const char *name;
    const char *usage;         /* what follows the name, such as "[OPTION]... IMAGE..." */
    const char *summary;       /* one line */
    const cli_option *options; /* --help and --version are added */
    const char *details;       /* printed last and as it is; ends in a newline */
} cli_program;

/* Sets the options and returns the operands, with their wildcards expanded. It reorders `argv`,
 * and exits after --help or --version. */
os_names cli_read(const cli_program *program, int argc, char **argv);

/* For setters of your own. Names match in any letter case, and '-', '_' and ' ' are ignored. */
bool cli_same_name(const char *a, const char *b);
bool cli_find_choice(const cli_choice *choices, const char *text, int *value);
bool cli_parse_long(const char *text, long min, long max, long *value);

/* What follows the last dot of the file's name, or "". `path` may be NULL. */
const char *cli_extension(const char *path);

#endif
