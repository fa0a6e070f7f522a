/* The nets between the microcontroller's port pins and the lab's pins. */
#include <avr_ioport.h>
#include <sim_io.h>

#include "avr.h"

#define PORTS 12
#define MOST_WIRES 128

typedef struct {
    avr_ioport_t *io;
    override taken[8];
    /* simavr's own handlers, which still do their work. */
    avr_io_write_t write_port, write_ddr, write_pin;
    avr_io_read_t read_pin;
} port;

typedef struct {
    pin_name pin;
    uint64_t net;
} joint;

static avr_t *core;
static port ports[PORTS];
static joint joints[MOST_WIRES];
static int joint_count;
static camlab_roles roles;

/* What the microcontroller, the lab and a chip that answers each put on the nets. */
static uint64_t own_high = ~(uint64_t)0, own_known, lab_high, lab_known, answer_high, answer_known;

/* A chip is asked for its answer only when somebody looks at the pin. */
static int answer_stale;

static port *port_of(char name) { return name >= 'A' && name < 'A' + PORTS && ports[name - 'A'].io ? ports + (name - 'A') : NULL; }

static int is_output(pin_name pin) { return core->data[port_of(pin.port)->io->r_ddr] >> pin.bit & 1; }

static override driven(pin_name pin) {
    const port *p = port_of(pin.port);
    override taken = p->taken[pin.bit];
    if (taken == LOW || taken == HIGH || taken == RELEASED) return taken;
    if (!is_output(pin)) return RELEASED;
    return taken == WHILE_OUTPUT_HIGH || (taken == BY_PORT && core->data[p->io->r_port] >> pin.bit & 1) ? HIGH : LOW;
}

/* A chip's answer outweighs the microcontroller, as it does through the usual series resistor. */
static void show_inputs(void) {
    uint64_t known = answer_known | own_known | lab_known | roles.pulled;
    uint64_t high = (answer_known & answer_high) | (~answer_known & own_known & own_high)
                    | (~answer_known & ~own_known & (roles.pulled | (lab_known & lab_high)));
    for (const joint *j = joints; j < joints + joint_count; j++) {
        avr_ioport_t *io = port_of(j->pin.port)->io;
        uint8_t bit = (uint8_t)(1 << j->pin.bit);
        int level = known & j->net ? (high & j->net) != 0 : (core->data[io->r_port] & bit) != 0;
        /* Without this, the pin's own pull-up would undo the level at the next write to its port. */
        io->external.pull_mask |= bit;
        io->external.pull_value = level ? io->external.pull_value | bit : io->external.pull_value & ~bit;
        if (!is_output(j->pin)) avr_raise_irq(io->io.irq + j->pin.bit, (uint32_t)level);
    }
}

static void update(avr_cycle_count_t cycle) {
    uint64_t low = 0, high = 0;
    for (const joint *j = joints; j < joints + joint_count; j++) {
        override level = driven(j->pin);
        low |= level == LOW ? j->net : 0;
        high |= level == HIGH ? j->net : 0;
    }
    uint64_t changed = (~low ^ own_high) | ((low | high) ^ own_known);
    own_high = ~low;
    own_known = low | high;
    if (changed) need(camlab_send(&lab, CAMLAB_DRIVE, 0, 0, 0, picos_at(cycle), own_high, own_known));
    answer_stale |= (changed & roles.asks) != 0;
    show_inputs();
}

static void ask(char name, avr_cycle_count_t cycle) {
    camlab_message reply;
    for (const joint *j = joints; answer_stale && j < joints + joint_count; j++) {
        if (j->pin.port == name && (j->net & roles.answers)) {
            need(camlab_send(&lab, CAMLAB_ASK, 0, 0, 0, picos_at(cycle), 0, 0) || camlab_get(&lab, &reply, sizeof reply));
            answer_high = reply.high;
            answer_known = reply.known;
            answer_stale = 0;
            show_inputs();
        }
    }
}

static void written(avr_t *avr, avr_io_addr_t address, uint8_t value, void *io) {
    const port *p = port_of(((avr_ioport_t *)io)->name);
    (address == p->io->r_port ? p->write_port : address == p->io->r_ddr ? p->write_ddr : p->write_pin)(avr, address, value, io);
    update(avr->cycle);
}

static uint8_t looked_at(avr_t *avr, avr_io_addr_t address, void *io) {
    char name = ((avr_ioport_t *)io)->name;
    ask(name, avr->cycle);
    return port_of(name)->read_pin(avr, address, io);
}

static avr_io_write_t wrap(avr_t *avr, avr_io_addr_t address) {
    avr_io_write_t own = avr->io[AVR_DATA_TO_IO(address)].w.c;
    replace_write(avr, address, written);
    return own;
}

int wire(avr_t *avr, pin_name pin, int net) {
    for (avr_io_t *io = find_io(avr, "port", NULL); io && !port_of(pin.port); io = find_io(avr, "port", io)) {
        avr_ioport_t *found = (avr_ioport_t *)io;
        if (found->name == pin.port && pin.port >= 'A' && pin.port < 'A' + PORTS) {
            ports[pin.port - 'A'] = (port){found, {BY_PORT}, wrap(avr, found->r_port), wrap(avr, found->r_ddr),
                                           wrap(avr, found->r_pin), avr->io[AVR_DATA_TO_IO(found->r_pin)].r.c};
            avr->io[AVR_DATA_TO_IO(found->r_pin)].r.c = looked_at;
        }
    }
    if (!port_of(pin.port) || pin.bit > 7 || joint_count == MOST_WIRES) return -1;
    joints[joint_count++] = (joint){pin, (uint64_t)1 << net};
    return 0;
}

void start_nets(avr_t *avr, const camlab_roles *given) {
    core = avr;
    roles = *given;
    show_inputs();
}

void lab_levels(uint64_t high, uint64_t known) {
    lab_high = high;
    lab_known = known;
    show_inputs();
}

void set_pin(pin_name pin, override level, avr_cycle_count_t cycle) {
    if (port_of(pin.port) && port_of(pin.port)->taken[pin.bit] != level) {
        port_of(pin.port)->taken[pin.bit] = level;
        update(cycle);
    }
}

int read_pin(pin_name pin, avr_cycle_count_t cycle) {
    const port *p = port_of(pin.port);
    ask(pin.port, cycle);
    /* A pin that is joined to nothing reads as high. */
    return !p || !(p->io->external.pull_mask >> pin.bit & 1) || p->io->external.pull_value >> pin.bit & 1;
}
