/* What the program does only on a terminal. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "bmp2gdram/progress.h"
#include "harness.h"

static int terminal;
static char device[64];

static void open_terminal(void)
{
    terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0) {
        cr_skip_test("no pseudo-terminals here");
    }
    snprintf(device, sizeof device, "%s", ptsname(terminal));
    scratch_write_text("a.pbm", "P1 2 2 1110");
}

/* Everything that was shown, once the other end has been closed. */
static const char *read_terminal(void)
{
    static char text[512];
    size_t length = 0;
    for (ssize_t got; (got = read(terminal, text + length, sizeof text - 1 - length)) > 0;) {
        length += (size_t)got;
    }
    text[length] = '\0';
    return text;
}

TestSuite(terminal, .init = open_terminal);

Test(terminal, gets_a_preview_and_never_binary)
{
    cr_assert_eq(run_shell("bmp2gdram --bitmap a.pbm >%s", device).status, 0);
    cr_assert(strstr(read_terminal(), "█▀"));
    cr_assert(strstr(run_shell("bmp2gdram -f bin a.pbm >%s", device).err, "give -o FILE"));
}

Test(terminal, progress_shows_there_alone_and_is_wiped)
{
    int saved = dup(STDERR_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    bool enabled_elsewhere = progress_start(true).enabled;

    int other_end = open(device, O_WRONLY | O_NOCTTY);
    dup2(other_end, STDERR_FILENO);
    close(other_end);
    progress_line line = progress_start(true);
    line.next_time = 0;
    progress_show(&line, 0.25, 7);
    progress_hide(&line);
    dup2(saved, STDERR_FILENO);

    cr_assert(!enabled_elsewhere);
    cr_assert_str_eq(read_terminal(), "\033[Kreading frame 7: 25%\r\033[K");
}
