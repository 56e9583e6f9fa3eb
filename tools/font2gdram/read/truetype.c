/* stb_truetype follows a font's offsets unchecked, so it runs in a child process, and a crash or
 * a hang there becomes an error. The child answers with a table, followed by the notice. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../table_layout.h"
#include "../write/table_encode.h"
#include "common/diag.h"
#include "outline.h"
#include "sfnt.h"

enum {
    SECONDS_A_GLYPH = 3,
    MAX_ANSWER_SIZE = TABLE_MAX_SIZE + (1 << 20),
    /* The child's exit codes. A sanitizer or a lack of memory gives 1. */
    EXIT_UNREADABLE = 10,
    EXIT_GLYPH_TOO_LARGE,
    EXIT_FONT_TOO_LARGE
};

/* Counts the child's own processor time, so that a busy machine cannot set it off. */
static void set_watchdog(time_t seconds)
{
    const struct itimerval timer = {.it_value = {.tv_sec = seconds}};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

static void heartbeat(void)
{
    set_watchdog(SECONDS_A_GLYPH);
}

static void fail_quietly(void)
{
    const struct rlimit no_core = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
}

static int answer(int pipe_end, const typeface *face)
{
    set_watchdog(0);
    size_t size;
    uint8_t *table = table_encode(face, &size);
    if (table == NULL) {
        return EXIT_FONT_TOO_LARGE;
    }
    FILE *stream = fdopen(pipe_end, "wb");
    const bool sent = stream != NULL && fwrite(table, 1, size, stream) == size &&
                      fputs(face->notice != NULL ? face->notice : "", stream) >= 0 &&
                      fclose(stream) == 0;
    free(table);
    return sent ? EXIT_SUCCESS : EXIT_FAILURE;
}

static size_t receive(int pipe_end, uint8_t *bytes)
{
    size_t size = 0;
    for (ssize_t got; (got = read(pipe_end, bytes + size, MAX_ANSWER_SIZE - size)) > 0;) {
        size += (size_t)got;
    }
    close(pipe_end);
    return size;
}

static const char *failure(pid_t child)
{
    int status = 0;
    if (waitpid(child, &status, 0) != child) {
        return strerror(errno);
    }
    switch (WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE) {
    case EXIT_SUCCESS:
        return NULL;
    case EXIT_UNREADABLE:
        return "the font is damaged, or has no Unicode character map";
    case EXIT_GLYPH_TOO_LARGE:
        return "a glyph is more than 255 dots across or 127 above the baseline; lower --size or "
               "choose fewer characters, unless the font is damaged";
    case EXIT_FONT_TOO_LARGE:
        return "the result would pass 16 MB or 65,535 glyphs; choose fewer characters";
    default:
        return "the font is damaged: its outlines or its character map cannot be read";
    }
}

bool truetype_read(typeface *face, const char *path, const uint8_t *bytes, size_t size,
                   const source_settings *settings, const code_set *wanted)
{
    size_t offset;
    if (!sfnt_find_face(path, bytes, size, settings, &offset)) {
        return false;
    }
    /* If whoever started us ignores this signal, the child's status would be thrown away. */
    signal(SIGCHLD, SIG_DFL);
    int ends[2];
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        return diag_error(path, "cannot start a process to read it: %s", strerror(errno));
    }
    if (child == 0) {
        close(ends[0]);
        fail_quietly();
        const outline_status status =
            outline_draw(face, bytes, offset, settings, wanted, heartbeat);
        _exit(status == OUTLINE_DONE         ? answer(ends[1], face)
              : status == OUTLINE_UNREADABLE ? EXIT_UNREADABLE
                                             : EXIT_GLYPH_TOO_LARGE);
    }
    close(ends[1]);
    uint8_t *table = must_allocate(MAX_ANSWER_SIZE + 1, 1);
    const size_t received = receive(ends[0], table);
    const char *cause = failure(child);
    const bool read =
        cause == NULL ? table_read(face, path, table, received) : diag_error(path, "%s", cause);
    if (read) {
        typeface_add_notice(face, (const char *)table + table_stated_size(table));
    }
    free(table);
    return read;
}
