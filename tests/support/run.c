#include "run.h"

#include <criterion/criterion.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "scratch.h"

run_result run_shell(const char *format, ...)
{
    char *script = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&script, &size);
    cr_assert_not_null(stream);
    fprintf(stream,
            "export ROOT=\"$PWD\" PATH=\"$(cd '%s' 2>/dev/null && pwd):$PATH\"\n"
            "cd '%s' && exec </dev/null >.stdout 2>.stderr || exit 125\n",
            TOOL_DIR, scratch_path(""));
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stream, format, arguments);
    va_end(arguments);
    fclose(stream);

    const int status = system(script);
    free(script);
    run_result result = {
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
        .err = read_whole_file(scratch_path(".stderr"), NULL),
    };
    result.out = read_whole_file(scratch_path(".stdout"), &result.out_size);
    cr_assert(strstr(result.err, "Sanitizer") == NULL &&
                  strstr(result.err, "runtime error:") == NULL,
              "%s", result.err);
    return result;
}
