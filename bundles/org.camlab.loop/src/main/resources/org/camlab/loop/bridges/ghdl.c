/* The models for GHDL, through VHPIDIRECT. Arrays come by reference, and times in femtoseconds. */
#include <string.h>

#include "hdl.h"

#define NAMES_LENGTH 2048
#define FEMTOS_PER_PICO 1000

/* The values of std_ulogic, in their order. */
enum { LOGIC_U, LOGIC_X, LOGIC_0, LOGIC_1, LOGIC_Z, LOGIC_W, LOGIC_L, LOGIC_H };

int32_t camlab_vhdl_model(const char *padded, int32_t listening) {
    char pins[NAMES_LENGTH + 1] = {0};
    memcpy(pins, padded, NAMES_LENGTH);
    return camlab_model(pins, listening);
}

/* times[0] takes how long to wait for an input to change, or -1 fs; times[1] takes 1 fs if an output has changed. */
void camlab_vhdl_step(int32_t port, int64_t femtos, int32_t count, const uint8_t *inputs, uint8_t *outputs, int64_t *times) {
    uint64_t high = ~(uint64_t)0, known = 0;
    for (int i = 0; i < count; i++) {
        int one = inputs[i] == LOGIC_1 || inputs[i] == LOGIC_H, zero = inputs[i] == LOGIC_0 || inputs[i] == LOGIC_L;
        high &= ~((uint64_t)(!one && inputs[i] != LOGIC_Z) << i);
        known |= (uint64_t)(one || zero) << i;
    }
    int64_t wake = camlab_step(port, femtos / FEMTOS_PER_PICO, high, known, &high, &known);
    times[0] = wake < 0 ? -1 : wake * FEMTOS_PER_PICO - femtos;
    times[1] = 0;
    for (int i = 0; i < count; i++) {
        uint8_t level = known >> i & 1 ? (high >> i & 1 ? LOGIC_1 : LOGIC_0) : (high >> i & 1 ? LOGIC_Z : LOGIC_X);
        times[1] |= level != outputs[i];
        outputs[i] = level;
    }
}
