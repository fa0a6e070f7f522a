package org.camlab.pipeline.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.board.api.Driver;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Mainboard;

/** The drivers that are connected to a board. */
public final class Drivers implements AutoCloseable {
    private final Mainboard board;
    private final EdgeReadout.Fields fields;
    private final List<Connection> connections = new ArrayList<>();

    /** The lab's own capture, once it has been connected. */
    private Optional<Driver> capture = Optional.empty();

    private boolean everConnected;
    private long playedPicos;

    Drivers(Mainboard board, EdgeReadout.Fields fields) {
        this.board = board;
        this.fields = fields;
    }

    /** Connects a driver, whose time 0 is now. It is closed when it ends, or with the board. */
    public void connect(Driver driver) {
        Connection connection = new Connection(board, driver, fields);
        connections.add(connection);
        everConnected = true;
        playedPicos = board.position().nowPicos();
        guarded(connection, connection::open);
    }

    /** Takes a driver away, if it is still there. */
    public void disconnect(Driver driver) {
        List.copyOf(connections).stream()
                .filter(connection -> connection.driver().equals(driver))
                .forEach(connection -> remove(connection, false));
    }

    /** The drivers that are connected, or about to be. */
    public List<Driver> all() {
        return Stream.concat(
                        connections.stream().map(Connection::driver),
                        board.capture().filter(next -> !capture.equals(Optional.of(next))).stream())
                .toList();
    }

    /** Whether a driver makes the clocks or the sync. */
    public boolean pacing() {
        for (Connection connection : connections) {
            if (connection.pacing()) {
                return true;
            }
        }
        return false;
    }

    boolean none() {
        return connections.isEmpty();
    }

    boolean everConnected() {
        return everConnected;
    }

    boolean wantFieldsAhead() {
        return connections.stream().anyMatch(Connection::watching);
    }

    /** Follows changes of the lab. Its capture begins only with a field that is kept. */
    void follow(boolean kept) {
        if (!capture.equals(board.capture())) {
            capture.ifPresent(this::disconnect);
            capture = kept ? board.capture() : Optional.empty();
            capture.ifPresent(this::connect);
        }
        connections.forEach(Connection::follow);
    }

    /** Has them play up to a time, and returns how far they have come: less far if one has begun or ceased to make the clocks. */
    long drive(long untilPicos) {
        boolean paced = pacing();
        // Several take turns a line at a time. One alone is given a line at first, in which it may take over the
        // clocks.
        long linePicos = board.assembly().timing().picos(1);
        while (playedPicos < untilPicos && !none() && pacing() == paced) {
            boolean alone = connections.size() == 1 && connections.get(0).hasPlayed();
            playedPicos = alone ? untilPicos : Math.min(untilPicos, playedPicos + linePicos);
            for (Connection connection : List.copyOf(connections)) {
                guarded(connection, () -> {
                    if (!connection.play(playedPicos)) {
                        remove(connection, true);
                    }
                });
            }
        }
        return pacing() == paced ? untilPicos : playedPicos;
    }

    @Override
    public void close() {
        connections.forEach(connection -> connection.driver().close());
        connections.clear();
    }

    /** A driver that fails is taken away, so that the lab can go on without it. */
    private void guarded(Connection connection, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            remove(connection, false);
            throw e;
        }
    }

    private void remove(Connection connection, boolean ended) {
        if (connections.remove(connection)) {
            connection.close(ended);
        }
    }
}
