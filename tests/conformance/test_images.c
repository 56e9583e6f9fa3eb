/* BMP Suite and PngSuite, compared in colour. */
#include <criterion/criterion.h>
#include <glob.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "bmp2gdram/decode/decode.h"
#include "support/run.h"

enum {
    PATH_SIZE = 4096
};

typedef struct comparison {
    const char *reference;
    bool matches;
} comparison;

static bool pixel_matches(const uint8_t *got, image_layout layout, const uint8_t *wanted)
{
    int alpha = layout % 2 ? 255 : got[layout - 1];
    /* The references of more than 8 bits come through stb, which truncates. */
    bool matches = abs(alpha - wanted[layout % 2 ? layout : layout - 1]) <= 1;
    for (int c = 0; alpha > 0 && c < (layout >= IMAGE_RGB ? 3 : 1); c++) {
        matches = matches && abs(got[c] - wanted[c]) <= 1;
    }
    return matches;
}

static bool compare(void *context, const image *frame)
{
    comparison *result = context;
    int width = 0;
    int height = 0;
    int channels = frame->layout >= IMAGE_RGB ? 4 : 2;
    uint8_t *wanted = stbi_load(result->reference, &width, &height, NULL, channels);
    cr_assert_not_null(wanted, "%s", result->reference);
    result->matches = width == frame->width && height == frame->height;
    for (int i = 0; result->matches && i < width * height; i++) {
        result->matches =
            pixel_matches(frame->pixels + i * frame->layout, frame->layout, wanted + i * channels);
    }
    stbi_image_free(wanted);
    return true;
}

static bool matches(const char *path, const char *reference)
{
    comparison result = {.reference = reference};
    image_decoder decoder = {.limits = IMAGE_LIMITS, .take = compare, .context = &result};
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "%s", path);
    bool decoded = image_decode(&decoder, file);
    fclose(file);
    return decoded && result.matches;
}

static const char *in_suites(char path[PATH_SIZE], const char *folder, const char *name)
{
    snprintf(path, PATH_SIZE, "%s/suites/%s/%s", getenv("REFERENCE"), folder, name);
    return path;
}

Test(images, bmp_suite_matches_its_references_or_is_refused)
{
    char path[PATH_SIZE];
    char reference[PATH_SIZE];
    char line[256];
    int good = 0;
    int questionable = 0;
    FILE *table = fopen(in_suites(path, "bmpsuite", "references.tsv"), "r");
    cr_assert(table && fgets(line, sizeof line, table));
    while (fgets(line, sizeof line, table)) {
        in_suites(path, "bmpsuite", strtok(line, "\t"));
        bool matched = false;
        for (const char *name; !matched && (name = strtok(NULL, " \r\n"));) {
            matched = matches(path, in_suites(reference, "bmpsuite/ref", name));
        }
        *(line[0] == 'g' ? &good : &questionable) += matched;
        run_result result = run_shell("bmp2gdram '%s' -o a.pbm", path);
        cr_expect(matched ? result.status == 0
                          : result.status == 1 && strstr(result.err, "not supported"),
                  "%s was misread. %s", line, result.err);
    }
    fclose(table);
    cr_assert_eq(good, 27);
    cr_assert_geq(questionable, 39);
}

Test(images, all_of_png_suite_loads)
{
    char path[PATH_SIZE];
    glob_t found;
    cr_assert_eq(glob(in_suites(path, "pngsuite", "*/*.png"), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *file = found.gl_pathv[i];
        /* The primary files have twins in plain RGBA. */
        bool primary = strstr(file, "/primary/");
        cr_expect(matches(file, primary ? in_suites(path, "pngsuite/primary_check",
                                                    strrchr(file, '/') + 1)
                                        : file),
                  "%s", file);
        cr_expect_eq(run_shell("bmp2gdram '%s' -o a.pbm", file).status, 0, "%s", file);
    }
    globfree(&found);
}
