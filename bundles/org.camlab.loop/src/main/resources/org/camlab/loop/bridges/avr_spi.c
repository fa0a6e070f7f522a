/* The serial peripheral interface as a master, edge by edge. It takes the place of simavr's own, which moves no pins and
 * knows neither rate nor bit order. */
#include <avr_spi.h>

#include "avr.h"

enum { SPR = 0x03, CPHA = 0x04, CPOL = 0x08, MSTR = 0x10, DORD = 0x20, SPE = 0x40 };
enum { SPI2X = 0x01, WCOL = 0x40, SPIF = 0x80 };

static avr_spi_t *spi;
static pin_name sck, mosi, miso;
static uint8_t outgoing, incoming, received;

/* How many of a byte's 16 clock edges are still to come. */
static int edges_left;

static int master(avr_t *avr) { return (avr->data[spi->r_spcr] & (SPE | MSTR)) == (SPE | MSTR); }

/* The interface drives only pins that the firmware has made outputs. */
static void put(pin_name pin, int high, avr_cycle_count_t cycle) { set_pin(pin, high ? WHILE_OUTPUT_HIGH : WHILE_OUTPUT_LOW, cycle); }

static uint8_t bit_of(avr_t *avr, int number) { return (uint8_t)(avr->data[spi->r_spcr] & DORD ? 1 << number : 0x80 >> number); }

static avr_cycle_count_t half_period(avr_t *avr) {
    static const unsigned halves[] = {2, 8, 32, 64};
    return halves[avr->data[spi->r_spcr] & SPR] >> (avr->data[spi->r_spsr] & SPI2X);
}

static avr_cycle_count_t edge(avr_t *avr, avr_cycle_count_t when, void *unused) {
    (void)unused;
    uint8_t mode = avr->data[spi->r_spcr];
    int number = 16 - edges_left--, leading = number % 2 == 0, samples = leading != ((mode & CPHA) != 0);
    if (samples && read_pin(miso, when)) incoming |= bit_of(avr, number / 2);
    put(sck, leading != ((mode & CPOL) != 0), when);
    if (!samples && edges_left > 0) put(mosi, outgoing & bit_of(avr, (number + 1) / 2), when);
    if (edges_left > 0) return when + half_period(avr);
    received = incoming;
    avr_raise_interrupt(avr, &spi->spi);
    avr->data[spi->r_spsr] |= SPIF;
    return 0;
}

static void clear_flags(avr_t *avr) {
    avr_clear_interrupt(avr, &spi->spi);
    avr->data[spi->r_spsr] &= ~(SPIF | WCOL);
}

static void data_written(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)address, (void)unused;
    if (avr_cycle_timer_status(avr, edge, NULL)) {
        avr->data[spi->r_spsr] |= WCOL;
    } else if (master(avr)) {
        clear_flags(avr);
        outgoing = value;
        incoming = 0;
        edges_left = 16;
        if (!(avr->data[spi->r_spcr] & CPHA)) put(mosi, value & bit_of(avr, 0), avr->cycle);
        avr_cycle_timer_register(avr, half_period(avr), edge, NULL);
    }
}

static uint8_t data_read(avr_t *avr, avr_io_addr_t address, void *unused) {
    (void)address, (void)unused;
    clear_flags(avr);
    return received;
}

static void control_written(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    int was_master = master(avr);
    avr->data[address] = value;
    if (!master(avr)) {
        avr_cycle_timer_cancel(avr, edge, NULL);
        set_pin(sck, BY_PORT, avr->cycle);
        set_pin(mosi, BY_PORT, avr->cycle);
        return;
    }
    put(sck, value & CPOL, avr->cycle);
    if (!was_master) put(mosi, 0, avr->cycle);
}

static void status_written(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    avr->data[address] = (avr->data[address] & ~SPI2X) | (value & SPI2X);
}

void start_spi(avr_t *avr, pin_name clock, pin_name out, pin_name in) {
    spi = (avr_spi_t *)find_io(avr, "spi", NULL);
    sck = clock;
    mosi = out;
    miso = in;
    if (spi) {
        replace_write(avr, spi->r_spdr, data_written);
        replace_write(avr, spi->r_spcr, control_written);
        replace_write(avr, spi->r_spsr, status_written);
        avr->io[AVR_DATA_TO_IO(spi->r_spdr)].r.c = data_read;
    }
}
