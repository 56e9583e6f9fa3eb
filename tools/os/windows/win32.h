/* Between our UTF-8 and errno, and the UTF-16 and error codes of Windows. */
#ifndef TOOLS_OS_WINDOWS_WIN32_H
#define TOOLS_OS_WINDOWS_WIN32_H

#include <stdbool.h>
#include <stdio.h>
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum {
    WIN32_PATH_SIZE = 32768
};

typedef struct win32_path {
    wchar_t text[WIN32_PATH_SIZE];
} win32_path;

/* These return a new string, which the caller frees, or NULL. `size` may be -1, for all up to
 * and including a NUL; `length` is that of the result. */
wchar_t *win32_widen(const char *text, int size, int *length);
char *win32_narrow(const wchar_t *text);

/* The full path, in the form that lifts the limit of 260 characters if it needs that. */
bool win32_path_from(win32_path *path, const char *name);

/* Such as NUL, CON or a named pipe. */
bool win32_path_is_device(const win32_path *path);

/* Opens a file or a folder only to ask about it. */
HANDLE win32_inspect(const win32_path *path);

HANDLE win32_handle_of(FILE *stream);

/* Sets errno from GetLastError(), and returns false. */
bool win32_fail(void);

#endif
