#include "users_files.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "diag.h"
#include "os/os.h"
#include "output.h"

/* NULL for a pipe or a device, which must be left unread. */
static FILE *open_regular(const char *path)
{
    return os_kind_of(path) == OS_FILE ? os_open(path) : NULL;
}

bool users_file_exists(const char *path)
{
    FILE *file = open_regular(path);
    if (file == NULL) {
        return false;
    }
    char start[sizeof GENERATED_BANNER + 16] = ""; /* a byte-order mark and a tool's name too */
    const size_t size = fread(start, 1, sizeof start - 1, file);
    fclose(file);
    return size != 0 &&
           (strstr(start, GENERATED_BANNER) == NULL || strstr(start, "2gdram") == NULL);
}

/* A brace straight after a parenthesis. Skipping NULs reads UTF-16 as well. */
static bool has_function_body(FILE *file)
{
    int previous = 0;
    for (int byte = getc(file); byte != EOF; byte = getc(file)) {
        if (byte == '{' && previous == ')') {
            return true;
        }
        previous = byte == 0 || isspace(byte) ? previous : byte;
    }
    return false;
}

bool users_file_spare_program(const char *path)
{
    FILE *file = !output_is_standard(path) && users_file_exists(path) ? open_regular(path) : NULL;
    if (file == NULL) {
        return true;
    }
    const bool is_program = has_function_body(file);
    fclose(file);
    return !is_program || diag_error(path, "has functions in it, which would be lost; delete it, "
                                           "or choose another name for -o");
}
