#include "cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "diag.h"
#include "output.h"
#include "st7920gfx/version.h"

enum {
    HELP_COLUMN = 26,
    HELP_WIDTH = 80
};

static const cli_option help_option = {"help", 'h', .help = "show this text"};
static const cli_option version_option = {"version", .help = "show the version"};

static void print_option(FILE *stream, const cli_option *option)
{
    int column = option->letter != 0 ? fprintf(stream, "  -%c, --%s", option->letter, option->name)
                                     : fprintf(stream, "      --%s", option->name);
    if (option->value_name != NULL) {
        column += fprintf(stream, " %s", option->value_name);
    }
    bool line_is_full = column > HELP_COLUMN - 2;
    for (const char *word = option->help; *word != '\0'; word += strspn(word, " \n")) {
        const int length = (int)strcspn(word, " \n");
        if (line_is_full || column + 1 + length > HELP_WIDTH) {
            fputc('\n', stream);
            column = 0;
        }
        const int gap = column < HELP_COLUMN ? HELP_COLUMN - column : 1;
        column += fprintf(stream, "%*s%.*s", gap, "", length, word);
        word += length;
        line_is_full = *word == '\n';
    }
    fputc('\n', stream);
}

static void print_help(FILE *stream, const cli_program *program)
{
    fprintf(stream, "Usage: %s %s\n%s\n", program->name, program->usage, program->summary);
    if (program->options->name == NULL || program->options->set != NULL) {
        fputs("\nOptions:\n", stream);
    }
    for (const cli_option *option = program->options; option->name != NULL; option++) {
        if (option->set == NULL) {
            fprintf(stream, "\n%s:\n", option->name);
        } else {
            print_option(stream, option);
        }
    }
    print_option(stream, &help_option);
    print_option(stream, &version_option);
    if (program->details != NULL) {
        fprintf(stream, "\n%s", program->details);
    }
}

static void print_version(FILE *stream, const cli_program *program)
{
    fprintf(stream, "%s (libst7920gfx) %d.%d.%d\n", program->name, ST7920_VERSION_MAJOR,
            ST7920_VERSION_MINOR, ST7920_VERSION_PATCH);
}

static _Noreturn void print_and_exit(void (*print)(FILE *, const cli_program *),
                                     const cli_program *program)
{
    output_file output;
    print(output_open(&output, NULL), program);
    exit(output_commit(&output) ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* Also finds the value, if it is part of the same argument. */
static const cli_option *find_option(const cli_option *option, const char *argument,
                                     const char **value)
{
    const bool is_long = argument[1] == '-';
    const char *name = argument + 2;
    const size_t length = strcspn(name, "=");
    for (; option->name != NULL; option++) {
        if (option->set == NULL) {
            continue;
        }
        if (is_long && strlen(option->name) == length && memcmp(option->name, name, length) == 0) {
            *value = name[length] == '=' ? name + length + 1 : NULL;
            return option;
        }
        if (!is_long && option->letter == argument[1]) {
            *value = argument[2] != '\0' ? argument + 2 : NULL;
            return option;
        }
    }
    diag_usage("unknown option '%s'", argument);
}

os_names cli_read(const cli_program *program, int argc, char **argv)
{
    diag_set_program(program->name);
    size_t operands = 0;
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        char *argument = argv[i];
        if (options_ended || argument[0] != '-' || argument[1] == '\0') {
            argv[operands++] = argument;
        } else if (strcmp(argument, "--") == 0) {
            options_ended = true;
        } else if (strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0) {
            print_and_exit(print_help, program);
        } else if (strcmp(argument, "--version") == 0) {
            print_and_exit(print_version, program);
        } else {
            const char *value = NULL;
            const cli_option *option = find_option(program->options, argument, &value);
            if (option->value_name == NULL && value != NULL) {
                diag_usage("--%s takes no value", option->name);
            }
            if (option->value_name != NULL && value == NULL) {
                if (++i == argc) {
                    diag_usage("--%s needs a value: %s", option->name, option->value_name);
                }
                value = argv[i];
            }
            option->set(option, value);
        }
    }
    return os_expand_wildcards((os_names){argv, operands});
}

const char *cli_extension(const char *path)
{
    const char *dot = path != NULL ? strrchr(os_file_name(path), '.') : NULL;
    return dot != NULL ? dot + 1 : "";
}
