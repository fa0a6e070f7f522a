package org.camlab.loop.internal.pins;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camlab.board.api.PartPins;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.io.InputException;
import org.camlab.loop.internal.wire.Channel;

/** Up to 64 pins that a simulator has named, each of which leads to a pin of a part on the board. */
public final class SimulatorPort {
    /** The name under which HD and VD can be listened to, and never driven. */
    public static final String GENERATOR = "timing";

    /** What follows a pin that the board may lack, such as one of a DSP's own front end while another is in use. */
    public static final String OPTIONAL = "?";

    private static final int ROLES = 7;

    private final int number;
    private final List<Strand> strands = new ArrayList<>();
    private final Strand.Levels levels = new Strand.Levels();
    private final int[] codes = new int[Channel.MOST_PAYLOAD / (2 * Integer.BYTES)];
    private Optional<Strand> frontEnd = Optional.empty();
    private long outputs;
    private long pulled;
    private long listened;

    /** Joins PART.PIN names, which spaces part, to a board. */
    SimulatorPort(int number, String names, List<PartPins> board) {
        this.number = number;
        String[] pins = names.isBlank() ? new String[0] : names.strip().split(" +", -1);
        if (pins.length > Long.SIZE) {
            throw Channel.fault("a port of " + pins.length + " pins, where the limit is " + Long.SIZE);
        }
        board.forEach(part -> strands.add(new Strand(part)));
        for (int bit = 0; bit < pins.length; bit++) {
            join(bit, pins[bit]);
        }
        for (Strand strand : strands) {
            outputs |= strand.bits(Pin.Role.DATA, Pin.Role.DATA_CLOCK);
            pulled |= strand.part().description().port().orElse(null) instanceof Port.I2c
                    ? strand.bits(Pin.Role.SERIAL)
                    : 0;
            frontEnd = strand.part().model().orElse(null) instanceof FrontEndModel ? Optional.of(strand) : frontEnd;
        }
        strands.removeIf(strand -> strand.bits(Pin.Role.values()) == 0);
    }

    /** Tells the simulator which pin does what. */
    void describe(Channel channel) {
        long asks = 0;
        long answers = 0;
        for (Strand strand : strands) {
            Port port = strand.part().description().port().orElse(null);
            if (port instanceof Port.I2c bus) {
                asks |= strand.bits(bus.clockPin());
            } else if (port instanceof Port.ThreeWire bus
                    && answers(strand.part().description())) {
                asks |= strand.bits(bus.clockPin()) | strand.bits(bus.selectPin());
            }
            answers |= answerBit(strand);
        }
        channel.send(Channel.Type.PORT, number, 0, ROLES * Long.BYTES, 0, 0, 0)
                .putLong(ofFrontEnd(Pin.Role.PIXEL_CLOCK))
                .putLong(ofFrontEnd(Pin.Role.PIXEL_CLOCK, Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE))
                .putLong(ofFrontEnd(Pin.Role.DATA))
                .putLong(outputs)
                .putLong(asks)
                .putLong(answers)
                .putLong(pulled);
    }

    /** Whether a chip ever drives its serial data pin. */
    public static boolean answers(Description chip) {
        return chip.port().orElse(null) instanceof Port.I2c
                || chip.registers().registers().stream().anyMatch(Register::readable);
    }

    void drive(long picos, long high, long known) {
        for (int i = 0; i < strands.size(); i++) {
            strands.get(i).drive(picos, high, known, ~outputs, pulled);
        }
    }

    /** Whether the simulator makes a clock, a sampling pulse or the sensor's sync. */
    boolean paces() {
        return strands.stream()
                .anyMatch(strand -> (strand.held()
                                & (strand.part().model().isEmpty()
                                        ? -1
                                        : ofFrontEnd(
                                                Pin.Role.PIXEL_CLOCK, Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE)))
                        != 0);
    }

    void wants(long bits) {
        listened = bits;
    }

