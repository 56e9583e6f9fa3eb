#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/os.h"

enum {
    MAX_LINKS = 40
};

struct os_draft {
    char target[PATH_MAX];
    char temporary[PATH_MAX]; /* empty while there is no such file */
    const void *bytes;
    size_t size;
};

static bool write_all(int descriptor, const char *bytes, size_t size)
{
    /* Past `ulimit -f`, fail as on a full disk, so that the caller can clean up. */
    signal(SIGXFSZ, SIG_IGN);
    for (size_t done = 0; done < size;) {
        const ssize_t count = write(descriptor, bytes + done, size - done);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

bool os_write(FILE *stream, const void *bytes, size_t size)
{
    return fflush(stream) == 0 && write_all(fileno(stream), bytes, size);
}

/* Keeps the errno of the first failure. */
static bool close_after(int descriptor, bool ok)
{
    const int cause = errno;
    const bool closed = close(descriptor) == 0;
    errno = ok ? errno : cause;
    return ok && closed;
}

/* Puts `name` in place of all that follows the first `kept` bytes of `path`. */
static bool replace_end(char path[PATH_MAX], size_t kept, const char *name)
{
    if (kept + strlen(name) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(path + kept, name, strlen(name) + 1);
    return true;
}

static size_t folder_length(const char *path)
{
    return (size_t)(os_file_name(path) - path);
}

/* Unlike realpath(), this follows a link to a file that does not exist yet. */
static bool follow_links(char path[PATH_MAX])
{
    for (int i = 0; i < MAX_LINKS; i++) {
        char link[PATH_MAX] = "";
        if (readlink(path, link, sizeof link - 1) <= 0) {
            break;
        }
        if (!replace_end(path, link[0] == '/' ? 0 : folder_length(path), link)) {
            return false;
        }
    }
    return true;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool write_temporary(os_draft *draft, mode_t mode)
{
    char name[PATH_MAX];
    memcpy(name, draft->target, sizeof name);
    const int descriptor =
        replace_end(name, folder_length(name), ".st7920-XXXXXX") ? mkstemp(name) : -1;
    if (descriptor < 0) {
        return false;
    }
    memcpy(draft->temporary, name, sizeof name);
    /* FAT, as on an SD card, has no permissions to set. */
    (void)fchmod(descriptor, mode);
    /* A full disk may show only in the sync, which some file systems lack. */
    return close_after(descriptor, write_all(descriptor, draft->bytes, draft->size) &&
                                       (fsync(descriptor) == 0 || errno == EINVAL));
}

static bool prepare(os_draft *draft)
{
    struct stat status;
    const bool exists = stat(draft->target, &status) == 0;
    if (exists ? access(draft->target, W_OK) != 0 : errno != ENOENT) {
        return false;
    }
    if (exists && !S_ISREG(status.st_mode)) {
        errno = EISDIR;
        return !S_ISDIR(status.st_mode);
    }
    return follow_links(draft->target) &&
           write_temporary(draft, exists ? status.st_mode & 0777 : new_file_mode());
}

os_draft *os_draft_write(const char *path, const void *bytes, size_t size)
{
    os_draft *draft = malloc(sizeof *draft);
    if (draft == NULL) {
        return NULL;
    }
    *draft = (os_draft){.bytes = bytes, .size = size};
    if (!replace_end(draft->target, 0, path) || !prepare(draft)) {
        const int cause = errno;
        os_draft_free(draft);
        errno = cause;
        return NULL;
    }
    return draft;
}

bool os_draft_commit(os_draft *draft)
{
    if (draft->temporary[0] == '\0') {
        const int descriptor = open(draft->target, O_WRONLY);
        return descriptor >= 0 &&
               close_after(descriptor, write_all(descriptor, draft->bytes, draft->size));
    }
    if (rename(draft->temporary, draft->target) != 0) {
        return false;
    }
    draft->temporary[0] = '\0';
    return true;
}

void os_draft_free(os_draft *draft)
{
    if (draft != NULL && draft->temporary[0] != '\0') {
        unlink(draft->temporary);
    }
    free(draft);
}
