// Stands in for the kernel's i2c-dev, in a program that has this in LD_PRELOAD. Its bus is a plain
// file, to which each message is appended as `NS ADDRESS FLAGS BYTE...`, with the time since the
// program began.
//
// I2C_DEV_ADDRESS is the one address that answers, I2C_DEV_CLAIMED one that a kernel driver has,
// and I2C_DEV_HZ the bus clock.

#define _GNU_SOURCE
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static long long began;

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec - began;
}

__attribute__((constructor)) static void begin(void) { began = now(); }

static long setting(const char *name) {
    const char *value = getenv(name);
    return value ? atol(value) : -1;
}

static int fail(int error) {
    errno = error;
    return -1;
}

static int transfer(int fd, const struct i2c_rdwr_ioctl_data *data) {
    for (const struct i2c_msg *message = data->msgs; message < data->msgs + data->nmsgs; message++) {
        if (message->addr != setting("I2C_DEV_ADDRESS")) return fail(ENXIO);
        long long start = now();
        lseek(fd, 0, SEEK_END);
        dprintf(fd, "%lld %d %d", start, message->addr, message->flags);
        for (int index = 0; index < message->len; index++) dprintf(fd, " %d", message->buf[index]);
        dprintf(fd, "\n");
        // The call returns after the stop condition. A sleep would add a margin that hides faults.
        long long wire = (11 + 9 * message->len) * 1000000000LL / setting("I2C_DEV_HZ");
        while (now() <= start + wire) {}
    }
    return data->nmsgs;
}

int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    switch (request) {
    case I2C_SLAVE:
        return (int)(long)argument == setting("I2C_DEV_CLAIMED") ? fail(EBUSY) : 0;
    case I2C_PEC:
        return 0;
    case I2C_RDWR:
        return transfer(fd, argument);
    default:
        return syscall(SYS_ioctl, fd, request, argument);
    }
}
