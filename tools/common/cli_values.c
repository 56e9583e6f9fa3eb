/* The values of options: names, numbers and sizes. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "diag.h"

bool cli_same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, "-_ ");
        b += strspn(b, "-_ ");
        if (tolower((unsigned char)*a) != tolower((unsigned char)*b)) {
            return false;
        }
        if (*a == '\0') {
            return true;
        }
    }
}

bool cli_find_choice(const cli_choice *choices, const char *text, int *value)
{
    /* A minus sign is no separator: -90 is not 90. */
    for (; choices->name != NULL; choices++) {
        if ((*text == '-') == (*choices->name == '-') && cli_same_name(choices->name, text)) {
            *value = choices->value;
            return true;
        }
    }
    return false;
}

bool cli_parse_long(const char *text, long min, long max, long *value)
{
    const bool hexadecimal = text[0] == '0' && tolower((unsigned char)text[1]) == 'x';
    char *end = NULL;
    errno = 0;
    const long number = strtol(text, &end, hexadecimal ? 16 : 10);
    if (end == text || *end != '\0' || errno != 0 || number < min || number > max) {
        return false;
    }
    *value = number;
    return true;
}

void cli_set_flag(const cli_option *option, const char *text)
{
    (void)text;
    *(bool *)option->target = true;
}

void cli_set_text(const cli_option *option, const char *text)
{
    *(const char **)option->target = text;
}

void cli_set_int(const cli_option *option, const char *text)
{
    long value = 0;
    if (!cli_parse_long(text, (long)option->min, (long)option->max, &value)) {
        diag_usage("--%s takes a whole number from %.0f to %.0f, not '%s'", option->name,
                   option->min, option->max, text);
    }
    *(int *)option->target = (int)value;
}

void cli_set_real(const cli_option *option, const char *text)
{
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || *end != '\0' || !(value >= option->min && value <= option->max)) {
        diag_usage("--%s takes a number from %g to %g, not '%s'", option->name, option->min,
                   option->max, text);
    }
    *(double *)option->target = value;
}

static bool is_alias(const cli_choice *choices, const cli_choice *choice)
{
    while (choices->value != choice->value) {
        choices++;
    }
    return choices != choice;
}

void cli_set_choice(const cli_option *option, const char *text)
{
    if (cli_find_choice(option->choices, text, option->target)) {
        return;
    }
    char names[512] = "";
    for (const cli_choice *choice = option->choices; choice->name != NULL; choice++) {
        if (!is_alias(option->choices, choice)) {
            const size_t used = strlen(names);
            snprintf(names + used, sizeof names - used, "%s%s", used ? ", " : "", choice->name);
        }
    }
    diag_usage("--%s takes one of %s, not '%s'", option->name, names, text);
}

static bool parse_size(const char *text, long max, cli_size *size)
{
    static const char times_sign[] = "\xc3\x97";
    char *end = NULL;
    const long width = strtol(text, &end, 10);
    if (*end == 'x' || *end == 'X' || *end == '*') {
        end++;
    } else if (strncmp(end, times_sign, strlen(times_sign)) == 0) {
        end += strlen(times_sign);
    } else {
        return false;
    }
    const long height = strtol(end, &end, 10);
    *size = (cli_size){(uint16_t)width, (uint16_t)height};
    return *end == '\0' && width >= 1 && width <= max && height >= 1 && height <= max;
}

void cli_set_size(const cli_option *option, const char *text)
{
    if (!parse_size(text, (long)option->max, option->target)) {
        diag_usage("--%s takes WIDTHxHEIGHT, each from 1 to %.0f, not '%s'", option->name,
                   option->max, text);
    }
}

void cli_set_panel(const cli_option *option, const char *text)
{
    cli_size *panel = option->target;
    if (!parse_size(text, 256, panel) ||
        !(panel->height == 32 || (panel->height == 64 && panel->width >= 128))) {
        diag_usage("--%s takes 128x64, 1x32 to 256x32, or 129x64 to 256x64, not '%s'", option->name,
                   text);
    }
}
