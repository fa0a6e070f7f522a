package org.camlab.pipeline.internal.run;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.ChipEdges;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.SerialWord;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.FrontEndSocket;
import org.camlab.pipeline.internal.board.PartFailure;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.nets.PixelMeter;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** Brings a driver's edges and words to the front end. */
final class FrontEndPins implements ChipEdges.Inputs {
    private final Connection connection;
    private final Position position;
    private final HeldPins pins;
    private final long clock;
    private final long black;
    private final long signal;
    private final long control;
    private final PinSink sink = this::levels;

    /** The socket, while the part that the driver was connected to is in it. */
    private Optional<FrontEndSocket> socket = Optional.empty();

    private Optional<ChipEdges> edges = Optional.empty();

    FrontEndPins(Connection connection, Assembly parts) {
        this.connection = connection;
        position = connection.board().position();
        pins = HeldPins.of(connection, parts, parts.seats().get(1));
        clock = mask(Pin.Role.PIXEL_CLOCK);
        black = mask(Pin.Role.BLACK_SAMPLE);
        signal = mask(Pin.Role.SIGNAL_SAMPLE);
        control = TimingGenerator.PULSES.stream().mapToLong(this::mask).reduce(0, (a, b) -> a | b);
        pins.answerWith(() -> edges.flatMap(ChipEdges::busAnswer));
    }

    HeldPins pins() {
        return pins;
    }

    /** Follows swaps, the pins that are held, and registers that others have written. */
    void follow(Assembly parts) {
        Optional<FrontEndSocket> now = Optional.of(parts.frontEnd())
                .filter(other -> other.model().name().equals(pins.description().name()));
        if (!now.equals(socket)) {
            socket = now;
            edges = now.map(mounted -> new ChipEdges(connection.setup(pins, mounted.chip()), this));
            pins.forget();
        }
        long held = pins.held() | (parts.timing().present() ? 0 : control);
        socket.ifPresent(mounted -> mounted.hold(held, true, connection.momentPicos()));
        edges.ifPresent(judge -> {
            judge.hold(pins.held(), parts.seats().get(1).pins());
            judge.registersChanged();
        });
    }

    /** Which of the clock and the sampling pulses come from the driver, or with {@code all}, from nobody else. */
    PixelMeter.Driven driven(boolean all) {
        long held = socket.isEmpty() ? 0 : all ? -1 : pins.held();
        return new PixelMeter.Driven((held & clock) != 0, (held & black) != 0, (held & signal) != 0);
    }

    int clockEdge() {
        return socket.isEmpty() ? 0 : pins.edge(clock);
    }

    int blackEdge() {
        return pins.edge(black);
    }

    int signalEdge() {
        return socket.isEmpty() ? 0 : pins.edge(signal);
    }

    void apply(long picos) {
        if (pins.changed()) {
            pins.apply(sink, picos);
        }
    }

    /** A whole word reaches whichever front end is on the board. */
    SerialWord receive(SerialWord word, long endPicos) {
        FrontEndSocket mounted = connection.board().assembly().frontEnd();
        reach(endPicos);
        SerialWord wire = PartFailure.guard(mounted.model(), () -> mounted.receive(word, endPicos));
        edges.ifPresent(ChipEdges::registersChanged);
        return wire;
    }

    List<Finding> drain(long picos) {
        return edges.map(judge -> judge.drain(picos)).orElse(List.of());
    }

    void release(long picos, boolean ended) {
        edges.ifPresent(
                judge -> judge.release(picos, ended).forEach(connection.board().journal()::add));
        socket.ifPresent(mounted -> mounted.hold(pins.held() | control, false, picos));
    }

    @Override
    public void pin(Pin pin, boolean high, long picos) {
        reach(picos);
        socket.ifPresent(mounted -> PartFailure.run(mounted.model(), () -> mounted.pin(pin, high, picos)));
    }

    @Override
    public void word(SerialWord word, long endPicos) {
        receive(word, endPicos);
    }

    @Override
    public SerialWord tryWord(SerialWord word) {
        FrontEndSocket mounted = socket.orElseThrow();
        // A read changes no register, so a chip that cannot be copied is asked itself.
        return PartFailure.guard(
                mounted.model(),
                () -> mounted.understudy()
                        .map(FrontEndSocket.Understudy::chip)
                        .orElse(mounted.chip())
                        .transfer(word));
    }

    @Override
    public I2cDevice i2c() {
        throw new InputException(
                "the front end " + pins.description().name() + " has an I2C port, which the board has no bus for");
    }

    private void levels(long picos, long high, long known) {
        if (edges.isPresent()) {
            edges.get().levels(picos, high, known);
            if (!connection.board().journal().watchers().isEmpty()) {
                socket.orElseThrow()
                        .level()
                        .at(picos)
                        .ifPresent(shown -> shown.outside(picos, high, known, connection.pacing()));
            }
        }
    }

    private void reach(long picos) {
        connection.beginFieldBefore(picos);
        position.reachFrontEnd(picos);
    }

    private long mask(Pin.Role role) {
        return pins.wires().mask(pins.description().pins(role));
    }
}
