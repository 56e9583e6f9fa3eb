#include <criterion/criterion.h>
#include <stdlib.h>

#include "common/c_source.h"
#include "support/random.h"
#include "support/run.h"
#include "support/scratch.h"

Test(c_source, identifiers_from_file_names)
{
    static const char *const cases[][2] = {
        {"art.d/My Logo (2).png", "My_Logo_2"},
        {"128x64.bmp", "image_128x64"},
        {"class.png", "image_class"},
        {"clock.png", "image_clock"},
        {"uint8_t", "image_uint8_t"},
        {"__x__.gif", "x"},
        {"-", "image"},
        {"温度a.png", "u6e29_u5ea6_a"},
        {"\xff\xfe.png", "uff_ufe"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char *name = c_identifier_from_path(cases[i][0], "image");
        cr_expect_str_eq(name, cases[i][1]);
        free(name);
    }
}

Test(c_source, any_text_stays_inside_its_comment)
{
    static const char alphabet[] = "**//??\\\n\r a\x80\xae\xe2"; /* also U+202E's bytes */
    FILE *file = fopen(scratch_path("table.c"), "w");
    cr_assert_not_null(file);
    fputs("#include <st7920gfx/flash.h>\n", file);
    rng random = {1};
    for (int i = 0; i < 2000; i++) {
        char text[9] = "";
        for (size_t j = 0; j < sizeof text - 1; j++) {
            text[j] = alphabet[rng_below(&random, sizeof alphabet)];
        }
        fputs("/*", file);
        c_write_comment_text(file, text);
        fputs("*/\n", file);
    }
    c_write_table(file, "table", (const uint8_t *)"\1\2\3\4\52", 5, 2);
    fputs("int main(void) { return sizeof table == 5 ? table[4] : 0; }\n", file);
    fclose(file);
    const run_result result =
        run_shell("cc -std=c99 -Wall -Wpedantic -Werror -I\"$ROOT/include\" table.c && ./a.out");
    cr_assert_eq(result.status, 42, "%s", result.err);
}
