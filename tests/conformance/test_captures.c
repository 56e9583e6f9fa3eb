/* What other drivers really sent must draw the picture that they meant. */
#include <criterion/criterion.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/run.h"

Test(captures, each_draws_its_picture)
{
    const char *reference = getenv("REFERENCE");
    cr_assert_not_null(reference);
    char pattern[4096];
    snprintf(pattern, sizeof pattern, "%s/captures/*_*x*.spi", reference);
    glob_t found;
    cr_assert_eq(glob(pattern, 0, NULL, &found), 0, "no %s", pattern);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char *stem = found.gl_pathv[i];
        *strrchr(stem, '.') = '\0';
        const run_result result =
            run_shell("st7920sim --panel %s -o glass.pbm '%s.spi' && cmp glass.pbm '%s.pbm'",
                      strrchr(stem, '_') + 1, stem, stem);
        cr_expect_eq(result.status, 0, "%s: %s%s", stem, result.out, result.err);
    }
    globfree(&found);
}
