#include "harness.h"

#include <stdlib.h>

#include "bmp2gdram/view.h"

static void append(char *art, size_t capacity, size_t *length, char character)
{
    if (*length + 1 >= capacity) {
        cr_assert_fail("the picture is too large to show as text");
    }
    art[(*length)++] = character;
    art[*length] = '\0';
}

static void append_divider(char *art, size_t capacity, size_t *length)
{
    for (const char *c = *length ? "--\n" : ""; *c; c++) {
        append(art, capacity, length, *c);
    }
}

static bool take(void *context, const image *frame)
{
    decoded *result = context;
    size_t length = strlen(result->art);
    append_divider(result->art, sizeof result->art, &length);
    image_view view = view_upright(frame);
    for (int32_t y = 0; y < view.height; y++) {
        for (int32_t x = 0; x < view.width; x++) {
            const uint8_t *pixel = view.origin + y * view.down + x * view.right;
            bool clear = view.layout % 2 == 0 && pixel[view.layout - 1] < 128;
            append(result->art, sizeof result->art, &length,
                   clear          ? '_'
                   : *pixel < 128 ? '#'
                                  : '.');
            if (y == 0 && x < 16) {
                result->greys[x] = *pixel;
            }
        }
        append(result->art, sizeof result->art, &length, '\n');
    }
    result->delays_ms[result->frames++ % 16] = frame->delay_ms;
    return true;
}

decoded decode_bytes(const void *bytes, size_t size)
{
    decoded result = {0};
    image_decoder decoder = {.limits = IMAGE_LIMITS,
                             .take = take,
                             .context = &result,
                             .panel = {.width = 128, .height = 64}};
    FILE *file = fopen(scratch_write("decoded", bytes, size), "rb");
    cr_assert_not_null(file);
    result.good = image_decode(&decoder, file);
    fclose(file);
    memcpy(result.error, decoder.error, sizeof decoder.error);
    memcpy(result.warning, decoder.warning, sizeof decoder.warning);
    memcpy(result.note, decoder.note, sizeof decoder.note);
    return result;
}

void expect_art(decoded result, const char *art)
{
    cr_assert(result.good, "%s", result.error);
    cr_assert_str_eq(result.art, art, "got\n%swanted\n%s", result.art, art);
}

void expect_refusal(decoded result, const char *cause)
{
    cr_assert(!result.good, "wanted \"%s\", got\n%s", cause, result.art);
    cr_assert(strstr(result.error, cause), "wanted \"%s\", got \"%s\"", cause, result.error);
}

const char *convert_to_art(const char *arguments)
{
    static char art[1 << 16];
    size_t length = 0;
    run_result result = run_shell("bmp2gdram --format pbm %s", arguments);
    cr_assert_eq(result.status, 0, "%s: %s", arguments, result.err);
    for (char *at = (char *)result.out; at < result.out + result.out_size;) {
        cr_assert(strncmp(at, "P4\n", 3) == 0);
        long width = strtol(at + 3, &at, 10);
        long height = strtol(at, &at, 10);
        at++;
        append_divider(art, sizeof art, &length);
        for (long y = 0; y < height; y++, at += (width + 7) / 8) {
            for (long x = 0; x < width; x++) {
                append(art, sizeof art, &length, at[x / 8] & 0x80 >> x % 8 ? '#' : '.');
            }
            append(art, sizeof art, &length, '\n');
        }
    }
    return art;
}

size_t count_dark(const char *art)
{
    size_t count = 0;
    for (; *art; art++) {
        count += *art == '#';
    }
    return count;
}

void write_greys(const char *name, int width, int height, uint8_t (*grey_at)(int x, int y))
{
    FILE *file = fopen(scratch_path(name), "wb");
    cr_assert_not_null(file);
    fprintf(file, "P5 %d %d 255\n", width, height);
    for (int i = 0; i < width * height; i++) {
        fputc(grey_at(i % width, i / width), file);
    }
    fclose(file);
}

run_result expect_success(const char *command)
{
    run_result result = run_shell("%s", command);
    cr_assert_eq(result.status, 0, "%s\n%s", command, result.err);
    return result;
}

void expect_failure(const char *command, int status, const char *cause)
{
    run_result result = run_shell("%s", command);
    cr_assert_eq(result.status, status, "%s: status %d\n%s", command, result.status, result.err);
    cr_assert(strstr(result.err, cause), "%s: wanted \"%s\", got %s", command, cause, result.err);
    cr_assert_eq(result.out_size, 0, "%s", command);
}
