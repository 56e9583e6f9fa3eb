/* Neither cmd nor PowerShell expands wildcards for a program. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "os/os.h"
#include "win32.h"

/* Memory that runs out this early leaves nothing to clean up. */
static void *require(void *memory)
{
    if (memory == NULL) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

static void append(os_names *list, char *name)
{
    list->names = require(realloc(list->names, (list->count + 1) * sizeof *list->names));
    list->names[list->count++] = name;
}

static char *join(const char *start, size_t length, const char *middle, const char *end)
{
    const size_t size = length + strlen(middle) + strlen(end) + 1;
    char *text = require(malloc(size));
    snprintf(text, size, "%.*s%s%s", (int)length, start, middle, end);
    return text;
}

/* Windows' own matching also tries the short name, so that *.bin would take in logo.binary. */
static bool matches(const wchar_t *pattern, const wchar_t *name)
{
    const wchar_t *after_star = NULL;
    const wchar_t *retry = NULL;
    while (*name != L'\0') {
        if (*pattern == L'*') {
            after_star = ++pattern;
            retry = name;
        } else if (*pattern == L'?' || *pattern == *name) {
            pattern++;
            name++;
        } else if (after_star != NULL) {
            pattern = after_star;
            name = ++retry;
        } else {
            return false;
        }
    }
    return pattern[wcsspn(pattern, L"*")] == L'\0';
}

/* The entries of `folder`, which is empty or ends in a separator, that match in any letter case.
 * As in a shell, a wildcard does not match a leading dot. */
static os_names list_matches(const char *folder, const char *pattern, size_t pattern_size)
{
    os_names found = {0};
    char *everything = join("", 0, folder, "*");
    win32_path path;
    WIN32_FIND_DATAW entry;
    HANDLE search = win32_path_from(&path, everything) ? FindFirstFileW(path.text, &entry)
                                                       : INVALID_HANDLE_VALUE;
    free(everything);
    if (search == INVALID_HANDLE_VALUE) {
        return found;
    }
    int length;
    wchar_t *wanted = CharLowerW(require(win32_widen(pattern, (int)pattern_size, &length)));
    do {
        char *name = require(win32_narrow(entry.cFileName));
        if ((name[0] != '.' || pattern[0] == '.') && matches(wanted, CharLowerW(entry.cFileName))) {
            append(&found, name);
        } else {
            free(name);
        }
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    free(wanted);
    return found;
}

static const char *first_wildcard(const char *path)
{
    return strpbrk(strncmp(path, "\\\\?\\", 4) == 0 ? path + 4 : path, "*?");
}

/* Appends `path` once for each match of the component that holds `wildcard`. */
static void expand_component(os_names *list, const char *path, const char *wildcard)
{
    char *folder = join(path, (size_t)(wildcard - path), "", "");
    const size_t folder_length = (size_t)(os_file_name(folder) - folder);
    folder[folder_length] = '\0';
    const char *pattern = path + folder_length;
    const size_t pattern_size = strcspn(pattern, "/\\");
    const os_names found = list_matches(folder, pattern, pattern_size);
    for (size_t i = 0; i < found.count; i++) {
        append(list, join(path, folder_length, found.names[i], pattern + pattern_size));
        free(found.names[i]);
    }
    free(found.names);
    free(folder);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void expand(os_names *result, char *given)
{
    const size_t before = result->count;
    os_names queue = {0};
    append(&queue, join("", 0, given, ""));
    for (size_t i = 0; i < queue.count; i++) {
        char *path = queue.names[i];
        const char *wildcard = first_wildcard(path);
        if (wildcard != NULL) {
            expand_component(&queue, path, wildcard);
        } else if (os_kind_of(path) != OS_ABSENT) {
            append(result, join("", 0, path, ""));
        }
        free(path);
    }
    free(queue.names);
    if (result->count == before) {
        append(result, given);
    }
    qsort(result->names + before, result->count - before, sizeof *result->names, compare_names);
}

os_names os_expand_wildcards(os_names given)
{
    os_names result = {0};
    for (size_t i = 0; i < given.count; i++) {
        expand(&result, given.names[i]);
    }
    return given.count != 0 ? result : given;
}
