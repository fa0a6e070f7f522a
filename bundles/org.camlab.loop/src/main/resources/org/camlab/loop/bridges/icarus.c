/* The models for Icarus Verilog: $camlab_model(PINS, LISTEN, outputs, input 0, input 1, ...). */
#include <stdlib.h>
#include <vpi_user.h>

#include "hdl.h"

typedef struct {
    int port;
    vpiHandle outputs;
    uint64_t high, known, out_high, out_known;
    int64_t wake_picos;
} instance;

typedef struct {
    instance *owner;
    uint64_t mask;
} input;

/* The models' own precision is 1 ps, and a design's may be finer. */
static int64_t ticks_per_pico = 1;

static int64_t picos_of(const s_vpi_time *time) {
    return (int64_t)((uint64_t)time->high << 32 | time->low) / ticks_per_pico;
}

static int64_t now(void) {
    s_vpi_time time = {.type = vpiSimTime};
    vpi_get_time(NULL, &time);
    return picos_of(&time);
}

static PLI_INT32 woken(p_cb_data data);

static void step(instance *self, int64_t picos) {
    uint64_t high, known;
    int64_t wake = camlab_step(self->port, picos, self->high, self->known, &high, &known);
    if (wake >= 0 && (wake < self->wake_picos || self->wake_picos <= picos)) {
        uint64_t ticks = (uint64_t)((wake - picos) * ticks_per_pico);
        s_vpi_time delay = {.type = vpiSimTime, .high = (PLI_UINT32)(ticks >> 32), .low = (PLI_UINT32)ticks};
        s_cb_data callback = {.reason = cbAfterDelay, .cb_rtn = woken, .time = &delay, .user_data = (PLI_BYTE8 *)self};
        self->wake_picos = wake;
        vpi_register_cb(&callback);
    }
    if (high != self->out_high || known != self->out_known) {
        /* In a vector, 0, 1, z and x are 00, 10, 01 and 11. */
        uint64_t a = ~(high ^ known), b = ~known;
        s_vpi_vecval words[] = {{(PLI_INT32)a, (PLI_INT32)b}, {(PLI_INT32)(a >> 32), (PLI_INT32)(b >> 32)}};
        s_vpi_value value = {.format = vpiVectorVal, .value.vector = words};
        self->out_high = high;
        self->out_known = known;
        vpi_put_value(self->outputs, &value, NULL, vpiNoDelay);
    }
}

static PLI_INT32 woken(p_cb_data data) {
    step((instance *)data->user_data, now());
    return 0;
}

static void take(const input *pin, int level) {
    instance *self = pin->owner;
    self->high = level == vpi1 || level == vpiZ ? self->high | pin->mask : self->high & ~pin->mask;
    self->known = level == vpi1 || level == vpi0 ? self->known | pin->mask : self->known & ~pin->mask;
}

static PLI_INT32 changed(p_cb_data data) {
    const input *pin = (const input *)data->user_data;
    take(pin, data->value->value.scalar);
    step(pin->owner, picos_of(data->time));
    return 0;
}

static PLI_INT32 ended(p_cb_data data) {
    (void)data;
    camlab_end(now());
    return 0;
}

static PLI_INT32 call(PLI_BYTE8 *unused) {
    (void)unused;
    vpiHandle arguments = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, NULL));
    vpiHandle names = vpi_scan(arguments);
    s_vpi_value listen = {.format = vpiIntVal}, pins = {.format = vpiStringVal};
    instance *self = calloc(1, sizeof *self);
    input *inputs = calloc(64, sizeof *inputs);
    if (!self || !inputs) abort();
    ticks_per_pico = 1;
    for (int power = vpi_get(vpiTimePrecision, NULL); power < -12; power++) ticks_per_pico *= 10;
    vpi_get_value(vpi_scan(arguments), &listen);
    vpi_get_value(names, &pins);
    self->port = camlab_model(pins.value.str, listen.value.integer);
    self->outputs = vpi_scan(arguments);
    self->high = self->out_high = ~(uint64_t)0;
    vpiHandle net;
    for (int bit = 0; bit < 64 && (net = vpi_scan(arguments)); bit++) {
        s_vpi_time time = {.type = vpiSimTime};
        s_vpi_value value = {.format = vpiScalarVal};
        s_cb_data callback = {.reason = cbValueChange, .cb_rtn = changed, .obj = net, .time = &time, .value = &value,
                              .user_data = (PLI_BYTE8 *)(inputs + bit)};
        inputs[bit] = (input){self, (uint64_t)1 << bit};
        vpi_get_value(net, &value);
        take(inputs + bit, value.value.scalar);
        vpi_register_cb(&callback);
    }
    step(self, now());
    return 0;
}

static void start(void) {
    s_vpi_systf_data task = {.type = vpiSysTask, .tfname = "$camlab_model", .calltf = call};
    s_cb_data end = {.reason = cbEndOfSimulation, .cb_rtn = ended};
    vpi_register_systf(&task);
    vpi_register_cb(&end);
}

void (*vlog_startup_routines[])(void) = {start, NULL};
