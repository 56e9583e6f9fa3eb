/* What the program does only on a terminal. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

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
    static char text[8192];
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
    expect_success("{ echo P4 5000 4000; head -c 2500000 /dev/zero; } >big.pbm");
    cr_assert_eq(run_shell("bmp2gdram big.pbm -o a.bin 2>%s", device).status, 0);
    const char *shown = read_terminal();
    cr_assert(strstr(shown, "reading frame 0: 0% "));
    cr_assert(strstr(shown, "\r                                        \rbmp2gdram: "));
    cr_assert(!strstr(expect_success("bmp2gdram big.pbm -o a.bin").err, "reading"));
}
