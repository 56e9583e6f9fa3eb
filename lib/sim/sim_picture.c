/* Pictures as PBM and as text. */
#include "st7920sim.h"

static unsigned dot(const st7920sim_picture *picture, size_t x, size_t y)
{
    return x < picture->width && y < picture->height && picture->dots[y * picture->width + x] != 0;
}

static st7920_status finish(FILE *stream)
{
    return fflush(stream) == 0 && !ferror(stream) ? ST7920_OK : ST7920_ERROR_IO;
}

static void print_rule(FILE *stream, const char *left, unsigned width, const char *right)
{
    fputs(left, stream);
    for (unsigned x = 0; x < width; x++) {
        fputs("─", stream);
    }
    fprintf(stream, "%s\n", right);
}

st7920_status st7920sim_picture_print(const st7920sim_picture *picture, FILE *stream)
{
    static const char *const blocks[2][2] = {{" ", "▄"}, {"▀", "█"}};
    print_rule(stream, "┌", picture->width, "┐");
    for (size_t y = 0; y < picture->height; y += 2) {
        fputs("│", stream);
        for (size_t x = 0; x < picture->width; x++) {
            fputs(blocks[dot(picture, x, y)][dot(picture, x, y + 1)], stream);
        }
        fputs("│\n", stream);
    }
    print_rule(stream, "└", picture->width, "┘");
    return finish(stream);
}

st7920_status st7920sim_picture_write_ascii(const st7920sim_picture *picture, FILE *stream)
{
    for (size_t y = 0; y < picture->height; y++) {
        for (size_t x = 0; x < picture->width; x++) {
            fputc(dot(picture, x, y) ? '#' : '.', stream);
        }
        fputc('\n', stream);
    }
    return finish(stream);
}

st7920_status st7920sim_picture_write_pbm(const st7920sim_picture *picture, FILE *stream)
{
    fprintf(stream, "P4\n%d %d\n", picture->width, picture->height);
    for (size_t y = 0; y < picture->height; y++) {
        for (size_t x = 0; x < picture->width; x += 8) {
            unsigned byte = 0;
            for (size_t bit = 0; bit < 8; bit++) {
                byte = byte << 1 | dot(picture, x + bit, y);
            }
            fputc((int)byte, stream);
        }
    }
    return finish(stream);
}
