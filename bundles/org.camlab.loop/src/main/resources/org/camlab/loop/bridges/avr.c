/* Runs AVR firmware on simavr, in step with a lab.
 *
 * Arguments: MCU HERTZ FLASH EEPROM SCL SDA SCK MOSI MISO NETS PIN=NET...
 * FLASH and EEPROM are files of plain bytes. The five pins are those of the hardware buses, or "-". NETS names the
 * lab's pins, and each PIN=NET joins a port pin to one of them, counted from 0. */
#include "avr.h"

#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_uart.h>
#include <signal.h>
#include <sim_io.h>

#define FIRST_WIRE 11
#define PICOS_PER_SECOND 1000000000000LL

/* The codes of the protocol's END. */
enum { STOPPED, CRASHED, UNUSABLE };

camlab_link lab;
static uint32_t hertz;

/* What the lab has said that it will do, up to the horizon. */
static camlab_message *coming;
static size_t coming_count, coming_room;

void need(int failed) {
    if (failed) exit(0);
}

int64_t picos_at(avr_cycle_count_t cycle) {
    return (int64_t)(cycle / hertz) * PICOS_PER_SECOND + (int64_t)((double)(cycle % hertz) * PICOS_PER_SECOND / hertz);
}

/* The first cycle that is not before a time. */
static avr_cycle_count_t cycle_at(int64_t picos) {
    avr_cycle_count_t cycle = (avr_cycle_count_t)((double)picos * hertz / PICOS_PER_SECOND);
    while (picos_at(cycle) < picos) cycle++;
    return cycle;
}

avr_io_t *find_io(avr_t *avr, const char *kind, avr_io_t *after) {
    avr_io_t *io = after ? after->next : avr->io_port;
    while (io && strcmp(io->kind, kind)) io = io->next;
    return io;
}

void replace_write(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler) {
    avr->io[AVR_DATA_TO_IO(address)].w.c = handler;
}

static _Noreturn void end(int code, int64_t picos, const char *text) {
    need(camlab_send_text(&lab, CAMLAB_END, 0, code, picos, text) || camlab_flush(&lab));
    exit(0);
}

static pin_name parse_pin(const char *text) {
    return text[0] == 'P' ? (pin_name){text[1], (uint8_t)(text[2] - '0')} : (pin_name){0, 0};
}

static uint32_t load(const char *path, uint8_t *memory, uint32_t room, const char *what, const char *mcu) {
    char text[200];
    FILE *file = fopen(path, "rb");
    if (!file) end(UNUSABLE, 0, "its bytes have gone from the temporary folder; run it again");
    uint32_t count = (uint32_t)fread(memory, 1, room, file);
    snprintf(text, sizeof text, "it does not fit in the %u bytes of the %s's %s; name its microcontroller with --mcu", room, mcu, what);
    if (fgetc(file) != EOF) end(UNUSABLE, 0, text);
    fclose(file);
    return count;
}

static void sent_by_uart(avr_irq_t *irq, uint32_t value, void *avr) {
    (void)irq;
    uint8_t byte = (uint8_t)value;
    need(camlab_send(&lab, CAMLAB_TEXT, 0, 0, 1, picos_at(((avr_t *)avr)->cycle), 0, 0) || camlab_put(&lab, &byte, 1));
}

/* The lab keeps the time, so nothing here may wait for the wall clock. */
static void no_sleep(avr_t *avr, avr_cycle_count_t cycles) { (void)avr, (void)cycles; }

static void no_log(avr_t *avr, const int level, const char *format, va_list values) {
    (void)avr, (void)level, (void)format, (void)values;
}

static avr_cycle_count_t wake(avr_t *avr, avr_cycle_count_t when, void *unused) {
    (void)avr, (void)when, (void)unused;
    return 0;
}

