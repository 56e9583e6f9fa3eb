/* The simulator behind the system calls of examples/linux/spidev.c, put there by the linker's
 * --wrap. Closing the device writes the glass as PBM. MOCK_SPIDEV_FAILS breaks the messages. */
#include <errno.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "st7920sim.h"

enum {
    DESCRIPTOR = 1000,
    BUFSIZ_PARAMETER = 4096
};

static st7920sim *sim;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names */
int __wrap_open(const char *path, int flags);
int __wrap_ioctl(int descriptor, unsigned long request, const void *argument);
int __wrap_nanosleep(const struct timespec *time, struct timespec *left);
int __wrap_close(int descriptor);

static int refuse(int error)
{
    errno = error;
    return -1;
}

static void report(void *context, st7920sim_problem problem, const char *message)
{
    (void)context, (void)problem;
    fprintf(stderr, "mock spidev: %s\n", message);
    abort();
}

int __wrap_open(const char *path, int flags)
{
    (void)flags;
    if (strcmp(path, "mock-spidev") != 0) {
        return refuse(ENOENT);
    }
    sim = st7920sim_create(&(st7920sim_config){.on_problem = report});
    return DESCRIPTOR;
}

int __wrap_ioctl(int descriptor, unsigned long request, const void *argument)
{
    if (descriptor != DESCRIPTOR) {
        return refuse(EBADF);
    }
    if (request == SPI_IOC_WR_MODE) {
        const uint8_t mode = *(const uint8_t *)argument;
        return mode == SPI_MODE_0 || mode == SPI_MODE_3 ? 0 : refuse(EINVAL);
    }
    const struct spi_ioc_transfer *message = argument;
    if (request != SPI_IOC_MESSAGE(1) || message->speed_hz == 0 || message->bits_per_word != 8) {
        return refuse(EINVAL);
    }
    if (message->len > BUFSIZ_PARAMETER) {
        return refuse(EMSGSIZE);
    }
    if (getenv("MOCK_SPIDEV_FAILS") != NULL) {
        return refuse(EIO);
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): so spidev passes it */
    const uint8_t *bytes = (const uint8_t *)(uintptr_t)message->tx_buf;
    for (uint32_t i = 0; i < message->len; i++) {
        st7920sim_wait_ns(sim, UINT64_C(8000000000) / message->speed_hz);
        st7920sim_send(sim, &bytes[i], 1);
    }
    return (int)message->len;
}

int __wrap_nanosleep(const struct timespec *time, struct timespec *left)
{
    (void)left;
    st7920sim_wait_ns(sim, (uint64_t)time->tv_sec * 1000000000 + (uint64_t)time->tv_nsec);
    return 0;
}

int __wrap_close(int descriptor)
{
    (void)descriptor;
    st7920sim_picture_write_pbm(st7920sim_get_glass(sim), stdout);
    st7920sim_destroy(sim);
    return 0;
}
/* NOLINTEND(bugprone-reserved-identifier) */
