/* Tells the formats apart by their content. */
#include <ctype.h>
#include <string.h>

#include "common/byte_order.h"
#include "formats.h"
#include "scanner.h"

typedef struct format {
    const char *name;
    bool (*read)(image_decoder *decoder); /* NULL for a format that is refused */
    const char *hint;
} format;

#define CONVERT_IT "save it as PNG, or run: convert FILE picture.png (ImageMagick)"
#define SIGNATURE(offset, bytes) offset, bytes, sizeof(bytes) - 1

static const struct {
    size_t offset;
    const char *bytes;
    size_t length;
    format format;
} signatures[] = {
    {SIGNATURE(0, "\x89PNG"), {"PNG", image_read_png, NULL}},
    {SIGNATURE(0, "\xff\xd8\xff"), {"JPEG", image_read_jpeg, NULL}},
    {SIGNATURE(0, "GIF87a"), {"GIF", image_read_gif, NULL}},
    {SIGNATURE(0, "GIF89a"), {"GIF", image_read_gif, NULL}},
    {SIGNATURE(0, "II*\0"), {"TIFF", NULL, CONVERT_IT}},
    {SIGNATURE(0, "MM\0*"), {"TIFF", NULL, CONVERT_IT}},
    {SIGNATURE(0, "II+\0"), {"TIFF", NULL, CONVERT_IT}},
    {SIGNATURE(0, "MM\0+"), {"TIFF", NULL, CONVERT_IT}},
    {SIGNATURE(8, "WEBP"), {"WebP", NULL, CONVERT_IT}},
    {SIGNATURE(4, "ftypavi"), {"AVIF", NULL, CONVERT_IT}},
    {SIGNATURE(4, "ftyphei"), {"HEIC", NULL, CONVERT_IT}},
    {SIGNATURE(4, "ftypmif"), {"HEIF", NULL, CONVERT_IT}},
    {SIGNATURE(4, "ftyp"),
     {"MP4 video", NULL,
      "pipe its frames in: ffmpeg -i FILE -vf scale=256:-1 -f image2pipe -c:v pgm -"}},
    {SIGNATURE(0, "8BPS"), {"Photoshop", NULL, CONVERT_IT}},
    {SIGNATURE(0, "gimp xcf"), {"GIMP XCF", NULL, CONVERT_IT}},
    {SIGNATURE(0, "/* XPM */"), {"XPM", NULL, CONVERT_IT}},
    {SIGNATURE(0, "P7\n"), {"PAM", NULL, CONVERT_IT}},
    {SIGNATURE(0, "S7AN"), {"anim as input", NULL, "convert the pictures that it was made from"}},
    {SIGNATURE(0, "%PDF-"), {"PDF", NULL, "render it first: pdftoppm -png FILE picture"}},
};

static bool is_pnm(const char *text)
{
    return text[0] == 'P' && text[1] >= '1' && text[1] <= '6' &&
           (isspace((unsigned char)text[2]) || text[2] == '#');
}

static bool is_icon(const image_head *head)
{
    uint32_t kind = little_endian(head->bytes, 4);
    return (kind == 1 << 16 || kind == 2 << 16) && head->bytes[4] != 0 && head->bytes[5] == 0;
}

static bool has_control_characters(const char *text)
{
    for (; *text; text++) {
        if (*text > 0 && *text < ' ' && !isspace(*text) && *text != '\x1a') {
            return true;
        }
    }
    return false;
}

static bool is_source_code(const char *text)
{
    static const char *const marks[] = {"/*", "//",  "#define", "#include", "0x",
                                        "0X", "] =", "]=",      "DB "};
    bool is_marked =
        (isdigit((unsigned char)text[0]) || text[0] == 'B' || text[0] == '{') && strchr(text, ',');
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        is_marked |= strstr(text, marks[i]) != NULL;
    }
    return (is_marked || (strchr(text, '[') && strchr(text, '{'))) && !has_control_characters(text);
}

