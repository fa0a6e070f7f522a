/* What the parts of the bridge for Linux programs share. Each function returns a count, or an error number negated. */
#ifndef CAMLAB_LINUX_H
#define CAMLAB_LINUX_H

#include "camlab.h"

enum { DEVICE_I2C = 1, DEVICE_SPI };

typedef struct {
    uint64_t magic;
    int kind;
    uint32_t address, ten_bit, pec; /* I2C */
    uint32_t mode, bits, hertz;     /* SPI */
} device;

/* The program's own functions of these names must not take their place. */
#pragma GCC visibility push(hidden)

int camlab_exchange(int type, int code, uint64_t flags, const void *request, size_t length, void *reply, size_t room);

int i2c_plain(const device *settings, void *bytes, size_t count, int reading);
int i2c_control(device *settings, unsigned request, void *argument);

int spi_plain(const device *settings, void *bytes, size_t count, int reading);
int spi_control(device *settings, unsigned request, void *argument);

#pragma GCC visibility pop

#endif
