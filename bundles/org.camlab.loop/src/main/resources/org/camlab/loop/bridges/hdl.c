/* What every HDL simulator's models share: it sends their edges to the lab, and works out their outputs. */
#include "hdl.h"

#include "camlab.h"

#define MOST_MODELS 16
#define MOST_RHYTHM_PINS 4
#define NEVER INT64_MAX

/* A chip answers on its bus this long after the edge that asks. */
#define ANSWER_PICOS 10000

typedef struct {
    int64_t picos;
    uint64_t mask, high, known;
} change;

/* The edges of one period of the pixel clock, counted from its rise. */
typedef struct {
    int64_t length, edges, offset[2 * MOST_RHYTHM_PINS];
} period;

typedef struct {
    camlab_roles roles;
    uint64_t high, known;         /* the inputs */
    uint64_t out_high, out_known; /* the outputs */
    int listening;
    int64_t ask_picos;

    /* Changes of the outputs that are still to come, in order of time. */
    change *queue;
    size_t first, count, room;

    /* The codes for the coming rises of the clock, each with the one for the fall that follows. */
    int32_t codes[CAMLAB_MOST_PAYLOAD / sizeof(int32_t)];
    size_t next_code, code_count, steady;
    int64_t delay_picos, rise_picos;
    int code_due, clocked;
    int32_t fall_code;
    period now, last;
} model;

static camlab_link lab;
static model *models[MOST_MODELS];
static int model_count, connected;
static int64_t horizon_picos = 1, latest_picos;

static void need(int failed) {
    if (failed) {
        /* camlab has told the user why it has gone. */
        connected = 0;
        fflush(NULL);
        _exit(2);
    }
}

static void *enough(void *memory) {
    if (!memory) fputs("camlab: the simulator is out of memory\n", stderr);
    need(!memory);
    return memory;
}

static void end_at_exit(void) { camlab_end(latest_picos); }

static void push(model *m, int64_t picos, uint64_t mask, uint64_t high, uint64_t known) {
    if (m->first > 0 && m->first >= m->count - m->first) {
        memmove(m->queue, m->queue + m->first, (m->count - m->first) * sizeof(change));
        m->count -= m->first;
        m->first = 0;
    }
    if (m->count == m->room) {
        m->room = m->room ? 2 * m->room : 64;
        m->queue = (change *)enough(realloc(m->queue, m->room * sizeof(change)));
    }
    change next = {picos, mask, high, known};
    m->queue[m->count++] = next;
}

static void push_code(model *m, int64_t edge_picos, int32_t code) {
    uint64_t data = m->roles.data, high = (uint64_t)code << __builtin_ctzll(data);
    push(m, edge_picos + m->delay_picos, data, code < 0 ? data : high, code < 0 ? 0 : data);
}

/* The clock's last rise lies in the past, so everything that changed with it has been sent. */
static void take_code(model *m, int port) {
    if (m->next_code >= m->code_count) {
        camlab_message reply;
        need(camlab_send(&lab, CAMLAB_CODES, port, 0, 0, m->rise_picos, 0, 0) || camlab_get(&lab, &reply, sizeof reply));
        need(reply.length > sizeof m->codes || camlab_get(&lab, m->codes, reply.length));
        m->next_code = 0;
        m->code_count = reply.length / (2 * sizeof(int32_t));
        m->steady = reply.code;
        m->delay_picos = reply.picos;
    }
    m->code_due = 0;
    if (m->next_code < m->code_count) {
        const int32_t *pair = m->codes + 2 * m->next_code++;
        push_code(m, m->rise_picos, pair[0]);
        m->fall_code = pair[1];
        m->clocked = pair[1] != pair[0];
    }
}

static int alike(const period *a, const period *b) {
    int64_t tolerance = a->length / 64;
    int same = a->edges == b->edges && llabs(a->length - b->length) <= tolerance;
    for (int i = 0; same && i < 2 * MOST_RHYTHM_PINS; i++) same = llabs(a->offset[i] - b->offset[i]) <= tolerance;
    return same;
}

/* Follows the clock and the sampling pulses. When they lose their rhythm, only the codes already converted still hold. */
static void follow_rhythm(model *m, int64_t picos, uint64_t changed) {
    if (changed & m->roles.clock & m->high & m->known) {
        m->now.length = picos - m->rise_picos;
        if (!alike(&m->now, &m->last) && m->code_count > m->next_code + m->steady) m->code_count = m->next_code + m->steady;
        m->last = m->now;
        memset(&m->now, 0, sizeof m->now);
        m->rise_picos = picos;
        m->code_due = 1;
    } else if ((changed & m->roles.clock) && m->clocked) {
        push_code(m, picos, m->fall_code);
    }
    int index = 0;
    for (uint64_t pins = m->roles.rhythm; pins && index < MOST_RHYTHM_PINS; pins &= pins - 1, index++) {
        uint64_t pin = pins & (0 - pins);
        if (changed & pin) {
            m->now.offset[2 * index + ((m->high & pin) != 0)] = picos - m->rise_picos;
            m->now.edges++;
        }
    }
}

