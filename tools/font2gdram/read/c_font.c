/* Picks a font among the arrays of C source. */
#include <stdlib.h>
#include <string.h>

#include "../table_layout.h"
#include "common/c_array.h"
#include "common/diag.h"
#include "common/text_file.h"
#include "readers.h"

enum {
    MAX_LISTED = 8
};

static bool is_table(const c_array *array)
{
    return array->size >= strlen(FONT_MAGIC) &&
           memcmp(array->bytes, FONT_MAGIC, strlen(FONT_MAGIC)) == 0;
}

static bool is_font(const c_array *array)
{
    return array->bytes != NULL && (is_table(array) || u8g2_is_font(array->bytes, array->size));
}

static bool report_no_font(const char *path, const c_array *array)
{
    if (array->bytes == NULL) {
        return diag_error(path, "%s", array->problem);
    }
    return diag_error_at(path, array->line,
                         "the array '%s' is not a whole u8g2 font; for a font of U8glib, U8x8 or "
                         "Adafruit GFX, use the BDF or TTF file that it was made from",
                         array->name);
}

static const c_array *named_font(const char *path, const c_file *file, const char *name)
{
    char *full_name = must_format("u8g2_font_%s", name);
    const c_array *array = c_file_array(file, name);
    array = array != NULL ? array : c_file_array(file, full_name);
    free(full_name);
    if (array == NULL) {
        diag_error(path, "there is no --array '%s'", name);
        return NULL;
    }
    return is_font(array) || report_no_font(path, array) ? array : NULL;
}

static const c_array *only_font(const char *path, const c_file *file)
{
    const c_array *found = NULL;
    size_t count = 0;
    char *names = must_format("%s", "");
    for (size_t i = 0; i < file->array_count && count <= MAX_LISTED; i++) {
        if (is_font(&file->arrays[i])) {
            found = &file->arrays[i];
            char *longer = must_format("%s%s%s", names, count != 0 ? ", " : "",
                                       count < MAX_LISTED ? found->name : "...");
            free(names);
            names = longer;
            count++;
        }
    }
    if (count == 0) {
        report_no_font(path, &file->arrays[0]);
    } else if (count > 1) {
        diag_error(path, "it holds several fonts; pick one with --array: %s", names);
    }
    free(names);
    return count == 1 ? found : NULL;
}

/* u8g2's converter puts this line in a comment above each font. */
static void add_copyright(typeface *face, const char *comments)
{
    const char *line = comments != NULL ? strstr(comments, "Copyright") : NULL;
    text_file clean;
    if (line != NULL && text_file_decode(&clean, line, strcspn(line, "\n"), NULL)) {
        while (clean.text[clean.length - 1] == ' ' || clean.text[clean.length - 1] == '\t') {
            clean.text[--clean.length] = '\0';
        }
        typeface_add_notice(face, clean.text);
        text_file_free(&clean);
    }
}

bool c_font_read(typeface *face, const source_request *request, const c_file *file)
{
    const char *name = request->settings.array;
    const c_array *array =
        name != NULL ? named_font(request->path, file, name) : only_font(request->path, file);
    if (array == NULL) {
        return false;
    }
    add_copyright(face, array->comments);
    if (is_table(array)) {
        return table_read(face, request->path, array->bytes, array->size);
    }
    u8g2_read(face, request, array->bytes, array->size);
    return true;
}
