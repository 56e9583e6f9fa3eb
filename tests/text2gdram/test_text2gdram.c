#include <criterion/criterion.h>
#include <string.h>

#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"
#include "support/run.h"
#include "support/scratch.h"

static const char page[] = "温度 25℃\nFan: on\n";

static void write_page(void)
{
    scratch_write_text("page.txt", page);
}

TestSuite(text2gdram, .init = write_page);

/* Checks that a command writes the GDRAM that the plain renderer draws. */
static void expect_screen(const char *command, const st7920_font *font, int16_t x, int16_t y,
                          const char *text)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_canvas_draw_text(&canvas, x, y, font, text);

    const run_result result = run_shell("%s --format bin", command);
    cr_assert_eq(result.status, 0, "%s: %s", command, result.err);
    cr_expect_str_empty(result.err);
    cr_assert_eq(result.out_size, 1024);
    cr_expect_arr_eq(result.out, memory, 1024, "%s", command);
}

static void expect_message(const char *arguments, int status, const char *part)
{
    const run_result result = run_shell("text2gdram -o out.pbm %s", arguments);
    cr_expect_eq(result.status, status, "%s: %s", arguments, result.err);
    cr_expect_not_null(strstr(result.err, part), "%s: %s", arguments, result.err);
}

static void expect_success(const char *command)
{
    const run_result result = run_shell("%s", command);
    cr_assert_eq(result.status, 0, "%s: %s", command, result.err);
}

Test(text2gdram, lays_text_out_from_the_top_left)
{
    expect_screen("text2gdram page.txt", &st7920_font_gb16, 0, 0, page);
    expect_screen("text2gdram --font 6X10 --text 'Fan: on'", &st7920_font_6x10, 0, 0, "Fan: on");
    expect_screen("text2gdram --text 一二三四五六七八，九", &st7920_font_gb16, 0, 0,
                  "一二三四五六七\n八，九");
    expect_screen("text2gdram --text 温度 --align Right --valign middle", &st7920_font_gb16, 96, 24,
                  "温度");
}

Test(text2gdram, takes_text_as_editors_save_it)
{
    const char *const commands[] = {
        "text2gdram - <page.txt",
        "printf %s \"$(cat page.txt)\" | text2gdram",
        "(printf '\\357\\273\\277'; sed 's/$/\\r/' page.txt) | text2gdram",
        "iconv -f UTF-8 -t UTF-16 page.txt | text2gdram",
        "iconv -f UTF-8 -t GB2312 page.txt | text2gdram --encoding GBK",
    };
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        expect_screen(commands[i], &st7920_font_gb16, 0, 0, page);
    }
    expect_screen("printf 許功蓋 | iconv -f UTF-8 -t BIG5 | text2gdram --encoding cp950",
                  &st7920_font_big5_16, 0, 0, "許功蓋");
}

Test(text2gdram, draws_with_the_files_that_font2gdram_writes)
{
    expect_success("font2gdram --font gb16 page.txt -o page.stgf && font2gdram --font gb16 --set "
                   "gb2312 -o hzk16 && "
                   "font2gdram --font gb16 --set ascii -o ASC16");
    expect_screen("text2gdram --font page.stgf page.txt", &st7920_font_gb16, 0, 0, page);
    expect_screen("text2gdram --font hzk16 --font ASC16 page.txt", &st7920_font_gb16, 0, 0, page);
    expect_success("font2gdram --font cjk12 --text 温度 -o HZK12");
    expect_screen("text2gdram --font HZK12 --text 温度", &st7920_font_cjk12, 0, 0, "温度");

    expect_success("head -c 200 page.stgf >short.stgf && (cat short.stgf; printf x; tail -c +202 "
                   "page.stgf) >bad.stgf");
    expect_message("--font short.stgf page.txt", 1, "short.stgf: the font is damaged");
    expect_message("--font bad.stgf page.txt", 1, "bad.stgf: the font is damaged");
    expect_message("--font page.txt --text a", 1, "font2gdram");
    expect_message("--font gb17 page.txt", 1, "gb16");
}

