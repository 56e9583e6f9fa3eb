/* Usage: scaling BMP2GDRAM SCRATCH_FILE
 *
 * Makes inputs of a usual size and of ten times that, and prints the CPU time and the peak memory
 * that converting each takes. */
#include <fcntl.h>
#include <stb_image_write.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/diag.h"

typedef struct workload workload;
struct workload {
    const char *name;
    void (*make)(const workload *size, const char *path);
    int width, height, frames;
    int status; /* what bmp2gdram should exit with */
    const char *option;
};

static uint8_t shade(int x, int y)
{
    return (uint8_t)(x / 5 + y / 3 + (x * y) % 7);
}

static uint8_t *paint(const workload *size)
{
    size_t count = (size_t)size->width * (size_t)size->height;
    uint8_t *rgb = must_allocate(count, 3);
    for (size_t i = 0; i < 3 * count; i++) {
        rgb[i] = shade((int)(i / 3 % (size_t)size->width + i % 3 * 99),
                       (int)(i / 3 / (size_t)size->width));
    }
    return rgb;
}

static void make_jpeg(const workload *size, const char *path)
{
    stbi_write_jpg(path, size->width, size->height, 3, paint(size), 90);
}

static void make_png(const workload *size, const char *path)
{
    stbi_write_force_png_filter = 1;
    stbi_write_png(path, size->width, size->height, 3, paint(size), 0);
}

static void make_bmp(const workload *size, const char *path)
{
    stbi_write_bmp(path, size->width, size->height, 3, paint(size));
}

/* With 7-bit indices and a clear code in each block, every code is one byte. */
static void make_gif(const workload *size, const char *path)
{
    const uint8_t sides[] = {(uint8_t)size->width, (uint8_t)(size->width >> 8),
                             (uint8_t)size->height, (uint8_t)(size->height >> 8)};
    FILE *file = fopen(path, "wb");
    fputs("GIF89a", file);
    fwrite(sides, 1, 4, file);
    fwrite("\x86\0\0", 1, 3, file);
    for (int i = 0; i < 3 * 128; i++) {
        fputc(i / 3 * 2, file);
    }
    for (int frame = 0; frame < size->frames; frame++) {
        fwrite(",\0\0\0\0", 1, 5, file);
        fwrite(sides, 1, 4, file);
        fwrite("\0\7", 1, 2, file);
        for (int i = 0; i < size->width * size->height; i++) {
            fputs(i % 100 == 0 ? "\x65\x80" : "", file);
            fputc(shade(i % size->width, i / size->width + frame) / 2, file);
        }
        fputc(0, file);
    }
    fputc(';', file);
    fclose(file);
}

static void make_pbm(const workload *size, const char *path)
{
    FILE *file = fopen(path, "wb");
    for (int frame = 0; frame < size->frames; frame++) {
        fprintf(file, "P4\n%d %d\n", size->width, size->height);
        for (int i = 0; i < size->width / 8 * size->height; i++) {
            fputc(shade(i % (size->width / 8) * 8, i / (size->width / 8) + frame), file);
        }
    }
    fclose(file);
}

static const workload workloads[] = {
    {"JPEG, 12 megapixels", make_jpeg, 4000, 3000, 1, 0, "-q"},
    {"JPEG, 120 megapixels", make_jpeg, 12000, 10000, 1, 0, "-q"},
    {"PNG, 12 megapixels", make_png, 4000, 3000, 1, 0, "-q"},
    {"PNG, 120 megapixels", make_png, 12000, 10000, 1, 0, "-q"},
    {"BMP, 12 megapixels", make_bmp, 4000, 3000, 1, 0, "-q"},
    {"BMP, 120 megapixels", make_bmp, 12000, 10000, 1, 0, "-q"},
    {"GIF, 100 frames of 480x270", make_gif, 480, 270, 100, 0, "-q"},
    {"GIF, 1,000 frames", make_gif, 480, 270, 1000, 0, "-q"},
    {"PBM, 1,000 screens, --scroll", make_pbm, 128, 64, 1000, 0, "--scroll"},
    {"PBM, 10,000 screens, --scroll", make_pbm, 128, 64, 10000, 0, "--scroll"},
    {"refusing 900 megapixels", make_pbm, 30000, 30000, 1, 1, "-q"},
    {"refusing 100,000 screens", make_pbm, 128, 64, 100000, 1, "-q"},
};

static int wait_for(pid_t child)
{
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : -1;
}

static int make_input(const workload *size, char **arguments)
{
    size->make(size, arguments[2]);
    return EXIT_SUCCESS;
}

static int convert(const workload *size, char **arguments)
{
    pid_t child = fork();
    if (child == 0) {
        int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        execl(arguments[1], arguments[1], size->option, arguments[2], (char *)NULL);
        _exit(127);
    }
    struct rusage usage;
    if (wait_for(child) != size->status || getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        return EXIT_FAILURE;
    }
    double seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    printf("| %s | %.2f | %ld |\n", size->name, seconds, usage.ru_maxrss / 1024);
    return EXIT_SUCCESS;
}

/* Each step gets a process of its own, so that its memory counts for no other. */
static bool run_apart(int (*step)(const workload *, char **), const workload *size,
                      char **arguments)
{
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        exit(step(size, arguments));
    }
    return wait_for(child) == EXIT_SUCCESS || diag_error(NULL, "%s: failed", size->name);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: scaling BMP2GDRAM SCRATCH_FILE\n", stderr);
        return DIAG_EXIT_USAGE;
    }
    puts("| Input | CPU seconds | Peak MiB |\n|---|--:|--:|");
    bool good = true;
    for (size_t i = 0; good && i < sizeof workloads / sizeof *workloads; i++) {
        good =
            run_apart(make_input, &workloads[i], argv) && run_apart(convert, &workloads[i], argv);
    }
    remove(argv[2]);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