static avr_t *make(char **argv) {
    static uint8_t eeprom[1 << 16];
    char text[200];
    avr_global_logger_set(no_log);
    avr_t *avr = avr_make_mcu_by_name(argv[1]);
    snprintf(text, sizeof text, "simavr has no microcontroller %.40s; give --mcu one such as atmega328p or atmega2560", argv[1]);
    if (!avr || avr_init(avr)) end(UNUSABLE, 0, text);
    avr->frequency = hertz;
    avr->sleep = no_sleep;
    avr->codeend = load(argv[3], avr->flash, avr->flashend + 1, "flash", argv[1]);
    avr_eeprom_desc_t contents = {eeprom, 0, load(argv[4], eeprom, avr->e2end + 1, "EEPROM", argv[1])};
    if (contents.size) avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &contents);
    for (char name = '0'; name <= '3'; name++) {
        uint32_t flags = 0;
        avr_irq_t *output = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ(name), UART_IRQ_OUTPUT);
        if (output) {
            avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS(name), &flags);
            avr_irq_register_notify(output, sent_by_uart, avr);
        }
    }
    /* Otherwise a low INT pin is looked at in every cycle, even while its interrupt is off or waits for an edge. */
    for (uint8_t line = 0; line < EXTINT_COUNT; line++) avr_extint_set_strict_lvl_trig(avr, line, 0);
    return avr;
}

static void run_until(avr_t *avr, avr_cycle_count_t cycle) {
    char text[120];
    while (avr->cycle < cycle) {
        /* A sleeping core skips to its next timer. A reset forgets all timers, and how long the core may run on. */
        avr->run_cycle_limit = 1000;
        if (!avr_cycle_timer_status(avr, wake, NULL)) avr_cycle_timer_register(avr, cycle - avr->cycle, wake, NULL);
        avr_flashaddr_t from = avr->pc;
        int state = avr_run(avr);
        if (state == cpu_Done) end(STOPPED, picos_at(avr->cycle), "");
        if (state == cpu_Crashed || (avr->pc >= avr->codeend && state == cpu_Running)) {
            snprintf(text, sizeof text, "it came to the address 0x%X, soon after 0x%X", (unsigned)avr->pc, (unsigned)from);
            end(CRASHED, picos_at(avr->cycle), text);
        }
    }
}

/* Tells the lab how far the firmware has come, and returns how far it may go. */
static int64_t synchronise(int64_t picos) {
    camlab_message reply;
    need(camlab_send(&lab, CAMLAB_SYNC, 0, 0, 0, picos, 0, 0));
    for (coming_count = 0;; coming[coming_count++] = reply) {
        need(camlab_get(&lab, &reply, sizeof reply));
        if (reply.type != CAMLAB_LEVELS) return reply.picos;
        if (coming_count == coming_room) {
            coming_room = 2 * coming_room + 64;
            need(!(coming = realloc(coming, coming_room * sizeof reply)));
        }
    }
}

int main(int argc, char **argv) {
    camlab_roles roles;
    char text[120];
    /* Ctrl-C is for camlab, which then closes the socket. */
    signal(SIGINT, SIG_IGN);
    if (argc < FIRST_WIRE || camlab_connect(&lab, CAMLAB_SIMULATOR, 0)) {
        fputs("This program is started by camlab, for its option --firmware.\n", stderr);
        return 2;
    }
    hertz = (uint32_t)strtoul(argv[2], NULL, 10);
    avr_t *avr = make(argv);
    for (int i = FIRST_WIRE; i < argc; i++) {
        snprintf(text, sizeof text, "the %.40s has no pin %.3s; give --wire another", argv[1], argv[i]);
        if (wire(avr, parse_pin(argv[i]), atoi(argv[i] + 4))) end(UNUSABLE, 0, text);
    }
    need(camlab_open_port(&lab, 0, argv[10], &roles) || camlab_send(&lab, CAMLAB_LISTEN, 0, 0, 0, 0, ~(uint64_t)0, 0));
    start_nets(avr, &roles);
    start_twi(avr, parse_pin(argv[5]), parse_pin(argv[6]));
    start_spi(avr, parse_pin(argv[7]), parse_pin(argv[8]), parse_pin(argv[9]));
    for (;;) {
        int64_t horizon = synchronise(picos_at(avr->cycle));
        for (size_t i = 0; i < coming_count; i++) {
            run_until(avr, cycle_at(coming[i].picos));
            lab_levels(coming[i].high, coming[i].known);
        }
        run_until(avr, cycle_at(horizon));
    }
}
