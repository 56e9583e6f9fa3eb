/* What the tools need of the system beyond standard C, but for encodings, which are in decoder.h.
 * The folders posix, windows and wasi supply it.
 *
 * Arguments, paths and messages are UTF-8, and every stream is binary. Nothing here reports an
 * error: a call that fails sets errno. */
#ifndef TOOLS_OS_H
#define TOOLS_OS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Paths and input */

typedef enum os_kind {
    OS_ABSENT = 0, /* or out of reach; errno says which */
    OS_FILE,
    OS_FOLDER,
    OS_DEVICE /* or a pipe */
} os_kind;

os_kind os_kind_of(const char *path);

/* The end of `path`, after its folder. */
const char *os_file_name(const char *path);

bool os_is_same_file(const char *a, const char *b);

/* Opens for reading. NULL on failure. */
FILE *os_open(const char *path);

/* The size of a regular file, or -1 for a pipe or a device. Only a regular file can seek: on
 * Windows, ftell() does not fail on the others. */
int64_t os_file_size(FILE *stream);

typedef struct os_names {
    char **names;
    size_t count;
} os_names;

/* Where the shell leaves it to the program, replaces each name that has * or ? by the files that
 * match, in order. One that matches nothing stays. The result lasts until the program ends. */
os_names os_expand_wildcards(os_names given);

/* The standard streams, and time */

bool os_is_terminal(FILE *stream);

/* Whether `path` is another name for standard output, such as /dev/stdout. */
bool os_is_standard_output(const char *path);

/* Writes to stdout or stderr, so that a terminal shows any character and a pipe gets the bytes. */
bool os_write(FILE *stream, const void *bytes, size_t size);

/* From an arbitrary start, and never backward. */
double os_seconds(void);

/* A stream that collects its bytes. It must not move while it is open. */

typedef struct os_buffer {
    FILE *stream; /* may seek; NULL once closed */
    char *bytes;  /* once closed: all up to the stream's position, then a NUL */
    size_t size;
} os_buffer;

/* Returns the stream, or NULL. */
FILE *os_buffer_open(os_buffer *buffer);

/* Returns false if any write failed. The caller frees `bytes` either way. */
bool os_buffer_close(os_buffer *buffer);

/* Replacing a file in one step */

typedef struct os_draft os_draft;

/* Puts the new content on the disk beside `path`, following links. NULL on failure. A device or a
 * pipe is written only by the commit, so the arguments must last until then. */
os_draft *os_draft_write(const char *path, const void *bytes, size_t size);

/* Puts the draft in the old file's place, with its permissions. A failure leaves the old file. */
bool os_draft_commit(os_draft *draft);

/* Also deletes a draft that was not committed. Takes NULL. */
void os_draft_free(os_draft *draft);

/* Running code that may crash or hang */

enum {
    OS_SECONDS_A_HEARTBEAT = 3,
    OS_JOB_NOT_STARTED = -1,
    OS_JOB_LOST = -2
};

/* Returns 0, or a code of its own from 10 to 99. It may run in another process, so it gives its
 * result only through `answer`, prints nothing, and changes nothing that the caller will use. */
typedef int os_job(void *context, FILE *answer);

/* Returns the job's code and fills `answer`, whose bytes the caller frees in every case. If the
 * job crashes, or computes for too long without a heartbeat, this writes `last_words` to stderr
 * and returns OS_JOB_LOST; a system without fork() ends the program there, with status 1. */
int os_run_guarded(os_job *job, void *context, const char *last_words, os_buffer *answer);

/* Only within a job: the first starts or renews the watch, and the second ends it. */
void os_heartbeat(void);
void os_heartbeat_stop(void);

#endif