    /**
     * Begins to gather what the simulator listens to.
     *
     * @param paced whether the simulator paces the sensor, so that the lab cannot simulate a field beforehand
     */
    void listen(boolean paced) {
        boolean ownClock = frontEnd.filter(strand -> (strand.held() & ofFrontEnd(Pin.Role.PIXEL_CLOCK)) != 0)
                .isPresent();
        long bits = listened & ~(ownClock ? ofFrontEnd(Pin.Role.DATA) : 0);
        for (Strand strand : strands) {
            String name = strand.part().description().name();
            if (paced && (bits & strand.bits(Pin.Role.DATA, Pin.Role.DATA_CLOCK)) != 0) {
                throw new InputException(
                        "the design paces the sensor, and so cannot read the outputs of the " + name + "; "
                                + (frontEnd.equals(Optional.of(strand))
                                        ? "make its pixel clock too"
                                        : "leave them open, or leave the clocks, HD and VD to the lab"));
            }
            strand.listen(bits);
        }
    }

    /** Sends the lab's levels between two times. */
    void tell(Channel channel, long fromPicos, long toPicos) {
        strands.forEach(strand -> strand.schedule(fromPicos, toPicos));
        for (long picos = nextPicos(); picos < toPicos; picos = nextPicos()) {
            for (Strand strand : strands) {
                while (strand.nextPicos() == picos) {
                    strand.take(levels);
                }
            }
            channel.send(Channel.Type.LEVELS, number, 0, 0, picos, levels.high, levels.known);
        }
    }

    /** Sends what the chips put on their serial data pins now. */
    void answer(Channel channel, long picos) {
        Strand.Levels answer = new Strand.Levels();
        for (Strand strand : strands) {
            strand.part().busAnswer().ifPresent(high -> answer.set(answerBit(strand), high ? -1 : 0, -1));
        }
        channel.send(Channel.Type.LEVELS, number, 0, 0, picos, answer.high, answer.known);
    }

    /** Sends what the front end's data pins will carry after each coming rise of its clock, and after the fall that follows. */
    void forecast(Channel channel) {
        PartPins part = frontEnd.orElseThrow(() -> Channel.fault("CODES for a port with no front end"))
                .part();
        int count = part.forecast(codes);
        ByteBuffer payload = channel.send(
                Channel.Type.CODES,
                number,
                part.steadyClocks(),
                count * 2 * Integer.BYTES,
                part.outputDelayPicos(),
                0,
                0);
        for (int i = 0; i < count; i++) {
            payload.putInt(part.dataPins(codes[i], true)).putInt(part.dataPins(codes[i], false));
        }
    }

    private long nextPicos() {
        long next = Long.MAX_VALUE;
        for (Strand strand : strands) {
            next = Math.min(next, strand.nextPicos());
        }
        return next;
    }

    private void join(int bit, String name) {
        int dot = name.indexOf('.');
        String given = name.substring(0, Math.max(0, dot));
        String part = given.equals(GENERATOR) ? SyncPins.DESCRIPTION.name() : given;
        String pin = name.substring(dot + 1, name.length() - (name.endsWith(OPTIONAL) ? 1 : 0));
        List<Strand> named = strands.stream()
                .filter(strand -> strand.part().description().name().equals(part))
                .toList();
        if (named.isEmpty()) {
            throw new InputException(
                    "the design has a model of the " + InputException.quote(given) + ", and the lab has "
                            + strands.stream()
                                    .skip(1)
                                    .map(strand -> strand.part().description().name())
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + "; put that part on the board, as with --frontend NAME");
        }
        List<Strand> having = named.stream()
                .filter(strand -> strand.part().wires().mask(pin) != 0)
                .toList();
        if (having.isEmpty() && !name.endsWith(OPTIONAL)) {
            throw Channel.fault("the pin " + InputException.quote(pin) + ", which the " + part + " does not have");
        }
        having.forEach(strand -> strand.add(bit, pin));
        outputs |= given.equals(GENERATOR) ? 1L << bit : 0;
    }

    private long ofFrontEnd(Pin.Role... roles) {
        return frontEnd.map(strand -> strand.bits(roles)).orElse(0L);
    }

    private static long answerBit(Strand strand) {
        Description chip = strand.part().description();
        Port port = answers(chip) ? chip.port().orElse(null) : null;
        return port instanceof Port.I2c bus
                ? strand.bits(bus.dataPin())
                : port instanceof Port.ThreeWire bus ? strand.bits(bus.dataPin()) : 0;
    }
}
