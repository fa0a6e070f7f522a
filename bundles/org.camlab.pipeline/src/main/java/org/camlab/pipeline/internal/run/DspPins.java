package org.camlab.pipeline.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.camlab.board.api.ChipEdges;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.DspSocket;
import org.camlab.pipeline.internal.board.PartFailure;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.board.Seat;

/** Brings a driver's edges and bytes to the DSP and its memory, which share one I2C bus. */
final class DspPins implements ChipEdges.Inputs {
    private static final int RELEASED = 0xFF;

    private final Connection connection;
    private final Position position;
    private final Optional<HeldPins> pins;
    private final Optional<HeldPins> memoryPins;

    private Optional<DspSocket> socket = Optional.empty();
    private Optional<ChipEdges> edges = Optional.empty();
    private Optional<I2cDevice> bus = Optional.empty();

    /** The DSP's registers before the transfer that is under way. */
    private Optional<RegisterFile> before = Optional.empty();

    DspPins(Connection connection, Assembly parts) {
        this.connection = connection;
        position = connection.board().position();
        pins = seat(parts, DspModel.class).map(seat -> HeldPins.of(connection, parts, seat));
        memoryPins = seat(parts, MemoryModel.class).map(seat -> HeldPins.of(connection, parts, seat));
        parts().forEach(part -> part.answerWith(() -> edges.flatMap(ChipEdges::busAnswer)));
    }

    List<HeldPins> parts() {
        return Stream.concat(pins.stream(), memoryPins.stream()).toList();
    }

    /** Follows swaps, the pins that are held, and registers that others have written. */
    void follow(Assembly parts) {
        if (!parts.dsp().equals(socket)) {
            socket = parts.dsp();
            before = Optional.empty();
            bus = socket.map(
                    mounted -> mounted.bus().forDriver(connection.driver().recorded()));
            edges = socket.flatMap(mounted -> pins.filter(own ->
                            own.description().name().equals(mounted.model().name()))
                    .map(own -> new ChipEdges(connection.setup(own, mounted.chip()), this)));
            pins.ifPresent(HeldPins::forget);
        }
        memoryPins
                .filter(memory -> memory.held() != 0)
                .ifPresent(memory -> pins.orElseThrow().share(onDsp(memory, memory.held())));
        edges.ifPresent(judge -> {
            socket.orElseThrow().hold(pins.orElseThrow().held(), true);
            judge.hold(
                    pins.orElseThrow().held(),
                    seat(parts, DspModel.class).orElseThrow().pins());
            judge.registersChanged();
        });
    }

    void apply(long picos) {
        if (memoryPins.isPresent() && memoryPins.get().changed()) {
            HeldPins memory = memoryPins.get();
            memory.apply(
                    (at, high, known) -> pins.orElseThrow()
                            .set(onDsp(memory, memory.held()), onDsp(memory, high), onDsp(memory, known)),
                    picos);
        }
        if (edges.isPresent() && pins.orElseThrow().changed()) {
            pins.get().apply(this::levels, picos);
        }
    }

    List<Finding> drain(long picos) {
        return edges.map(judge -> judge.drain(picos)).orElse(List.of());
    }

    void release(long picos, boolean ended) {
        edges.ifPresent(
                judge -> judge.release(picos, ended).forEach(connection.board().journal()::add));
        noteWritten();
        edges.ifPresent(judge -> socket.orElseThrow().hold(pins.orElseThrow().held(), false));
    }

    @Override
    public void pin(Pin pin, boolean high, long picos) {
        DspSocket mounted = socket.orElseThrow();
        reach(picos);
        RegisterFile registers = mounted.chip().registers().copy();
        PartFailure.run(mounted.model(), () -> mounted.pin(pin, high, picos));
        mounted.noteWritten(registers);
        connection.board().assembly().followDsp();
    }

    @Override
    public void word(SerialWord word, long endPicos) {
        tryWord(word);
    }

    @Override
    public SerialWord tryWord(SerialWord word) {
        throw new InputException("the DSP " + pins.orElseThrow().description().name()
                + " has a 3-wire port, which the board has no bus for");
    }

    @Override
    public I2cDevice i2c() {
        return devices(0);
    }

    /** The devices on the bus, for a master whose time 0 lies here. */
    I2cDevice devices(long originPicos) {
        return new I2cDevice() {
            @Override
            public boolean start(long picos, int address, boolean read) {
                noteWritten();
                before = socket.map(mounted -> mounted.chip().registers().copy());
                return ask(false, device -> device.start(picos + originPicos, address, read));
            }

            @Override
            public boolean write(long picos, int value) {
                reach(picos + originPicos);
                return ask(false, device -> device.write(picos + originPicos, value));
            }

            @Override
            public int read(long picos) {
                return ask(RELEASED, device -> device.read(picos + originPicos));
            }

            @Override
            public void stop(long picos) {
                ask(true, device -> {
                    device.stop(picos + originPicos);
                    return true;
                });
                noteWritten();
            }
        };
    }

    private <T> T ask(T absent, Function<I2cDevice, T> question) {
        return bus.isEmpty()
                ? absent
                : PartFailure.guard(socket.orElseThrow().model(), () -> question.apply(bus.get()));
    }

    private void noteWritten() {
        if (before.isPresent() && socket.orElseThrow().noteWritten(before.get())) {
            connection.board().wired().ifPresent(Assembly::followDsp);
            edges.ifPresent(ChipEdges::registersChanged);
        }
        before = Optional.empty();
    }

    private void levels(long picos, long high, long known) {
        edges.orElseThrow().levels(picos, high, known);
        if (!connection.board().journal().watchers().isEmpty()) {
            HeldPins own = pins.orElseThrow();
            // The line is low while a chip pulls it, whatever the driver does.
            long pulled = own.description().port().orElse(null) instanceof Port.I2c port
                            && edges.get().busAnswer().isPresent()
                    ? own.wires().mask(port.dataPin())
                    : 0;
            socket.orElseThrow()
                    .level()
                    .at(picos)
                    .ifPresent(shown -> shown.outside(picos, high & ~pulled, known, false));
        }
    }

    private void reach(long picos) {
        connection.beginFieldBefore(picos);
        socket.ifPresent(mounted -> position.reachDsp(mounted, picos));
    }

    /** The memory's two bus pins, as bits of the DSP's wires. */
    private long onDsp(HeldPins memory, long bits) {
        HeldPins own = pins.orElseThrow();
        if (memory.description().port().orElse(null) instanceof Port.I2c from
                && own.description().port().orElse(null) instanceof Port.I2c to) {
            return ((bits & memory.wires().mask(from.clockPin())) != 0
                            ? own.wires().mask(to.clockPin())
                            : 0)
                    | ((bits & memory.wires().mask(from.dataPin())) != 0
                            ? own.wires().mask(to.dataPin())
                            : 0);
        }
        return 0;
    }

    private static Optional<Seat> seat(Assembly parts, Class<? extends ChipModel> kind) {
        return parts.seats().stream()
                .filter(seat -> kind.isInstance(seat.model()))
                .findFirst();
    }
}
