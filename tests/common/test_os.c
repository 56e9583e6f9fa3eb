#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <stdlib.h>

#include "os/os.h"

static int answer_at_length(void *context, FILE *answer)
{
    os_heartbeat();
    for (int i = 0; i < 100000; i++) {
        fputs(context, answer);
    }
    return 42;
}

static int crash(void *context, FILE *answer)
{
    (void)context, (void)answer;
    __builtin_trap();
}

Test(guard, passes_on_the_code_and_more_than_a_pipe_holds)
{
    os_buffer answer;
    cr_expect_eq(os_run_guarded(answer_at_length, "abc", "lost\n", &answer), 42);
    cr_expect_eq(answer.size, 300000);
    cr_expect_str_eq(answer.bytes + answer.size - 4, "cabc");
    free(answer.bytes);
}

Test(guard, turns_a_crash_into_the_last_words, .init = cr_redirect_stderr)
{
    os_buffer answer;
    cr_expect_eq(os_run_guarded(crash, NULL, "lost\n", &answer), OS_JOB_LOST);
    cr_expect_stderr_eq_str("lost\n");
    free(answer.bytes);
}

Test(buffer, ends_at_its_position_after_a_seek)
{
    os_buffer buffer;
    fputs("....body", os_buffer_open(&buffer));
    rewind(buffer.stream);
    fputs("head", buffer.stream);
    fseek(buffer.stream, 8, SEEK_SET);
    cr_assert(os_buffer_close(&buffer));
    cr_expect_eq(buffer.size, 8);
    cr_expect_str_eq(buffer.bytes, "headbody");
    free(buffer.bytes);
}