/* A screen of dots can hold any two characters, but hardly a word or a list of numbers. */
static bool is_surely_source_code(const char *text)
{
    size_t numbers = 0;
    for (const char *at = text; *at; at++) {
        numbers += isxdigit((unsigned char)at[0]) && at[1] == ',';
    }
    return numbers >= 8 || strstr(text, "#define") || strstr(text, "char ");
}

/* Plain text, in whatever encoding an editor left it. */
static format identify_text(image_stream *stream, bool may_be_dump)
{
    char text[4096] = "";
    text_scanner scanner = scanner_open(stream);
    scanner_skip_space(&scanner);
    for (size_t i = 0; i + 1 < sizeof text && scanner_peek(&scanner) != EOF; i++) {
        text[i] = (char)scanner_next(&scanner);
    }
    if (is_pnm(text)) {
        static const char *const names[] = {"PBM", "PGM", "PPM"};
        return (format){names[(text[1] - '1') % 3], image_read_pnm, NULL};
    }
    if (text[0] == '<' && strstr(text, "<svg")) {
        return (format){"SVG", NULL, "render it first: rsvg-convert -w 512 FILE -o picture.png"};
    }
    if (is_source_code(text) && (!may_be_dump || is_surely_source_code(text))) {
        return (format){"C", image_read_array, NULL};
    }
    return (format){0};
}

static format identify(image_decoder *decoder, const image_head *head)
{
    static const format dump = {"GDRAM", image_read_dump, NULL};
    if (decoder->dump == IMAGE_DUMP_ALWAYS) {
        return dump;
    }
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const uint8_t *bytes = head->bytes + signatures[i].offset;
        if (memcmp(bytes, signatures[i].bytes, signatures[i].length) == 0) {
            return signatures[i].format;
        }
    }
    if (image_is_bmp(head)) {
        return (format){"BMP", image_read_bmp, NULL};
    }
    format text = identify_text(&decoder->stream, decoder->dump == IMAGE_DUMP_UNLESS_SIGNED);
    if (text.name) {
        return text;
    }
    /* What remains has no real signature, and a screen of dots could pass for it. */
    if (decoder->dump == IMAGE_DUMP_UNLESS_SIGNED) {
        return dump;
    }
    if (image_is_tga(head)) {
        return (format){"TGA", image_read_tga, NULL};
    }
    return is_icon(head) ? (format){"ICO", NULL, CONVERT_IT} : (format){0};
}

static bool decode(image_decoder *decoder)
{
    image_head head = {0};
    head.length = stream_read_some(&decoder->stream, head.bytes, sizeof head.bytes);
    if (head.length == 0) {
        return image_fail(decoder, "the file is empty");
    }
    stream_seek(&decoder->stream, 0);
    format found = identify(decoder, &head);
    stream_seek(&decoder->stream, 0);
    if (!found.name) {
        return image_fail(decoder,
                          "not a picture in a known format (BMP, PNG, JPEG, GIF, TGA, "
                          "PBM, PGM, PPM, XBM or a C array); for a raw dump, add --from bin");
    }
    if (!found.read) {
        return image_fail(decoder, "%s is not supported; %s", found.name, found.hint);
    }
    const packing *wish = &decoder->wish;
    if (found.read != image_read_array && found.read != image_read_dump &&
        (wish->layout || wish->order || wish->width || wish->height)) {
        return image_fail(decoder,
                          "a %s file states its own size and layout; --width, --height, --layout "
                          "and --bit-order describe arrays and dumps. To scale it, give --size",
                          found.name);
    }
    if (found.read != image_read_array && decoder->array_name) {
        return image_fail(decoder, "--array is for C source, and this is a %s file", found.name);
    }
    decoder->format = found.name;
    return found.read(decoder);
}

bool image_decode(image_decoder *decoder, FILE *file)
{
    decoder->error[0] = decoder->warning[0] = decoder->note[0] = '\0';
    decoder->stream = stream_open(file);
    bool decoded = decode(decoder);
    if (decoder->stream.error) {
        decoded = image_fail(decoder, "cannot read: %s", strerror(decoder->stream.error));
    }
    stream_close(&decoder->stream);
    return decoded;
}
