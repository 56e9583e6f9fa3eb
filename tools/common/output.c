#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "diag.h"

enum {
    MAX_LINKS = 40
};

bool output_is_standard(const char *path)
{
    return path == NULL || strcmp(path, "-") == 0;
}

bool output_is_terminal(const char *path)
{
    return output_is_standard(path) && isatty(STDOUT_FILENO);
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool output_spares_input(const char *path, const char *input)
{
    struct stat written;
    struct stat source;
    if (!output_is_standard(path) && stat(path, &written) == 0 && S_ISREG(written.st_mode) &&
        stat(input, &source) == 0 && same_file(&written, &source)) {
        return diag_error(path, "is also an input; choose another output file");
    }
    return true;
}

/* Such as /dev/stdout: replacing the file behind it would undo the shell's redirection. */
static bool names_standard_output(const char *path)
{
    struct stat named;
    struct stat standard;
    return stat(path, &named) == 0 && fstat(STDOUT_FILENO, &standard) == 0 &&
           same_file(&named, &standard);
}

FILE *output_open(output_file *output, const char *path)
{
    const bool standard = output_is_standard(path) || names_standard_output(path);
    *output = (output_file){.path = standard ? NULL : path};
    output->stream = open_memstream(&output->bytes, &output->size);
    if (output->stream == NULL) {
        diag_error(NULL, "out of memory");
        exit(EXIT_FAILURE);
    }
    return output->stream;
}

void output_discard(output_file *output)
{
    if (output->stream != NULL) {
        fclose(output->stream);
    }
    if (output->temporary != NULL) {
        unlink(output->temporary);
    }
    free(output->bytes);
    free(output->target);
    free(output->temporary);
    *output = (output_file){0};
}

static bool fail(const output_file *output)
{
    return diag_error(output->path != NULL ? output->path : "standard output", "cannot write: %s",
                      strerror(errno));
}

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? (int)(slash - path) + 1 : 0;
}

/* Unlike realpath(), this follows a link to a file that does not exist yet. */
static char *follow_links(const char *start)
{
    char *path = must_format("%s", start);
    for (int i = 0; i < MAX_LINKS; i++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0) {
            break;
        }
        const int kept = link[0] == '/' ? 0 : folder_length(path);
        char *next = must_format("%.*s%.*s", kept, path, (int)length, link);
        free(path);
        path = next;
    }
    return path;
}

static bool write_all(const output_file *output, int descriptor)
{
    for (size_t done = 0; done < output->size;) {
        const ssize_t count = write(descriptor, output->bytes + done, output->size - done);
        if (count < 0 && errno != EINTR) {
            return fail(output);
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool write_and_close(const output_file *output, int descriptor)
{
    bool ok = write_all(output, descriptor);
    /* A full disk may show only now. Pipes and devices cannot be synced. */
    if (ok && output->temporary != NULL && fsync(descriptor) != 0 && errno != EINVAL) {
        ok = fail(output);
    }
    if (close(descriptor) != 0 && ok) {
        ok = fail(output);
    }
    return ok;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Writes a regular file's new content beside it. */
static bool stage(output_file *output)
{
    if (fflush(output->stream) != 0 || ferror(output->stream)) {
        return fail(output);
    }
    if (output->path == NULL) {
        return true;
    }
    struct stat status;
    const bool exists = stat(output->path, &status) == 0;
    if (exists ? access(output->path, W_OK) != 0 : errno != ENOENT) {
        return fail(output);
    }
    if (exists && !S_ISREG(status.st_mode)) {
        errno = EISDIR;
        return !S_ISDIR(status.st_mode) || fail(output);
    }
    output->target = follow_links(output->path);
    char *name = must_format("%.*s.st7920-XXXXXX", folder_length(output->target), output->target);
    const int descriptor = mkstemp(name);
    if (descriptor < 0) {
        fail(output);
        free(name);
        return false;
    }
    output->temporary = name;
    /* FAT, as on an SD card, has no permissions to set. */
    (void)fchmod(descriptor, exists ? status.st_mode & 0777 : new_file_mode());
    return write_and_close(output, descriptor);
}

static bool publish(output_file *output)
{
    if (output->path == NULL) {
        return fflush(stdout) == 0 ? write_all(output, STDOUT_FILENO) : fail(output);
    }
    if (output->temporary == NULL) {
        const int descriptor = open(output->path, O_WRONLY);
        return descriptor >= 0 ? write_and_close(output, descriptor) : fail(output);
    }
    if (rename(output->temporary, output->target) != 0) {
        return fail(output);
    }
    free(output->temporary);
    output->temporary = NULL;
    return true;
}

bool output_commit_all(output_file *outputs, size_t count)
{
    /* Past `ulimit -f`, fail with a message and clean up, as on a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        ok = ok && stage(&outputs[i]);
    }
    for (size_t i = 0; i < count; i++) {
        ok = ok && publish(&outputs[i]);
        output_discard(&outputs[i]);
    }
    return ok;
}

bool output_commit(output_file *output)
{
    return output_commit_all(output, 1);
}
