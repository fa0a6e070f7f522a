/* What the parts of the bridge to simavr share. It is a program of its own, since simavr is under the GPL. */
#ifndef CAMLAB_AVR_H
#define CAMLAB_AVR_H

#include <sim_avr.h>

#include "camlab.h"

/* A port pin, such as PB5. Its port is 0 if the microcontroller has no such pin. */
typedef struct {
    char port;
    uint8_t bit;
} pin_name;

/* What a peripheral does with a pin. */
typedef enum { BY_PORT, LOW, HIGH, RELEASED, WHILE_OUTPUT_LOW, WHILE_OUTPUT_HIGH } override;

extern camlab_link lab;

/* Ends the program if the lab has gone. */
void need(int failed);

int64_t picos_at(avr_cycle_count_t cycle);

/* simavr's peripheral of a kind, such as "twi", after another one or, with NULL, the first. */
avr_io_t *find_io(avr_t *avr, const char *kind, avr_io_t *after);

/* Takes the place of simavr's own handler for writes to a register. */
void replace_write(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler);

/* Joins a port pin to pin n of the lab's port. Returns -1 if there is no such port pin. */
int wire(avr_t *avr, pin_name pin, int net);
void start_nets(avr_t *avr, const camlab_roles *roles);

/* The lab's own levels on the nets have changed. */
void lab_levels(uint64_t high, uint64_t known);

/* A peripheral takes a pin over, or gives it back. */
void set_pin(pin_name pin, override level, avr_cycle_count_t cycle);
int read_pin(pin_name pin, avr_cycle_count_t cycle);

void start_twi(avr_t *avr, pin_name scl, pin_name sda);
void start_spi(avr_t *avr, pin_name sck, pin_name mosi, pin_name miso);

#endif
