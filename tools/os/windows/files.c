/* Paths, input and the standard streams. */
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "os/os.h"
#include "win32.h"

static bool describe(const win32_path *path, BY_HANDLE_FILE_INFORMATION *facts)
{
    HANDLE file = win32_inspect(path);
    if (file == INVALID_HANDLE_VALUE) {
        return win32_fail();
    }
    const bool described = GetFileInformationByHandle(file, facts) || win32_fail();
    CloseHandle(file);
    return described;
}

os_kind os_kind_of(const char *path)
{
    win32_path full;
    if (!win32_path_from(&full, path)) {
        return OS_ABSENT;
    }
    if (win32_path_is_device(&full)) {
        return OS_DEVICE;
    }
    const DWORD attributes = GetFileAttributesW(full.text);
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        win32_fail();
        return OS_ABSENT;
    }
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? OS_FOLDER : OS_FILE;
}

const char *os_file_name(const char *path)
{
    const char *name = isalpha((unsigned char)path[0]) && path[1] == ':' ? path + 2 : path;
    for (const char *slash; (slash = strpbrk(name, "/\\")) != NULL;) {
        name = slash + 1;
    }
    return name;
}

bool os_is_same_file(const char *a, const char *b)
{
    win32_path paths[2];
    BY_HANDLE_FILE_INFORMATION first = {0};
    BY_HANDLE_FILE_INFORMATION second = {0};
    if (os_kind_of(a) != OS_FILE || os_kind_of(b) != OS_FILE || !win32_path_from(&paths[0], a) ||
        !win32_path_from(&paths[1], b) || !describe(&paths[0], &first) ||
        !describe(&paths[1], &second)) {
        return false;
    }
    /* Some network drives number no files. */
    if (first.nFileIndexHigh == 0 && first.nFileIndexLow == 0) {
        return lstrcmpiW(paths[0].text, paths[1].text) == 0;
    }
    return first.dwVolumeSerialNumber == second.dwVolumeSerialNumber &&
           first.nFileIndexHigh == second.nFileIndexHigh &&
           first.nFileIndexLow == second.nFileIndexLow;
}

FILE *os_open(const char *path)
{
    win32_path full;
    /* Such as a wildcard that matched nothing, which Windows would call invalid. */
    const os_kind kind = os_kind_of(path);
    if (kind == OS_FOLDER || (kind == OS_ABSENT && errno == EINVAL)) {
        errno = kind == OS_FOLDER ? EISDIR : ENOENT;
        return NULL;
    }
    return win32_path_from(&full, path) ? _wfopen(full.text, L"rb") : NULL;
}

int64_t os_file_size(FILE *stream)
{
    HANDLE file = win32_handle_of(stream);
    LARGE_INTEGER size;
    return GetFileType(file) == FILE_TYPE_DISK && GetFileSizeEx(file, &size) ? size.QuadPart : -1;
}

/* _isatty() would also say so of NUL. */
bool os_is_terminal(FILE *stream)
{
    DWORD mode;
    return GetConsoleMode(win32_handle_of(stream), &mode) != 0;
}

bool os_is_standard_output(const char *path)
{
    return _stricmp(path, "CON") == 0 && os_is_terminal(stdout);
}

double os_seconds(void)
{
    return (double)GetTickCount64() / 1000;
}
