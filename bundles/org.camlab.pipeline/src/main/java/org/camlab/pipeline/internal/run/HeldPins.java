package org.camlab.pipeline.internal.run;

import java.util.Optional;
import java.util.function.Supplier;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.FrontEndSocket;
import org.camlab.pipeline.internal.board.Seat;
import org.camlab.pipeline.internal.nets.PinLevel;

/** The pins of one part that a driver holds, with their levels now and as the board last took them. */
final class HeldPins implements PartPins {
    private final Connection connection;
    private final Optional<ChipModel> model;
    private final Description description;
    private final Settings settings;
    private final Wires wires;

    private Supplier<Optional<Boolean>> answer = Optional::empty;

    /** The pins that the driver holds through this part, and those with the ones that it holds through another on their bus. */
    private long own;

    private long held;
    private long high;
    private long known;
    private long takenHigh;
    private long takenKnown;

    HeldPins(Connection connection, Optional<ChipModel> model, Description description, Settings settings) {
        this.connection = connection;
        this.model = model;
        this.description = description;
        this.settings = settings;
        wires = Wires.of(description.pins(), description.timing());
    }

    static HeldPins of(Connection connection, Assembly parts, Seat seat) {
        return new HeldPins(
                connection,
                Optional.of(seat.model()),
                seat.description(),
                parts.config().settings(seat.model().name()));
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Optional<ChipModel> model() {
        return model;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Wires wires() {
        return wires;
    }

    @Override
    public void hold(long mask) {
        own |= mask;
        share(mask);
    }

    @Override
    public void levels(long picos, long newHigh, long newKnown) {
        connection.changing(picos);
        set(own, newHigh, newKnown);
    }

    @Override
    public Optional<Boolean> busAnswer() {
        connection.endMoment();
        return answer.get();
    }

    @Override
    public void schedule(long fromPicos, long toPicos, PinSink sink) {
        long origin = connection.originPicos();
        new Schedule(connection.board(), this)
                .play(
                        fromPicos + origin,
                        toPicos + origin,
                        (picos, levels, given) -> sink.levels(picos - origin, levels, given));
    }

    @Override
    public void watch(long mask, PinSink sink) {
        connection.watch(new OutputWatcher(description.name(), wires, mask, connection.originPicos(), sink));
    }

    @Override
    public int forecast(int[] codes) {
        return connection.forecast(this, codes);
    }

    @Override
    public int dataPins(int code, boolean clockHigh) {
        return code == FLOATING
                ? code
                : connection.board().assembly().frontEnd().chip().dataPins(code, clockHigh);
    }

    @Override
    public int steadyClocks() {
        return Math.max(0, connection.board().assembly().frontEnd().chip().pipelineDelay() - 1);
    }

    @Override
    public long outputDelayPicos() {
        FrontEndSocket socket = connection.board().assembly().frontEnd();
        double periodPicos = socket.clocker().sampling().periodNanos() * Time.NANOSECOND;
        return PinLevel.outputDelayPicos(socket.description(), socket.chip().registers(), periodPicos);
    }

    void answerWith(Supplier<Optional<Boolean>> source) {
        answer = source;
    }

    /** Holds pins whose levels come by {@link #set}. */
    void share(long mask) {
        if ((mask & ~held) != 0) {
            held |= mask;
            connection.held();
        }
    }

    void set(long mask, long newHigh, long newKnown) {
        high = (high & ~mask) | (newHigh & mask);
        known = (known & ~mask) | (newKnown & mask);
    }

    long held() {
        return held;
    }

    boolean holds(long mask) {
        return (held & mask) != 0;
    }

    boolean changed() {
        return high != takenHigh || known != takenKnown;
    }

    /** Whether a pin has come to a level, from the other one or from none. */
    boolean became(long mask, boolean level) {
        return (known & (level ? high : ~high) & ~(takenKnown & (level ? takenHigh : ~takenHigh)) & mask) != 0;
    }

    /** A pin's edge: +1 if it has come to high, -1 if it has come to low, and else 0. */
    int edge(long mask) {
        return became(mask, true) ? 1 : became(mask, false) ? -1 : 0;
    }

    /** Hands over the levels as they are now. */
    void apply(PinSink sink, long picos) {
        takenHigh = high;
        takenKnown = known;
        sink.levels(picos, high, known);
    }

    /** Has the levels handed over again, to a part that has just come. */
    void forget() {
        takenHigh = 0;
        takenKnown = 0;
    }
}