static void drive(model *m, int port, int64_t picos, uint64_t high, uint64_t known) {
    uint64_t changed = (high ^ m->high) | (known ^ m->known);
    m->high = high;
    m->known = known;
    need(camlab_send(&lab, CAMLAB_DRIVE, port, 0, 0, picos, high, known));
    if (changed & ~m->roles.rhythm) {
        for (int i = 0; i < model_count; i++) models[i]->code_count = 0;
    }
    if ((changed & m->roles.rhythm) && m->roles.data) follow_rhythm(m, picos, changed);
    if ((changed & m->roles.asks) && !(changed & m->roles.asks & m->roles.pulled & high) && m->ask_picos == NEVER) {
        m->ask_picos = picos + ANSWER_PICOS;
    }
}

static void ask(model *m, int port, int64_t picos) {
    camlab_message reply;
    need(camlab_send(&lab, CAMLAB_ASK, port, 0, 0, picos, 0, 0) || camlab_get(&lab, &reply, sizeof reply));
    m->out_high = (m->out_high & ~m->roles.answers) | (reply.high & m->roles.answers);
    m->out_known = (m->out_known & ~m->roles.answers) | (reply.known & m->roles.answers);
    m->ask_picos = NEVER;
}

static void synchronise(int64_t picos) {
    camlab_message reply;
    need(camlab_send(&lab, CAMLAB_SYNC, 0, 0, 0, picos, 0, 0));
    for (need(camlab_get(&lab, &reply, sizeof reply)); reply.type == CAMLAB_LEVELS; need(camlab_get(&lab, &reply, sizeof reply))) {
        need(reply.port >= model_count);
        model *m = models[reply.port];
        push(m, reply.picos, m->roles.outputs, reply.high, reply.known);
    }
    horizon_picos = reply.picos;
}

int camlab_model(const char *pins, int listening) {
    if (!connected) {
        if (camlab_connect(&lab, CAMLAB_SIMULATOR, 0)) {
            fputs("camlab: the models find no lab; start the simulation with: camlab attach -- COMMAND\n", stderr);
            need(1);
        }
        connected = 1;
        atexit(end_at_exit);
    }
    if (model_count == MOST_MODELS) fputs("camlab: the design has more than 16 models\n", stderr);
    need(model_count == MOST_MODELS);
    model *m = (model *)enough(calloc(1, sizeof(model)));
    need(camlab_open_port(&lab, model_count, pins, &m->roles));
    m->high = m->out_high = ~(uint64_t)0;
    m->ask_picos = NEVER;
    m->listening = listening && m->roles.outputs;
    if (m->listening) need(camlab_send(&lab, CAMLAB_LISTEN, model_count, 0, 0, 0, m->roles.outputs, 0));
    models[model_count] = m;
    return model_count++;
}

int64_t camlab_step(int port, int64_t picos, uint64_t high, uint64_t known, uint64_t *out_high, uint64_t *out_known) {
    model *m = models[port];
    latest_picos = picos;
    for (int i = 0; i < model_count; i++) {
        if (models[i]->code_due && picos > models[i]->rise_picos) take_code(models[i], i);
    }
    high |= m->roles.outputs;
    known &= ~m->roles.outputs;
    if (high != m->high || known != m->known) drive(m, port, picos, high, known);
    if (picos >= m->ask_picos) ask(m, port, picos);
    if (m->listening && picos >= horizon_picos) synchronise(picos);
    for (; m->first < m->count && m->queue[m->first].picos <= picos; m->first++) {
        const change *due = m->queue + m->first;
        m->out_high = (m->out_high & ~due->mask) | (due->high & due->mask);
        m->out_known = (m->out_known & ~due->mask) | (due->known & due->mask);
    }
    *out_high = m->out_high;
    *out_known = m->out_known;

    int64_t wake = m->ask_picos, code_picos = m->rise_picos + (m->delay_picos > 0 ? m->delay_picos : 1);
    if (m->first < m->count && m->queue[m->first].picos < wake) wake = m->queue[m->first].picos;
    if (m->listening && horizon_picos < wake) wake = horizon_picos;
    if (m->code_due && code_picos < wake) wake = code_picos;
    return wake == NEVER ? -1 : wake;
}

void camlab_end(int64_t picos) {
    if (connected) {
        connected = 0;
        if (!camlab_send(&lab, CAMLAB_END, 0, 0, 0, picos, 0, 0)) camlab_flush(&lab);
    }
}
