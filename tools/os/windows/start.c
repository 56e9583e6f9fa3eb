/* The entry point: it gives main() arguments in UTF-8, and binary streams. */
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#include "win32.h"

int main(int argc, char **argv);
int wmain(int argc, wchar_t **wide);

/* The C library would also expand the values of options, as in --text "?". */
int _dowildcard = 0; /* NOLINT(bugprone-reserved-identifier) */

int wmain(int argc, wchar_t **wide)
{
    static char **argv;
    argv = calloc((size_t)argc + 1, sizeof *argv);
    for (int i = 0; i < argc; i++) {
        if (argv == NULL || (argv[i] = win32_narrow(wide[i])) == NULL) {
            fputs("out of memory\n", stderr);
            return EXIT_FAILURE;
        }
    }
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    return main(argc, argv);
}
