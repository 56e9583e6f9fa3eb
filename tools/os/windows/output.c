#include <errno.h>
#include <stdlib.h>
#include <wchar.h>

#include "os/os.h"
#include "win32.h"

enum {
    /* Old consoles refuse much more at once. */
    CHUNK = 8192,
    MAX_TRIES = 100
};

struct os_draft {
    win32_path target;
    win32_path temporary; /* empty while there is no such file */
    const void *bytes;
    size_t size;
};

static bool write_all(HANDLE file, const char *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        DWORD count = size - done < CHUNK ? (DWORD)(size - done) : CHUNK;
        if (!WriteFile(file, bytes + done, count, &count, NULL)) {
            return win32_fail();
        }
        done += count;
    }
    return true;
}

/* As UTF-16, which shows whatever the console's code page is. */
static bool write_console(HANDLE console, const char *text, size_t size)
{
    int length = 0;
    wchar_t *wide = win32_widen(text, (int)size, &length);
    bool ok = wide != NULL;
    for (int done = 0; ok && done < length;) {
        DWORD count = length - done < CHUNK ? (DWORD)(length - done) : CHUNK;
        ok = WriteConsoleW(console, wide + done, count, &count, NULL) || win32_fail();
        done += (int)count;
    }
    free(wide);
    return ok;
}

bool os_write(FILE *stream, const void *bytes, size_t size)
{
    if (fflush(stream) != 0) {
        return false;
    }
    return os_is_terminal(stream) ? write_console(win32_handle_of(stream), bytes, size)
                                  : write_all(win32_handle_of(stream), bytes, size);
}

static void follow_links(win32_path *path)
{
    HANDLE file = win32_inspect(path);
    if (file == INVALID_HANDLE_VALUE) {
        return;
    }
    win32_path final;
    const DWORD room = WIN32_PATH_SIZE - MAX_PATH;
    const DWORD length = GetFinalPathNameByHandleW(file, final.text, room, 0);
    if (length != 0 && length < room) {
        *path = final;
    }
    CloseHandle(file);
}

static bool write_temporary(os_draft *draft)
{
    win32_path name = draft->target;
    wchar_t *end = wcsrchr(name.text, L'\\') + 1;
    HANDLE file = INVALID_HANDLE_VALUE;
    for (int i = 0; i < MAX_TRIES && file == INVALID_HANDLE_VALUE; i++) {
        swprintf(end, MAX_PATH, L".st7920-%lx-%d", GetCurrentProcessId(), i);
        file = CreateFileW(name.text, GENERIC_WRITE, 0, NULL, CREATE_NEW, 0, NULL);
    }
    if (file == INVALID_HANDLE_VALUE) {
        return win32_fail();
    }
    draft->temporary = name;
    /* A full disk may show only in the flush. */
    const bool written =
        write_all(file, draft->bytes, draft->size) && (FlushFileBuffers(file) || win32_fail());
    CloseHandle(file);
    return written;
}

static bool prepare(os_draft *draft)
{
    if (win32_path_is_device(&draft->target)) {
        return true;
    }
    const DWORD attributes = GetFileAttributesW(draft->target.text);
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        win32_fail();
        return errno == ENOENT && write_temporary(draft);
    }
    if (attributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) {
        errno = attributes & FILE_ATTRIBUTE_DIRECTORY ? EISDIR : EACCES;
        return false;
    }
    if (attributes & FILE_ATTRIBUTE_REPARSE_POINT) {
        follow_links(&draft->target);
    }
    return write_temporary(draft);
}

os_draft *os_draft_write(const char *path, const void *bytes, size_t size)
{
    os_draft *draft = calloc(1, sizeof *draft);
    if (draft == NULL) {
        return NULL;
    }
    draft->bytes = bytes;
    draft->size = size;
    if (!win32_path_from(&draft->target, path) || !prepare(draft)) {
        const int cause = errno;
        os_draft_free(draft);
        errno = cause;
        return NULL;
    }
    return draft;
}

static bool write_device(const os_draft *draft)
{
    HANDLE device = CreateFileW(draft->target.text, GENERIC_WRITE,
                                FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    if (device == INVALID_HANDLE_VALUE) {
        return win32_fail();
    }
    const bool written = write_all(device, draft->bytes, draft->size);
    CloseHandle(device);
    return written;
}

bool os_draft_commit(os_draft *draft)
{
    const wchar_t *from = draft->temporary.text;
    const wchar_t *to = draft->target.text;
    if (from[0] == L'\0') {
        return write_device(draft);
    }
    /* The first keeps the old file's permissions, but needs there to be one. */
    if (!ReplaceFileW(to, from, NULL, REPLACEFILE_IGNORE_MERGE_ERRORS, NULL, NULL) &&
        !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH)) {
        return win32_fail();
    }
    draft->temporary.text[0] = L'\0';
    return true;
}

void os_draft_free(os_draft *draft)
{
    if (draft != NULL && draft->temporary.text[0] != L'\0') {
        DeleteFileW(draft->temporary.text);
    }
    free(draft);
}
