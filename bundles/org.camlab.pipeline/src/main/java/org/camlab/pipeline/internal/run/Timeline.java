package org.camlab.pipeline.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.FieldInHand;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.PartFailure;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.config.LabEvent;
import org.camlab.pipeline.internal.time.Agenda;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** Moves a board through time. Fields, the lab's events and what drivers do all happen in the order of their times. */
public final class Timeline implements AutoCloseable {
    /**
     * How far to go: to whichever comes first.
     *
     * @param film whether to stop where a video ends, or the drivers that the run was to end with
     */
    public record Goal(long fields, long untilPicos, boolean film) {}

    private final Mainboard board;
    private final Position position;
    private final Crew crew;
    private final Agenda agenda;
    private final Drivers drivers;

    private Consumer<FieldInHand.Finished> listener = field -> {};
    private boolean endWithDrivers;

    public Timeline(Mainboard board, Crew crew, List<LabEvent> events) {
        this.board = board;
        this.crew = crew;
        position = board.position();
        agenda = new Agenda(events);
        drivers = new Drivers(board, new EdgeReadout.Fields() {
            @Override
            public void finish(FieldInHand field) {
                field.endConversion(board.journal());
                process(field);
            }

            @Override
            public void between() {
                applyEvents();
            }
        });
    }

    public Agenda agenda() {
        return agenda;
    }

    public Drivers drivers() {
        return drivers;
    }

    /** Has a film end with the first whole frame after the last driver has. */
    public void endWithDrivers(boolean on) {
        endWithDrivers = on;
    }

    /** Simulates up to a goal, and returns how many fields have ended on the way. */
    public long run(Goal goal, Consumer<FieldInHand.Finished> newListener) {
        long first = position.clock().field();
        listener = newListener;
        try {
            boolean going = true;
            while (going
                    && position.clock().field() - first < goal.fields()
                    && position.nowPicos() < goal.untilPicos()) {
                try {
                    going = stride(goal, goal.fields() - (position.clock().field() - first));
                } catch (PartFailure failure) {
                    // The field that failed has not been counted, so it is simulated again without the part.
                    board.recover(failure);
                }
            }
        } finally {
            listener = field -> {};
        }
        return position.clock().field() - first;
    }

    /** Applies the events that are due. Those of a field that has not begun wait while the lab settles. */
    public void applyEvents() {
        while (!position.clock().settling()) {
            Optional<LabEvent> event = agenda.due(
                    position.clock(),
                    position.nowPicos(),
                    lines -> lines == 0 ? 0 : board.assembly().timing().picos(lines));
            if (event.isEmpty()) {
                return;
            }
            try {
                board.change(event.get().values());
            } catch (InputException e) {
                throw e.in(event.get().place());
            }
        }
    }

    @Override
    public void close() {
        drivers.close();
    }

    /** Goes as far as nothing needs to be decided, and tells whether the run goes on. */
    private boolean stride(Goal goal, long fieldsLeft) {
        applyEvents();
        boolean settling = position.clock().settling();
        if (position.betweenFields()) {
            board.beforeField();
        }
        drivers.follow(!settling);
        long limit = settling ? goal.untilPicos() : agenda.nextPicos(goal.untilPicos());
        Assembly parts = board.assembly();
        if (drivers.pacing()) {
            drivers.drive(Math.min(limit, position.nowPicos() + parts.timing().picos(1)));
            return true;
        }
        LabClock clock = position.clock();
        if (position.betweenFields()) {
            boolean frameBegins = goal.film() && clock.parity() == 0;
            if (!parts.timing().present() && !settling) {
                if (goal.film() && drivers.everConnected()) {
                    return false;
                }
                throw new InputException(
                        "timing.generator is false, and no driver makes the clocks; set it to true, or play a capture on the timeline");
            }
            if (frameBegins && ((endWithDrivers && drivers.none()) || !parts.sceneLasts(clock))) {
                return false;
            }
            long fitting = (limit - clock.picos())
                    / parts.timing().picos(parts.timing().format().lines(0));
            long whole = Math.min(Math.min(fieldsLeft, fitting), settling ? Long.MAX_VALUE : agenda.fieldsFree(clock));
            if (whole > 0 && drivers.none()) {
                return wholeFields(parts, endWithDrivers && goal.film() ? 1 : whole, goal.film());
            }
        }
        partOfField(parts, limit);
        return true;
    }

    private boolean wholeFields(Assembly parts, long fields, boolean film) {
        // A watcher of the pins hears from one thread. Settling is all loops, and gains nothing from a second.
        boolean alone = fields == 1
                || position.clock().settling()
                || !board.journal().watchers().isEmpty();
        int lanes = alone ? 1 : Math.min(crew.threads(), LabClock.FIELDS_IN_FLIGHT);
        return new FieldLanes(parts, position.clock(), fields, lanes, crew, new FieldLanes.Halves() {
                    @Override
                    public Optional<FieldInHand> analog(LabClock clock) {
                        if (!parts.sceneLasts(clock) && film) {
                            return Optional.empty();
                        }
                        FieldInHand field = new FieldInHand(parts, clock, crew);
                        field.convertUntil(field.endPicos());
                        field.endConversion(board.journal());
                        return Optional.of(field);
                    }

                    @Override
                    public void digital(FieldInHand field) {
                        process(field);
                    }
                })
                .run();
    }

    private void partOfField(Assembly parts, long limit) {
        LabClock clock = position.clock();
        TimingGenerator timing =
                position.inHand().map(FieldInHand::parts).orElse(parts).timing();
        long end = clock.picos() + timing.picos(timing.format().lines(clock.parity()));
        boolean ahead = drivers.wantFieldsAhead();
        long until = ahead ? end : drivers.drive(Math.min(end, limit));
        if (drivers.pacing() || position.clock().picos() != clock.picos()) {
            return;
        }
        FieldInHand field = position.begin(board.assembly(), crew);
        field.convertUntil(until);
        position.passTo(until);
        if (until == end) {
            field.endConversion(board.journal());
            process(field);
        }
        if (ahead) {
            drivers.drive(end);
        }
    }

    private void process(FieldInHand field) {
        FieldInHand.Finished finished = field.process();
        position.ended(field, board.assembly());
        listener.accept(finished);
    }
}
