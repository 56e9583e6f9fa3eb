#include "helpers.h"

#include <stdio.h>
#include <string.h>

/* `words` is NULL for silence. */
st7920_font convert_saying(const char *arguments, const char *words)
{
    const run_result result = run_shell("font2gdram --quiet --format bin %s", arguments);
    cr_assert_eq(result.status, 0, "%s: %s", arguments, result.err);
    if (words != NULL) {
        expect_words(result.err, words);
    } else {
        cr_expect_str_empty(result.err, "%s: %s", arguments, result.err);
    }
    const st7920_font font = probe_font(result.out);
    cr_assert_eq(probe_size(&font), result.out_size);
    return font;
}

st7920_font convert(const char *arguments)
{
    return convert_saying(arguments, "");
}

st7920_font convert_silently(const char *arguments)
{
    return convert_saying(arguments, NULL);
}

void expect_words(const char *text, const char *words)
{
    cr_expect_not_null(strstr(text, words), "expected \"%s\" in: %s", words, text);
}

void expect_refusal(const char *arguments, const char *words)
{
    const run_result result = run_shell("font2gdram %s", arguments);
    cr_expect(result.status == 1 || result.status == 2, "%s: status %d", arguments, result.status);
    cr_expect_eq(result.out_size, 0, "%s", arguments);
    expect_words(result.err, words);
}

void write_bdf(const char *name, const char *header, const char *glyphs)
{
    FILE *file = fopen(scratch_path(name), "w");
    cr_assert_not_null(file);
    fprintf(file, "STARTFONT 2.1\nFONTBOUNDINGBOX 4 4 0 -1\n%s%sENDFONT\n", header, glyphs);
    fclose(file);
}
