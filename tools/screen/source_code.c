/* The formats that are source code: c with its header, and xbm. */
#include <stdlib.h>
#include <string.h>

#include "common/c_source.h"
#include "common/diag.h"
#include "common/output.h"
#include "common/users_files.h"
#include "os/os.h"
#include "writers.h"

/* The object that the C defines. */
typedef struct c_object {
    const screen_frames *frames;
    const screen_options *options;
    char *name;
    bool is_animation;
    os_buffer animation;
} c_object;

char *screen_c_name(const screen_options *options)
{
    if (options->name) {
        return must_format("%s", options->name);
    }
    bool named = !output_is_standard(options->path) && *cli_extension(options->path);
    return c_identifier_from_path(named ? options->path : options->source, "image");
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

void screen_c_put_banner(FILE *stream, const screen_options *options)
{
    const char *source = options->source;
    fprintf(stream, GENERATED_BANNER "%s", options->program);
    if (source && strcmp(source, "-") != 0) {
        fputs(" from ", stream);
        c_write_comment_text(stream, os_file_name(source));
    }
    fputs(".\n", stream);
}

static void put_comment(FILE *stream, const c_object *object)
{
    const screen_frames *frames = object->frames;
    screen_c_put_banner(stream, object->options);
    if (object->is_animation) {
        fprintf(stream,
                " * An animation for a %dx%d panel: %zu frame%s in %zu bytes, planned for %s "
                "timing.\n * Play it with st7920_player. */\n",
                frames->width, frames->height, frames->count, plural(frames->count),
                object->animation.size, screen_timings[object->options->timing].name);
        return;
    }
    if (frames->count > 1) {
        fprintf(stream, " * A sheet of %zu frames, one under another, each:\n", frames->count);
    }
    fprintf(stream,
            " * %dx%d dots in %zu byte%s%s, with a stride of %zu byte%s a row.\n"
            " * " SCREEN_C_BIT_ORDER "\n"
            " * Draw it with st7920_canvas_draw_bitmap%s. */\n",
            frames->width, frames->height, screen_frame_size(frames),
            plural(screen_frame_size(frames)), frames->masked ? " and a mask of as many" : "",
            screen_stride(frames), plural(screen_stride(frames)), frames->count > 1 ? "_part" : "");
}

static void put_declaration(FILE *stream, const c_object *object)
{
    const char *kind = object->is_animation ? "animation" : "bitmap";
    fprintf(stream, "#include <st7920gfx/%s.h>\n\nST7920_EXTERN const st7920_%s %s;\n\n", kind,
            kind, object->name);
}

static void put_header(FILE *stream, const c_object *object)
{
    const screen_frames *frames = object->frames;
    const char *name = object->name;
    put_comment(stream, object);
    fprintf(stream, "#ifndef ST7920_GENERATED_%s_H\n#define ST7920_GENERATED_%s_H\n\n", name, name);
    put_declaration(stream, object);
    fprintf(stream, "enum {\n    %s_width = %d,\n    %s_height = %d,\n    %s_frames = %zu\n};\n\n",
            name, frames->width, name, frames->height, name, frames->count);
    fputs("#endif\n", stream);
}

static void put_table(FILE *stream, const c_object *object, const char *suffix, const void *bytes,
                      size_t size)
{
    size_t stride = screen_stride(object->frames);
    char *name = must_format("%s_%s", object->name, suffix);
    c_write_table(stream, name, bytes, size, !object->is_animation && stride <= 16 ? stride : 0);
    fputc('\n', stream);
    free(name);
}

/* Initialisers go by position, because older C++ has no designators. */
static void put_source(FILE *stream, const c_object *object)
{
    const screen_frames *frames = object->frames;
    const char *name = object->name;
    put_comment(stream, object);
    put_declaration(stream, object);
    if (object->is_animation) {
        put_table(stream, object, "bytes", object->animation.bytes, object->animation.size);
        fprintf(stream, "const st7920_animation %s = {%s_bytes, %zu, ST7920_IN_TABLE};\n", name,
                name, object->animation.size);
        return;
    }
    size_t size = screen_frame_size(frames) * frames->count;
    put_table(stream, object, "bits", frames->bits, size);
    if (frames->masked) {
        put_table(stream, object, "mask", frames->masks, size);
    }
    fprintf(stream,
            "const st7920_bitmap %s = {\n"
            "    %s_bits, %s%s, %d, %zu, %zu, ST7920_MSB_FIRST, ST7920_IN_TABLE};\n",
            name, name, frames->masked ? name : "NULL", frames->masked ? "_mask" : "",
            frames->width, (size_t)frames->height * frames->count, screen_stride(frames));
}

bool screen_c_is_animation(const screen_frames *frames, const screen_options *options)
{
    return !frames->is_bitmap && (frames->count > 1 || options->animation);
}

bool screen_write_c(FILE *source, FILE *header, const screen_frames *frames,
                    const screen_options *options)
{
    c_object object = {.frames = frames,
                       .options = options,
                       .name = screen_c_name(options),
                       .is_animation = screen_c_is_animation(frames, options)};
    bool good = true;
    if (object.is_animation) {
        good = screen_write_animation(must_open_buffer(&object.animation), frames, options);
        must_close_buffer(&object.animation);
    } else if ((size_t)frames->height * frames->count > INT16_MAX) {
        good = diag_error(options->path, "a sheet of %zu frames is too tall: the limit is %d rows",
                          frames->count, INT16_MAX);
    }
    if (good && source) {
        put_source(source, &object);
    }
    if (good && header) {
        put_header(header, &object);
    }
    free(object.animation.bytes);
    free(object.name);
    return good;
}

static unsigned reversed(unsigned byte)
{
    unsigned result = 0;
    for (int bit = 0; bit < 8; bit++) {
        result = result << 1 | (byte >> bit & 1);
    }
    return result;
}

void screen_write_xbm(FILE *stream, const screen_frames *frames, const screen_options *options)
{
    char *name = screen_c_name(options);
    fprintf(stream, "#define %s_width %d\n#define %s_height %zu\n", name, frames->width, name,
            (size_t)frames->height * frames->count);
    fprintf(stream, "static unsigned char %s_bits[] = {", name);
    size_t size = screen_frame_size(frames) * frames->count;
    for (size_t i = 0; i < size; i++) {
        fprintf(stream, "%s0x%02x%s", i % 12 ? " " : "\n   ", reversed(frames->bits[i]),
                i + 1 < size ? "," : "};\n");
    }
    free(name);
}
