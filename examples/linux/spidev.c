/* Shows a stream of 128x64 PBM frames on a panel behind Linux's spidev, as on a Raspberry Pi.
 *
 *     bmp2gdram --format pbm photo.jpg | spidev /dev/spidev0.0
 *
 * Wire E to SCLK, R/W to MOSI and PSB to ground. The chip's CS is active HIGH and a controller's
 * is active low, so leave the controller's unconnected and tie RS (CS) to the supply. Setting
 * SPI_CS_HIGH is not dependable where the kernel drives CS as a GPIO.
 *
 * Linux cannot pause for microseconds between bytes. So updates go out as whole messages, at a
 * clock so slow that shifting a byte takes as long as the chip needs for it. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <st7920gfx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum {
    WIDTH = 128,
    HEIGHT = 64,
    MESSAGE_LIMIT = 4096 /* the default of spidev's bufsiz parameter */
};

static const char *device;
static int spi;
static uint32_t spi_hz;

static _Noreturn void fail(const char *file, const char *cause)
{
    fprintf(stderr, "spidev: %s: %s\n", file, cause);
    exit(EXIT_FAILURE);
}

static void check(st7920_status status)
{
    if (status != ST7920_OK) {
        fail(device, status == ST7920_ERROR_IO ? strerror(errno) : st7920_status_get_name(status));
    }
}

static st7920_status send_bytes(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    const struct spi_ioc_transfer message = {
        .tx_buf = (uintptr_t)bytes, .len = (uint32_t)count, .speed_hz = spi_hz, .bits_per_word = 8};
    return ioctl(spi, SPI_IOC_MESSAGE(1), &message) < 0 ? ST7920_ERROR_IO : ST7920_OK;
}

static void wait_us(void *context, uint16_t us)
{
    (void)context;
    struct timespec left = {.tv_nsec = us * 1000L};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) {
    }
}

static void flush(st7920_stepper *stepper)
{
    static uint8_t buffer[MESSAGE_LIMIT];
    st7920_chunk chunk;
    do {
        check(st7920_stepper_encode(stepper, buffer, sizeof buffer, &chunk));
        if (chunk.length != 0) {
            check(send_bytes(NULL, buffer, chunk.length));
        }
        wait_us(NULL, chunk.progress.wait_us);
    } while (!chunk.progress.done);
}

/* The next character of a PBM header. A comment counts as the newline that ends it. */
static int header_character(void)
{
    int character = getchar();
    if (character == '#') {
        while (character != '\n' && character != EOF) {
            character = getchar();
        }
    }
    return character;
}

static int skip_space(void)
{
    int character = header_character();
    while (isspace(character)) {
        character = header_character();
    }
    return character;
}

static bool next_number_is(int expected)
{
    int number = 0;
    int character = skip_space();
    for (; isdigit(character) && number <= expected; character = header_character()) {
        number = number * 10 + character - '0';
    }
    return number == expected && isspace(character);
}

/* Returns false at the end of the stream. */
static bool read_frame(uint8_t *bits, size_t size)
{
    const int first = skip_space();
    if (first == EOF) {
        return false;
    }
    if (first != 'P' || getchar() != '4' || !next_number_is(WIDTH) || !next_number_is(HEIGHT)) {
        fail("standard input", "not a binary 128x64 PBM; bmp2gdram --format pbm makes one");
    }
    if (fread(bits, size, 1, stdin) != 1) {
        fail("standard input", "the last frame is cut short");
    }
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: spidev DEVICE < FRAMES.pbm\n", stderr);
        return 2;
    }
    device = argv[1];
    spi = open(device, O_WRONLY);
    if (spi < 0 || ioctl(spi, SPI_IOC_WR_MODE, &(uint8_t){SPI_MODE_0}) < 0) {
        fail(device, strerror(errno));
    }

    static uint16_t memory[ST7920_CANVAS_WORDS(WIDTH, HEIGHT)];
    static uint16_t shadow_memory[ST7920_SHADOW_WORDS(WIDTH, HEIGHT)];
    static const st7920_serial bus = {.send = send_bytes, .wait = wait_us};
    st7920_canvas canvas;
    st7920_display display;
    st7920_shadow shadow;
    st7920_stepper stepper;
    const st7920_canvas_config canvas_config = {
        .width = WIDTH, .height = HEIGHT, .memory = memory, .memory_words = sizeof memory / 2};
    const st7920_display_config display_config = {.transport = st7920_serial_transport(&bus),
                                                  .canvas = &canvas};
    check(st7920_canvas_init(&canvas, &canvas_config));
    check(st7920_display_init(&display, &display_config));
    check(st7920_display_use_shadow(&display, &shadow, shadow_memory, sizeof shadow_memory / 2));
    check(st7920_display_use_stepper(&display, &stepper));
    spi_hz = st7920_stepper_get_spi_hz(&stepper);

    static uint8_t bits[(WIDTH + 7) / 8 * HEIGHT];
    const st7920_bitmap frame = {.bits = bits, .width = WIDTH, .height = HEIGHT};
    while (read_frame(bits, sizeof bits)) {
        st7920_canvas_draw_bitmap(&canvas, 0, 0, &frame, ST7920_OPAQUE);
        flush(&stepper);
    }
    close(spi);
    return EXIT_SUCCESS;
}
