/* Preloaded into a Linux program, this makes /dev/i2c-N and /dev/spidevN.0 the buses of a lab.
 *
 * An open device is a sealed memory file that holds its settings, so it survives dup, fork and exec as the kernel's
 * does. Each transfer has a connection of its own. */
#undef _FORTIFY_SOURCE
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>

#include "linux.h"

#define MAGIC 0x316c61626d6163ULL
#define MOST_PLAIN_BYTES 8192

/* Calls the C library's own version of the function in which it stands. */
#define REAL(name, ...) ((__typeof__(&name))real(#name, &next))(__VA_ARGS__)

static void *real(const char *name, void **known) {
    if (!*known) *known = dlsym(RTLD_NEXT, name);
    return *known;
}

int camlab_exchange(int type, int code, uint64_t flags, const void *request, size_t length, void *reply, size_t room) {
    camlab_link *link = malloc(sizeof *link);
    struct timespec now;
    camlab_message answer;
    if (!link) return -ENOMEM;
    clock_gettime(CLOCK_MONOTONIC, &now);
    int failed = camlab_connect(link, CAMLAB_PROGRAM, (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec)
                 || camlab_send(link, type, 0, code, length, 0, flags, 0) || camlab_put(link, request, length)
                 || camlab_get(link, &answer, sizeof answer) || answer.length > room || camlab_get(link, reply, answer.length);
    if (link->socket >= 0) close(link->socket);
    free(link);
    return failed ? -ENODEV : -answer.code;
}

static int named(const char *path, const char *format, const char *variable) {
    const char *number = getenv(variable);
    char own[64];
    return number && snprintf(own, sizeof own, format, number) > 0 && !strcmp(path, own);
}

static int kind_of(const char *path) {
    /* The C library declares that no path is null, yet answers one with EFAULT. */
    const char *volatile given = path;
    if (!given || strncmp(path, "/dev/", 5)) return 0;
    if (named(path, "/dev/i2c-%s", "CAMLAB_I2C_BUS")) return DEVICE_I2C;
    return named(path, "/dev/spidev%s.0", "CAMLAB_SPI_BUS") ? DEVICE_SPI : 0;
}

static int open_device(int kind, int flags) {
    device settings = {.magic = MAGIC, .kind = kind, .bits = 8, .hertz = 500000};
    int fd = memfd_create("camlab", MFD_ALLOW_SEALING | (flags & O_CLOEXEC ? MFD_CLOEXEC : 0));
    /* With its position at the end, a read or write that passes this library by fails instead of reaching the settings. */
    if (fd >= 0 && (pwrite(fd, &settings, sizeof settings, 0) < 0 || lseek(fd, 0, SEEK_END) < 0
                    || fcntl(fd, F_ADD_SEALS, F_SEAL_GROW | F_SEAL_SHRINK))) {
        close(fd);
        return -1;
    }
    return fd;
}

static int is_device(int fd, device *settings) {
    int error = errno;
    int found = fcntl(fd, F_GET_SEALS) == (F_SEAL_GROW | F_SEAL_SHRINK)
                && pread(fd, settings, sizeof *settings, 0) == sizeof *settings && settings->magic == MAGIC;
    errno = error;
    return found;
}

static int result(int value) {
    if (value < 0) errno = -value;
    return value < 0 ? -1 : value;
}

#define OPEN(name, parameters, ...)                                                                  \
    int name parameters {                                                                            \
        static void *next;                                                                           \
        va_list rest;                                                                                \
        va_start(rest, flags);                                                                       \
        mode_t mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0; \
        va_end(rest);                                                                                \
        return kind_of(path) ? open_device(kind_of(path), flags) : REAL(name, __VA_ARGS__, mode);    \
    }
OPEN(open, (const char *path, int flags, ...), path, flags)
OPEN(open64, (const char *path, int flags, ...), path, flags)
OPEN(openat, (int folder, const char *path, int flags, ...), folder, path, flags)
OPEN(openat64, (int folder, const char *path, int flags, ...), folder, path, flags)

/* A program that was built with _FORTIFY_SOURCE calls these. */
int __open_2(const char *path, int flags) { return open(path, flags, 0); }
int __open64_2(const char *path, int flags) { return open64(path, flags, 0); }
int __openat_2(int folder, const char *path, int flags) { return openat(folder, path, flags, 0); }
int __openat64_2(int folder, const char *path, int flags) { return openat64(folder, path, flags, 0); }
ssize_t __read_chk(int fd, void *bytes, size_t count, size_t room) {
    if (count > room) abort();
    return read(fd, bytes, count);
}

#define FOPEN(name)                                                                          \
    FILE *name(const char *path, const char *mode) {                                         \
        static void *next;                                                                   \
        return kind_of(path) ? fdopen(open_device(kind_of(path), 0), mode) : REAL(name, path, mode); \
    }
FOPEN(fopen)
FOPEN(fopen64)

/* To a program that looks before it opens, each device is a character device that anyone may use. */
#define LOOK(name, parameters, ...)                  \
    int name parameters {                            \
        static void *next;                           \
        if (kind_of(path)) path = "/dev/null";       \
        return REAL(name, __VA_ARGS__);              \
    }
LOOK(access, (const char *path, int mode), path, mode)
LOOK(faccessat, (int folder, const char *path, int mode, int flags), folder, path, mode, flags)
#if !defined(__GLIBC__) || __GLIBC__ > 2 || __GLIBC_MINOR__ >= 33
LOOK(stat, (const char *path, struct stat *facts), path, facts)
LOOK(stat64, (const char *path, struct stat64 *facts), path, facts)
#endif

static ssize_t plain(const device *settings, void *bytes, size_t count, int reading) {
    count = count > MOST_PLAIN_BYTES && settings->kind == DEVICE_I2C ? MOST_PLAIN_BYTES : count;
    int status = (settings->kind == DEVICE_I2C ? i2c_plain : spi_plain)(settings, bytes, count, reading);
    return result(status < 0 ? status : (int)count);
}

ssize_t read(int fd, void *bytes, size_t count) {
    static void *next;
    device settings;
    return is_device(fd, &settings) ? plain(&settings, bytes, count, 1) : REAL(read, fd, bytes, count);
}

ssize_t write(int fd, const void *bytes, size_t count) {
    static void *next;
    device settings;
    return is_device(fd, &settings) ? plain(&settings, (void *)bytes, count, 0) : REAL(write, fd, bytes, count);
}

int ioctl(int fd, unsigned long request, ...) {
    static void *next;
    device settings;
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    if (request == FIOCLEX || request == FIONCLEX || !is_device(fd, &settings)) return REAL(ioctl, fd, request, argument);
    int status = (settings.kind == DEVICE_I2C ? i2c_control : spi_control)(&settings, (unsigned)request, argument);
    return pwrite(fd, &settings, sizeof settings, 0) < 0 ? -1 : result(status);
}
