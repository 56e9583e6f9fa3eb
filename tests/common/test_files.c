#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/input.h"
#include "common/output.h"
#include "support/run.h"
#include "support/scratch.h"

TestSuite(files, .init = cr_redirect_stderr);

static bool write_text(const char *path, const char *text)
{
    output_file output;
    fputs(text, output_open(&output, path));
    return output_commit(&output);
}

Test(files, input_stops_at_the_limit)
{
    const char *path = scratch_write_text("five", "12345");
    input_file file;
    cr_assert(input_read(&file, path, 5));
    cr_assert_str_eq((const char *)file.bytes, "12345");
    input_free(&file);
    cr_assert_not(input_read(&file, path, 4));
    cr_assert_not(input_read(&file, "/dev/zero", INPUT_MIB));
    cr_assert_not(input_read(&file, scratch_path(""), INPUT_MIB));
    cr_assert_not(input_read(&file, scratch_path("absent"), INPUT_MIB));
}

Test(files, output_keeps_links_and_permissions)
{
    const char *real = scratch_write_text("real", "old");
    cr_assert_eq(run_shell("chmod 640 real && ln -s real link && ln -s later dangling").status, 0);
    cr_assert(write_text(scratch_path("link"), "new"));
    cr_assert(write_text(scratch_path("dangling"), "made"));
    cr_assert_str_eq(run_shell("test -L link && cat real later").out, "newmade");
    struct stat status;
    cr_assert(stat(real, &status) == 0 && (status.st_mode & 0777) == 0640);
}

Test(files, a_failed_write_leaves_the_old_file_and_no_other)
{
    const char *path = scratch_write_text("file", "old");
    struct rlimit limit;
    cr_assert_eq(getrlimit(RLIMIT_FSIZE, &limit), 0);
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max}), 0);
    const bool written = write_text(path, "longer than the disk");
    cr_assert_eq(setrlimit(RLIMIT_FSIZE, &limit), 0);
    cr_assert_not(written);
    cr_assert_str_eq(run_shell("cat file; ls -A | grep -c st7920").out, "old0\n");
}

Test(files, a_pipe_is_written_in_place)
{
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    char text[32];
    snprintf(text, sizeof text, "/dev/fd/%d", ends[1]);
    cr_assert(write_text(text, "sent"));
    cr_assert_eq(read(ends[0], text, sizeof text), 4);
    cr_assert_arr_eq(text, "sent", 4);
}

Test(files, a_pair_is_replaced_together_or_not_at_all)
{
    const char *source = scratch_write_text("a.c", "old");
    output_file pair[2];
    fputs("new", output_open(&pair[0], source));
    fputs("new", output_open(&pair[1], scratch_path("absent/a.h")));
    cr_assert_not(output_commit_all(pair, 2));
    cr_assert_str_eq(read_whole_file(source, NULL), "old");
}

Test(files, an_input_is_recognised_under_another_name)
{
    const char *path = scratch_write_text("in", "");
    cr_assert_not(output_spares_input(scratch_path("./in"), path));
    cr_assert(output_spares_input(scratch_path("out"), path));
}
