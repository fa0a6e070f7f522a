/* /dev/spidevN.0. The lab makes the edges, so a wrong mode, rate or bit order has the effect that it would have. */
#include <linux/ioctl.h>
#include <linux/spi/spidev.h>

#include "linux.h"

/* The size of the kernel's buffer, unless its module is told otherwise. */
#define MOST_BYTES 4096
#define MODES (SPI_CPHA | SPI_CPOL | SPI_CS_HIGH | SPI_LSB_FIRST | SPI_3WIRE | SPI_NO_CS)

typedef struct {
    uint32_t hertz;
    uint16_t pause_micros, length;
    uint8_t bits, deselect, sends, spare;
} header;

static int transfer(const device *settings, const struct spi_ioc_transfer *parts, size_t count) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        unsigned bits = parts[i].bits_per_word ? parts[i].bits_per_word : settings->bits;
        if (bits > 32 || parts[i].len % (bits <= 8 ? 1 : bits <= 16 ? 2 : 4)) return -EINVAL;
        if (parts[i].len > MOST_BYTES || (total += parts[i].len) > MOST_BYTES) return -EMSGSIZE;
    }
    size_t length = count * sizeof(header) + total;
    uint8_t *request = calloc(1, length + total + 1), *at = request;
    if (!request) return -ENOMEM;
    for (size_t i = 0; i < count; i++) {
        const struct spi_ioc_transfer *part = parts + i;
        header head = {part->speed_hz ? part->speed_hz : settings->hertz, part->delay_usecs, (uint16_t)part->len,
                       part->bits_per_word ? part->bits_per_word : (uint8_t)settings->bits, part->cs_change, part->tx_buf != 0, 0};
        at = (uint8_t *)memcpy(at, &head, sizeof head) + sizeof head;
        if (part->tx_buf) memcpy(at, (const void *)(uintptr_t)part->tx_buf, part->len);
        at += part->len;
    }
    int status = count ? camlab_exchange(CAMLAB_SPI, 0, settings->mode, request, length, at, total) : 0;
    for (size_t i = 0; status == 0 && i < count; at += parts[i++].len) {
        if (parts[i].rx_buf) memcpy((void *)(uintptr_t)parts[i].rx_buf, at, parts[i].len);
    }
    free(request);
    return status ? status : (int)total;
}

int spi_plain(const device *settings, void *bytes, size_t count, int reading) {
    struct spi_ioc_transfer only = {.len = (uint32_t)count};
    *(reading ? &only.rx_buf : &only.tx_buf) = (uintptr_t)bytes;
    return count > MOST_BYTES ? -EMSGSIZE : transfer(settings, &only, 1);
}

static int set_mode(device *settings, uint32_t mode) {
    if (mode & ~MODES) return -EINVAL;
    settings->mode = mode;
    return 0;
}

int spi_control(device *settings, unsigned request, void *argument) {
    uint8_t *small = argument;
    uint32_t *large = argument;
    if (_IOC_TYPE(request) != SPI_IOC_MAGIC) return -ENOTTY;
    if (!argument) return -EFAULT;
    switch (request) {
    case SPI_IOC_RD_MODE: *small = (uint8_t)settings->mode; return 0;
    case SPI_IOC_RD_MODE32: *large = settings->mode; return 0;
    case SPI_IOC_RD_LSB_FIRST: *small = (settings->mode & SPI_LSB_FIRST) != 0; return 0;
    case SPI_IOC_RD_BITS_PER_WORD: *small = (uint8_t)settings->bits; return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *large = settings->hertz; return 0;
    case SPI_IOC_WR_MODE: return set_mode(settings, *small);
    case SPI_IOC_WR_MODE32: return set_mode(settings, *large);
    case SPI_IOC_WR_LSB_FIRST: return set_mode(settings, (settings->mode & ~SPI_LSB_FIRST) | (*small ? SPI_LSB_FIRST : 0));
    case SPI_IOC_WR_BITS_PER_WORD:
        if (*small > 32) return -EINVAL;
        settings->bits = *small ? *small : 8;
        return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ:
        if (*large == 0) return -EINVAL;
        settings->hertz = *large;
        return 0;
    default:
        if (_IOC_NR(request) != _IOC_NR(SPI_IOC_MESSAGE(1)) || _IOC_DIR(request) != _IOC_WRITE) return -ENOTTY;
        if (_IOC_SIZE(request) % sizeof(struct spi_ioc_transfer)) return -EINVAL;
        return transfer(settings, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
    }
}
