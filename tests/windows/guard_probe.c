/* A program whose guarded job crashes on --rotate, overflows its stack on --scale and hangs on
 * --invert. Those are options of bmp2gdram, so that it can stand in for that in the web page. */
#include <stdlib.h>
#include <string.h>

#include "os/os.h"

static int descend(const volatile char *above) /* NOLINT(misc-no-recursion) */
{
    volatile char frame[1024] = {*above};
    return frame[0] != 0 ? descend(frame) + frame[1] : 0;
}

static int job(void *context, FILE *answer)
{
    os_heartbeat();
    for (char **argument = context; *argument != NULL; argument++) {
        if (strcmp(*argument, "--rotate") == 0) {
            __builtin_trap();
        }
        if (strcmp(*argument, "--scale") == 0) {
            return descend(*argument);
        }
        for (volatile bool stuck = strcmp(*argument, "--invert") == 0; stuck;) {
        }
    }
    fputs("the answer\n", answer);
    return 0;
}

int main(int argc, char **argv)
{
    (void)argc;
    os_buffer answer;
    if (os_run_guarded(job, argv, "the last words\n", &answer) == 0) {
        os_write(stderr, answer.bytes, answer.size);
    }
    free(answer.bytes);
    return EXIT_FAILURE;
}
