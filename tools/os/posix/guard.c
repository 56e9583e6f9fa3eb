/* The job runs in a child process, and answers through a pipe. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/os.h"

/* Counts the child's own processor time, so that a busy machine cannot set it off. */
void os_heartbeat(void)
{
    const struct itimerval timer = {.it_value = {.tv_sec = OS_SECONDS_A_HEARTBEAT}};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

void os_heartbeat_stop(void)
{
    const struct itimerval never = {.it_value = {0}};
    setitimer(ITIMER_VIRTUAL, &never, NULL);
}

static _Noreturn void be_child(os_job *job, void *context, int pipe_end)
{
    const struct rlimit no_core = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    FILE *answer = fdopen(pipe_end, "wb");
    if (answer == NULL) {
        _exit(EXIT_FAILURE);
    }
    const int code = job(context, answer);
    _exit(!ferror(answer) && fclose(answer) == 0 ? code : EXIT_FAILURE);
}

static bool receive(int pipe_end, os_buffer *answer)
{
    if (os_buffer_open(answer) == NULL) {
        return false;
    }
    char chunk[BUFSIZ];
    for (ssize_t count; (count = read(pipe_end, chunk, sizeof chunk)) > 0;) {
        fwrite(chunk, 1, (size_t)count, answer->stream);
    }
    return os_buffer_close(answer);
}

int os_run_guarded(os_job *job, void *context, const char *last_words, os_buffer *answer)
{
    *answer = (os_buffer){0};
    /* If whoever started us ignores this signal, the child's status would be thrown away. */
    signal(SIGCHLD, SIG_DFL);
    int ends[2];
    if (pipe(ends) != 0) {
        return OS_JOB_NOT_STARTED;
    }
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        be_child(job, context, ends[1]);
    }
    close(ends[1]);
    const bool received = child > 0 && receive(ends[0], answer);
    close(ends[0]);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child || !received) {
        return OS_JOB_NOT_STARTED;
    }
    /* A sanitizer, or a lack of memory, exits with 1. */
    if (!WIFEXITED(status) || WEXITSTATUS(status) == EXIT_FAILURE) {
        os_write(stderr, last_words, strlen(last_words));
        return OS_JOB_LOST;
    }
    return WEXITSTATUS(status);
}
