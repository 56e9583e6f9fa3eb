#include <criterion/criterion.h>
#include <criterion/redirect.h>

#include "common/cli.h"
#include "common/diag.h"

static struct {
    bool flag;
    const char *text;
    int number, choice;
    double real;
    cli_size panel;
} set;

static const cli_choice choices[] = {{"utf-8", 1}, {"90", 2}, {"unicode", 1}, {0}};
static const cli_option options[] = {
    {"flag", 0, NULL, "", cli_set_flag, .target = &set.flag},
    {"text", 't', "T", "", cli_set_text, .target = &set.text},
    {"number", 0, "N", "", cli_set_int, &set.number, .min = -5, .max = 20},
    {"real", 0, "R", "", cli_set_real, &set.real, .min = 0, .max = 3},
    {"choice", 0, "C", "", cli_set_choice, &set.choice, .choices = choices},
    {"panel", 0, "WxH", "", cli_set_panel, .target = &set.panel},
    {0},
};
static const cli_program program = {"tool", "", "", options, NULL};

Test(cli, takes_every_spelling)
{
    char *argv[] = {"tool",     "a",    "--flag",  "-tx",    "--number=010", "-",  "--real", "2.5",
                    "--choice", "UTF8", "--panel", "192X64", "--",           "-t", NULL};
    cr_assert_eq(cli_read(&program, 14, argv).count, 3);
    cr_assert_str_eq(argv[0], "a");
    cr_assert_str_eq(argv[1], "-");
    cr_assert_str_eq(argv[2], "-t");
    cr_assert_str_eq(set.text, "x");
    cr_assert(set.flag && set.number == 10 && set.real == 2.5 && set.choice == 1);
    cr_assert(set.panel.width == 192 && set.panel.height == 64);
}

#define REFUSES(name, argument)                                                                    \
    Test(cli, refuses_##name, .init = cr_redirect_stderr, .exit_code = DIAG_EXIT_USAGE)            \
    {                                                                                              \
        char *argv[] = {"tool", argument, NULL};                                                   \
        cli_read(&program, 2, argv);                                                               \
    }

REFUSES(an_unknown_option, "--fla")
REFUSES(a_missing_value, "--text")
REFUSES(a_value_for_a_flag, "--flag=1")
REFUSES(a_number_out_of_range, "--number=21")
REFUSES(a_number_with_a_tail, "--number=2x")
REFUSES(not_a_number, "--real=nan")
REFUSES(a_negated_choice, "--choice=-90")
REFUSES(a_panel_that_does_not_exist, "--panel=64x64")
