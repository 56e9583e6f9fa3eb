#include "win32.h"

#include <errno.h>
#include <io.h>
#include <stdlib.h>
#include <wchar.h>

enum {
    /* Leaves room for the name of a temporary file beside it. */
    SHORT_PATH = MAX_PATH - 32
};

wchar_t *win32_widen(const char *text, int size, int *length)
{
    *length = MultiByteToWideChar(CP_UTF8, 0, text, size, NULL, 0);
    wchar_t *wide = calloc((size_t)*length + 1, sizeof *wide);
    if (wide != NULL) {
        MultiByteToWideChar(CP_UTF8, 0, text, size, wide, *length);
    }
    return wide;
}

char *win32_narrow(const wchar_t *text)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = calloc((size_t)size + 1, 1);
    if (narrow != NULL) {
        WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    }
    return narrow;
}

bool win32_path_is_device(const win32_path *path)
{
    return wcsncmp(path->text, L"\\\\.\\", 4) == 0;
}

/* C:\x becomes \\?\C:\x, and \\server\x becomes \\?\UNC\server\x. */
static void lift_limit(wchar_t *text)
{
    const bool is_shared = text[0] == L'\\';
    const wchar_t *prefix = is_shared ? L"\\\\?\\UNC" : L"\\\\?\\";
    const wchar_t *rest = is_shared ? text + 1 : text;
    wmemmove(text + wcslen(prefix), rest, wcslen(rest) + 1);
    wmemcpy(text, prefix, wcslen(prefix));
}

bool win32_path_from(win32_path *path, const char *name)
{
    int ignored;
    wchar_t *wide = win32_widen(name, -1, &ignored);
    if (wide == NULL) {
        return false;
    }
    const DWORD room = WIN32_PATH_SIZE - MAX_PATH;
    const DWORD length = GetFullPathNameW(wide, room, path->text, NULL);
    free(wide);
    if (length == 0 || length >= room) {
        errno = length == 0 ? ENOENT : ENAMETOOLONG;
        return false;
    }
    if (length > SHORT_PATH && path->text[2] != L'?' && !win32_path_is_device(path)) {
        lift_limit(path->text);
    }
    return true;
}

HANDLE win32_inspect(const win32_path *path)
{
    return CreateFileW(path->text, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

HANDLE win32_handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream)); /* NOLINT(performance-no-int-to-ptr) */
}

static int errno_of(DWORD error)
{
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EACCES;
    case ERROR_WRITE_PROTECT:
        return EROFS;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
        return EPIPE;
    case ERROR_INVALID_NAME:
        return EINVAL;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY:
        return ENOMEM;
    default:
        return EIO;
    }
}

bool win32_fail(void)
{
    errno = errno_of(GetLastError());
    return false;
}
