/* The functions on which a simulator's models stand. Bit n of a mask is pin n. A pin that is not known floats if its
 * bit of "high" is set, and is x otherwise. */
#ifndef CAMLAB_HDL_H
#define CAMLAB_HDL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Makes a model for some pins, and returns its number. With "listening", it has outputs under the lab's clocks too. */
int camlab_model(const char *pins, int listening);

/* Gives a model its inputs at a time, and takes its outputs. Returns the time at which it must be called again even if
 * no input changes, or -1. */
int64_t camlab_step(int port, int64_t picos, uint64_t high, uint64_t known, uint64_t *out_high, uint64_t *out_known);

/* The simulation has ended. */
void camlab_end(int64_t picos);

#ifdef __cplusplus
}
#endif

#endif
