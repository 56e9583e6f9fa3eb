/* The job runs in this process. A handler ends it on a crash, and a second thread on a hang. */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "os/os.h"
#include "win32.h"

enum {
    TICKS_A_SECOND = 10000000,
    CHECK_MS = 100,
    STACK_FOR_HANDLER = 65536
};

static const char *farewell;
static HANDLE job_ended;
static atomic_bool watching, beaten;

static _Noreturn void give_up(void)
{
    os_write(stderr, farewell, strlen(farewell));
    TerminateProcess(GetCurrentProcess(), EXIT_FAILURE);
    abort();
}

static LONG WINAPI on_crash(EXCEPTION_POINTERS *exception)
{
    (void)exception;
    give_up();
}

/* Processor time, so that a busy machine cannot set the watch off. */
static uint64_t ticks_used(void)
{
    FILETIME ignored;
    FILETIME user = {0};
    GetProcessTimes(GetCurrentProcess(), &ignored, &ignored, &ignored, &user);
    return (uint64_t)user.dwHighDateTime << 32 | user.dwLowDateTime;
}

static DWORD WINAPI watch(void *job_thread)
{
    uint64_t last_beat = ticks_used();
    while (WaitForSingleObject(job_ended, CHECK_MS) == WAIT_TIMEOUT) {
        /* A thread whose stack has overflowed can die without reaching the handler. */
        if (WaitForSingleObject(job_thread, 0) == WAIT_OBJECT_0) {
            give_up();
        }
        if (atomic_exchange(&beaten, false) || !watching) {
            last_beat = ticks_used();
        } else if (ticks_used() - last_beat > (uint64_t)OS_SECONDS_A_HEARTBEAT * TICKS_A_SECOND) {
            give_up();
        }
    }
    return 0;
}

void os_heartbeat(void)
{
    beaten = true;
    watching = true;
}

void os_heartbeat_stop(void)
{
    watching = false;
}

static int run_watched(os_job *job, void *context, FILE *answer)
{
    job_ended = CreateEventW(NULL, TRUE, FALSE, NULL);
    HANDLE self = OpenThread(SYNCHRONIZE, FALSE, GetCurrentThreadId());
    HANDLE watcher =
        job_ended != NULL && self != NULL ? CreateThread(NULL, 0, watch, self, 0, NULL) : NULL;
    if (watcher == NULL) {
        win32_fail();
        return OS_JOB_NOT_STARTED;
    }
    SetThreadStackGuarantee(&(ULONG){STACK_FOR_HANDLER});
    LPTOP_LEVEL_EXCEPTION_FILTER usual = SetUnhandledExceptionFilter(on_crash);
    const int code = job(context, answer);
    SetUnhandledExceptionFilter(usual);
    os_heartbeat_stop();
    SetEvent(job_ended);
    WaitForSingleObject(watcher, INFINITE);
    CloseHandle(watcher);
    CloseHandle(self);
    CloseHandle(job_ended);
    return code;
}

int os_run_guarded(os_job *job, void *context, const char *last_words, os_buffer *answer)
{
    if (os_buffer_open(answer) == NULL) {
        return OS_JOB_NOT_STARTED;
    }
    farewell = last_words;
    const int code = run_watched(job, context, answer->stream);
    return os_buffer_close(answer) ? code : OS_JOB_NOT_STARTED;
}
