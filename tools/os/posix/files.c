/* Paths, input and the standard streams. WASI has these too. */
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "os/os.h"

os_kind os_kind_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return OS_ABSENT;
    }
    return S_ISREG(status.st_mode) ? OS_FILE : S_ISDIR(status.st_mode) ? OS_FOLDER : OS_DEVICE;
}

const char *os_file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

static bool names_file(const char *path, const struct stat *file)
{
    struct stat named;
    return stat(path, &named) == 0 && named.st_dev == file->st_dev && named.st_ino == file->st_ino;
}

bool os_is_same_file(const char *a, const char *b)
{
    struct stat status;
    return stat(b, &status) == 0 && names_file(a, &status);
}

FILE *os_open(const char *path)
{
    return fopen(path, "rb");
}

int64_t os_file_size(FILE *stream)
{
    struct stat status;
    return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

os_names os_expand_wildcards(os_names given)
{
    return given;
}

bool os_is_terminal(FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

bool os_is_standard_output(const char *path)
{
    struct stat status;
    return fstat(STDOUT_FILENO, &status) == 0 && names_file(path, &status);
}

double os_seconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
