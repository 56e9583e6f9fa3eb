/* `make setup` on a pretend machine: PATH holds only stand-ins, so nothing real is installed. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/run.h"
#include "support/scratch.h"

#define MAKE "PATH=\"$PWD/bin\" MAKEFLAGS= CC=cc PKG_CONFIG=pkg-config make -s -C \"$ROOT\" "

static void add_command(const char *name, const char *script)
{
    scratch_write_text("body", script);
    const run_result result = run_shell(
        "{ echo '#!/bin/sh'; echo \"cd '$PWD'\"; cat body; echo; } >bin/%s; chmod +x bin/%s", name,
        name);
    cr_assert_eq(result.status, 0);
}

/* It has the compilers and stb, but neither pkg-config nor Criterion, and its user is not root. */
static void make_machine(void)
{
    const run_result result =
        run_shell("mkdir bin && : >calls && for name in sh make sed paste cut env uname sleep; do "
                  "ln -s \"$(command -v $name)\" bin || exit; done");
    cr_assert_eq(result.status, 0, "%s", result.err);
    add_command("cc", "");
    add_command("c++", "");
    add_command("ar", "");
    add_command("id", "echo 1000");
    add_command("dpkg-query", "case $* in *libstb-dev) echo installed ;; *) exit 1 ;; esac");
    add_command("sudo", "printf 'sudo ' >>calls; exec \"$@\"");
    add_command("apt-get", "sleep 0.2; echo \"$*\" >>calls");
}

static const char *calls(void)
{
    return read_whole_file(scratch_path("calls"), NULL);
}

TestSuite(setup, .init = make_machine);

Test(setup, installs_only_what_is_missing_through_sudo)
{
    cr_assert_eq(run_shell(MAKE "setup").status, 0);
    cr_expect_str_eq(calls(),
                     "sudo update -qq\n"
                     "sudo install -y --no-install-recommends pkg-config libcriterion-dev\n");
}

Test(setup, installs_for_one_product_only_what_that_needs)
{
    add_command("pkg-config", "");
    cr_assert_eq(run_shell(MAKE "setup-windows").status, 0);
    cr_assert_eq(run_shell(MAKE "setup-web").status, 0);
    cr_expect_str_eq(calls(), "sudo update -qq\n"
                              "sudo install -y --no-install-recommends gcc-mingw-w64-x86-64-win32\n"
                              "sudo update -qq\n"
                              "sudo install -y --no-install-recommends clang lld llvm wasi-libc "
                              "libclang-rt-dev-wasm32\n");
}

Test(setup, does_nothing_when_nothing_is_missing_or_in_a_dry_run)
{
    cr_assert_eq(run_shell(MAKE "-n setup").status, 0);
    add_command("pkg-config", "");
    cr_assert_eq(run_shell(MAKE "setup").status, 0);
    cr_expect_str_empty(calls());
}

Test(setup, comes_before_the_other_goals_of_a_parallel_make)
{
    const run_result result =
        run_shell(MAKE "-j4 --eval \"other: ; echo other >>'$PWD/calls'\" other setup");
    cr_assert_eq(result.status, 0, "%s", result.err);
    cr_expect_not_null(strstr(calls(), "libcriterion-dev\nother\n"), "%s", calls());
}

Test(setup, names_the_packages_where_it_cannot_install)
{
    static const char *const obstacles[] = {"echo 'exit 100' >>bin/apt-get", "rm bin/sudo",
                                            "rm bin/apt-get bin/dpkg-query"};
    for (size_t i = 0; i < sizeof obstacles / sizeof *obstacles; i++) {
        const run_result result =
            run_shell("%s; " MAKE "--eval 'other: ; echo built;' setup other", obstacles[i]);
        cr_expect_neq(result.status, 0);
        cr_expect_not_null(strstr(result.err, "libcriterion-dev"), "%s", result.err);
        cr_expect_null(strstr(result.out, "built"));
    }
}