Test(text2gdram, warns_of_overflow_and_turns_pages)
{
    scratch_write_text("long.txt", "1\n2\n3\n4\n5\n6\n");
    expect_message("long.txt", 0, "line 5: overflow");
    expect_message("--text W --scale 5", 0, "larger than the panel");
    expect_screen("text2gdram --page 2 long.txt", &st7920_font_gb16, 0, 0, "5\n6");
    expect_screen("text2gdram --ellipsis long.txt", &st7920_font_gb16, 0, 0, "1\n2\n3\n4…");
    expect_screen("head -n 4 long.txt | text2gdram", &st7920_font_gb16, 0, 0, "1\n2\n3\n4");
    expect_message("--page 3 long.txt", 1, "the last is 2");
    expect_success(
        "(text2gdram -f pbm --page 1 long.txt; text2gdram -f pbm --page 2 long.txt) >pages && "
        "text2gdram -f pbm --all-pages long.txt | cmp - pages");
    expect_success("seq 4001 >longer.txt");
    expect_message("--all-pages longer.txt", 1, "limit of 1000 pages");
}

Test(text2gdram, warns_once_of_each_missing_character)
{
    scratch_write_text("mixed.txt", "设定\n設定設定\n");
    const run_result result = run_shell("text2gdram -f pbm mixed.txt");
    cr_assert_eq(result.status, 0);
    cr_assert_not_null(strstr(result.err, "line 2: the font lacks U+8A2D 設"), "%s", result.err);
    cr_assert_str_eq(strchr(result.err, '\n'), "\n");
    expect_success("text2gdram --strict --font gb16 --font big5_16 mixed.txt");
    expect_message("--font 6x10 --text 一二三四五六七八九十百千万上下左右前后东西南北", 0,
                   "lacks 3 more");
}

Test(text2gdram, a_failed_run_leaves_the_output_whole)
{
    scratch_write_text("out.pbm", "old");
    scratch_write_text("gb.txt", "ok\n\xCE\xC2\xB6\xC8\n");
    expect_message("gb.txt", 1, "gb.txt: line 2:");
    expect_message("gb.txt", 1, "--encoding");
    expect_message("--text \"$(cat gb.txt)\"", 1, "not UTF-8");
    expect_message("absent.txt", 1, "absent.txt");
    expect_message("--strict --text 設", 1, "U+8A2D");
    expect_message("--strict --panel 16x32 page.txt", 1, "overflow");
    expect_message("--strict --text ''", 1, "empty");
    expect_message("--crop --text ''", 1, "no text");
    expect_message("out.pbm", 1, "out.pbm");
    expect_message("--encoding klingon page.txt", 2, "klingon");
    expect_message("page.txt page.txt", 2, "one file");
    expect_message("--crop --all-pages page.txt", 2, "--crop");
    cr_assert_str_eq(read_whole_file(scratch_path("out.pbm"), NULL), "old");
}

Test(text2gdram, crops_to_the_text_wherever_it_lies)
{
    const run_result plain = run_shell("text2gdram -f pbm --crop --text 温度a");
    const run_result inverse =
        run_shell("text2gdram -f pbm --crop --text 温度a --invert --align center --valign bottom");
    const run_result whole = run_shell("text2gdram -f pbm --panel 40x32 --text 温度a");
    const size_t header = strlen("P4\n40 16\n");
    cr_assert(plain.out_size == header + 80 && inverse.out_size == plain.out_size);
    cr_assert_arr_eq(plain.out, "P4\n40 16\n", header);
    cr_assert_arr_eq(plain.out + header, whole.out + header, 80);
    for (size_t i = header; i < plain.out_size; i++) {
        cr_assert_eq((uint8_t)(plain.out[i] ^ inverse.out[i]), 0xFF);
    }
}

Test(text2gdram, its_serial_stream_shows_the_same_picture_in_the_simulator)
{
    expect_success("text2gdram --panel 192x32 -o page.pbm page.txt && text2gdram --panel 192x32 -f "
                   "serial page.txt | "
                   "st7920sim --panel 192x32 --format pbm - | cmp - page.pbm");
}

Test(text2gdram, its_c_compiles)
{
    expect_success("text2gdram --text '*/ 功' --crop -o ready.c && text2gdram page.txt >page.c && "
                   "cc -std=c99 -Wall -Wextra -Werror -I\"$ROOT/include\" -c ready.c page.c");
}

Test(text2gdram, a_gap_longer_than_any_page_keeps_every_line)
{
    const run_result made =
        run_shell("{ echo A; yes ' 　' | head -n 1000; echo B; yes '' | head -n "
                  "900; } >gap.txt");
    cr_assert_eq(made.status, 0);
    expect_screen("text2gdram --page 100 gap.txt", &st7920_font_gb16, 0, 0, "");
    expect_screen("text2gdram --page 251 gap.txt", &st7920_font_gb16, 0, 16, "B");
    expect_message("--page 252 gap.txt", 1, "the last is 251");
    cr_expect_eq(run_shell("text2gdram --all-pages -f bin gap.txt").out_size, 251 * 1024);
}
