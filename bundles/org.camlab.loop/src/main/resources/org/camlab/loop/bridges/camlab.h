/* The client's side of camlab's socket protocol, which docs/protocol.md describes. */
#ifndef CAMLAB_H
#define CAMLAB_H

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "the protocol's numbers are little-endian, and this file sends them as they lie in memory"
#endif

#define CAMLAB_VERSION 1
#define CAMLAB_MOST_PAYLOAD 65536

enum {
    CAMLAB_HELLO = 1,
    CAMLAB_PORT,
    CAMLAB_DRIVE,
    CAMLAB_LISTEN,
    CAMLAB_SYNC,
    CAMLAB_LEVELS,
    CAMLAB_ASK,
    CAMLAB_CODES,
    CAMLAB_TEXT,
    CAMLAB_END,
    CAMLAB_I2C,
    CAMLAB_SPI
};

/* The kinds of client. */
enum { CAMLAB_SIMULATOR, CAMLAB_PROGRAM };

typedef struct {
    uint8_t type, port;
    uint16_t code;
    uint32_t length;
    int64_t picos;
    uint64_t high, known;
} camlab_message;

/* What the lab tells of a port's pins, as masks. */
typedef struct {
    uint64_t clock;    /* the pixel clock */
    uint64_t rhythm;   /* that clock and the sampling pulses */
    uint64_t data;     /* a front end's data bus, lowest bit first */
    uint64_t outputs;  /* the pins that only a chip drives */
    uint64_t asks;     /* after one of these changes, the chip may answer otherwise */
    uint64_t answers;  /* the pin on which it answers */
    uint64_t pulled;   /* the pins that are high when nobody drives them */
} camlab_roles;

typedef struct {
    int socket;
    size_t queued, next, received;
    unsigned char out[1 << 16], in[1 << 16];
} camlab_link;

/* Each function returns 0, or -1 once the lab has gone. */

static inline int camlab_flush(camlab_link *link) {
    for (size_t sent = 0; sent < link->queued;) {
        ssize_t count = send(link->socket, link->out + sent, link->queued - sent, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR) return -1;
        if (count > 0) sent += (size_t)count;
    }
    link->queued = 0;
    return 0;
}

static inline int camlab_put(camlab_link *link, const void *bytes, size_t count) {
    const unsigned char *from = (const unsigned char *)bytes;
    while (count > 0) {
        if (link->queued == sizeof link->out && camlab_flush(link)) return -1;
        size_t room = sizeof link->out - link->queued, part = count < room ? count : room;
        memcpy(link->out + link->queued, from, part);
        link->queued += part;
        from += part;
        count -= part;
    }
    return 0;
}

/* Queues a message. Its payload, if it has one, follows by camlab_put. */
static inline int camlab_send(camlab_link *link, int type, int port, int code, size_t length, int64_t picos,
                              uint64_t high, uint64_t known) {
    camlab_message message = {(uint8_t)type, (uint8_t)port, (uint16_t)code, (uint32_t)length, picos, high, known};
    return camlab_put(link, &message, sizeof message);
}

static inline int camlab_send_text(camlab_link *link, int type, int port, int code, int64_t picos, const char *text) {
    return camlab_send(link, type, port, code, strlen(text), picos, 0, 0) || camlab_put(link, text, strlen(text)) ? -1 : 0;
}

/* Sends what is queued, and waits for so many bytes of the lab's reply. */
static inline int camlab_get(camlab_link *link, void *bytes, size_t count) {
    unsigned char *to = (unsigned char *)bytes;
    if (link->queued > 0 && camlab_flush(link)) return -1;
    while (count > 0) {
        if (link->next == link->received) {
            ssize_t got = recv(link->socket, link->in, sizeof link->in, 0);
            if (got == 0 || (got < 0 && errno != EINTR)) return -1;
            link->next = 0;
            link->received = got > 0 ? (size_t)got : 0;
        }
        size_t there = link->received - link->next, part = count < there ? count : there;
        memcpy(to, link->in + link->next, part);
        link->next += part;
        to += part;
        count -= part;
    }
    return 0;
}

/* Connects to the lab that CAMLAB_SOCKET names. A program gives the time of its monotonic clock. */
static inline int camlab_connect(camlab_link *link, int kind, uint64_t nanos) {
    const char *path = getenv("CAMLAB_SOCKET");
    struct sockaddr_un address;
    memset(&address, 0, sizeof address);
    address.sun_family = AF_UNIX;
    link->queued = link->next = link->received = 0;
    link->socket = -1;
    if (!path || strlen(path) >= sizeof address.sun_path) return -1;
    strcpy(address.sun_path, path);
    link->socket = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (link->socket < 0) return -1;
    while (connect(link->socket, (struct sockaddr *)&address, sizeof address)) {
        if (errno != EINTR) return -1;
    }
    return camlab_send(link, CAMLAB_HELLO, 0, CAMLAB_VERSION, 0, 0, (uint64_t)kind, nanos);
}

/* Declares a port, whose pins are PART.PIN names parted by spaces. */
static inline int camlab_open_port(camlab_link *link, int port, const char *pins, camlab_roles *roles) {
    camlab_message reply;
    if (camlab_send_text(link, CAMLAB_PORT, port, 0, 0, pins) || camlab_get(link, &reply, sizeof reply)) return -1;
    return reply.length == sizeof *roles ? camlab_get(link, roles, sizeof *roles) : -1;
}

#endif
