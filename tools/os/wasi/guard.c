/* A crash ends the instance, and only the page can stop a hang. So the page is told what to say. */
#include <string.h>

#include "os/os.h"

#define FROM_PAGE(name) __attribute__((import_module("page"), import_name(#name)))

/* No words end the guard, and no seconds end the watch. */
FROM_PAGE(guard) void page_guard(const char *last_words, size_t size);
FROM_PAGE(watch) void page_watch(int seconds);

void os_heartbeat(void)
{
    page_watch(OS_SECONDS_A_HEARTBEAT);
}

void os_heartbeat_stop(void)
{
    page_watch(0);
}

int os_run_guarded(os_job *job, void *context, const char *last_words, os_buffer *answer)
{
    if (os_buffer_open(answer) == NULL) {
        return OS_JOB_NOT_STARTED;
    }
    page_guard(last_words, strlen(last_words));
    const int code = job(context, answer->stream);
    os_heartbeat_stop();
    page_guard(NULL, 0);
    return os_buffer_close(answer) ? code : OS_JOB_NOT_STARTED;
}
