/* The two-wire interface as a master, edge by edge and at the rate that TWBR and TWPS give. It takes the place of
 * simavr's own, which moves no pins, keeps no time and gives wrong status codes. */
#include <avr_twi.h>

#include "avr.h"

enum { TWIE = 0x01, TWEN = 0x04, TWWC = 0x08, TWSTO = 0x10, TWSTA = 0x20, TWEA = 0x40, TWINT = 0x80 };

/* The status codes of TWSR. That for a missing acknowledge is 8 higher. */
enum { STARTED = 0x08, RESTARTED = 0x10, WRITE_ACKED = 0x18, SENT = 0x28, READ_ACKED = 0x40, RECEIVED = 0x50, NO_STATUS = 0xF8 };

enum { IDLE, START, STOP, BYTE };

static avr_twi_t *twi;
static pin_name scl, sda;
static int action, stage, owned, addressing, reading;

/* The nine bits of a byte, on their way out and in. */
static unsigned outgoing, incoming;

/* Half of the clock's period. The data line changes in the middle of the low half. */
static avr_cycle_count_t half(avr_t *avr) { return 8 + ((unsigned)avr->data[twi->r_twbr] << 2 * (avr->data[twi->r_twsr] & 3)); }

static void set_status(avr_t *avr, uint8_t status) { avr->data[twi->r_twsr] = status | (avr->data[twi->r_twsr] & 3); }

static avr_cycle_count_t done(avr_t *avr, uint8_t status) {
    action = IDLE;
    set_status(avr, status);
    avr_raise_interrupt(avr, &twi->twi);
    avr->data[twi->r_twcr] |= TWINT;
    return 0;
}

static avr_cycle_count_t end_byte(avr_t *avr) {
    int status = addressing ? (outgoing & 2 ? READ_ACKED : WRITE_ACKED) : reading ? RECEIVED : SENT;
    if (reading) avr->data[twi->r_twdr] = (uint8_t)(incoming >> 1);
    reading |= addressing && (outgoing & 2);
    addressing = 0;
    return done(avr, (uint8_t)(status + (incoming & 1 ? 8 : 0)));
}

/* A bit has three stages: data, a rising clock and a falling one. START and STOP have two more for the third. */
static avr_cycle_count_t tick(avr_t *avr, avr_cycle_count_t when, void *unused) {
    (void)unused;
    int bit = 8 - stage / 3, part = action == BYTE ? stage % 3 : stage;
    stage++;
    if (part == 0) {
        set_pin(sda, action == START || (action == BYTE && outgoing >> bit & 1) ? RELEASED : LOW, when);
        return when + (half(avr) + 1) / 2;
    }
    if (part == 1) {
        set_pin(scl, RELEASED, when);
        return when + half(avr);
    }
    if (action == BYTE) {
        /* Only the other side's bits need a look at the line. */
        incoming = incoming << 1 | (unsigned)((bit == 0) != reading ? read_pin(sda, when) : (int)(outgoing >> bit & 1));
        set_pin(scl, LOW, when);
        return bit > 0 ? when + half(avr) / 2 : end_byte(avr);
    }
    if (part == 2) {
        set_pin(sda, action == START ? LOW : RELEASED, when);
        return when + half(avr);
    }
    if (action == START) {
        int status = owned ? RESTARTED : STARTED;
        set_pin(scl, LOW, when);
        owned = addressing = 1;
        reading = 0;
        return done(avr, (uint8_t)status);
    }
    owned = stage = 0;
    avr->data[twi->r_twcr] &= ~TWSTO;
    action = avr->data[twi->r_twcr] & TWSTA ? START : IDLE;
    return action == START ? when + 1 : 0;
}

static void control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    uint8_t before = avr->data[address];
    if (value & TWINT) avr_clear_interrupt(avr, &twi->twi);
    avr->data[address] = (value & ~(TWINT | TWWC)) | (before & TWWC) | (before & ~value & TWINT);
    if ((value ^ before) & TWEN) {
        avr_cycle_timer_cancel(avr, tick, NULL);
        action = owned = 0;
        set_pin(sda, value & TWEN ? RELEASED : BY_PORT, avr->cycle);
        set_pin(scl, value & TWEN ? RELEASED : BY_PORT, avr->cycle);
    }
    if (avr->data[address] & TWINT) {
        if (value & ~before & TWIE) avr_raise_interrupt(avr, &twi->twi);
        return;
    }
    if (!(value & TWEN) || action != IDLE) return;
    if (!owned) avr->data[address] &= ~TWSTO;
    action = owned && value & TWSTO ? STOP : value & TWSTA ? START : owned && value & TWINT ? BYTE : IDLE;
    if (action != IDLE) {
        outgoing = reading ? 0x1FEu | !(value & TWEA) : (unsigned)avr->data[twi->r_twdr] << 1 | 1;
        stage = 0;
        set_status(avr, NO_STATUS);
        avr_cycle_timer_register(avr, half(avr) / 2, tick, NULL);
    }
}

static void data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    uint8_t *flags = avr->data + twi->r_twcr;
    if (*flags & TWINT) avr->data[address] = value;
    *flags = *flags & TWINT ? *flags & ~TWWC : *flags | TWWC;
}

void start_twi(avr_t *avr, pin_name clock, pin_name line) {
    twi = (avr_twi_t *)find_io(avr, "twi", NULL);
    scl = clock;
    sda = line;
    if (twi) {
        replace_write(avr, twi->r_twcr, control);
        replace_write(avr, twi->r_twdr, data);
        avr->io[AVR_DATA_TO_IO(twi->r_twdr)].r.c = NULL;
    }
}
