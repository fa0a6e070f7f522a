package org.camlab.loop.internal.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.board.api.Nets;
import org.camlab.bus.api.Time;
import org.camlab.loop.internal.wire.Channel;
import org.jspecify.annotations.Nullable;

/** A client that keeps a time of its own, such as an HDL simulator or a microcontroller's, as a driver of the board. */
public final class SimulatorDriver implements Driver {
    private static final int MOST_PORTS = 16;

    /** A simulation of more than a day is taken for a broken message. */
    private static final long LATEST_PICOS = 86_400 * Time.SECOND;

    /** How a client has said that it ended. */
    public record Ending(int code, long picos, String text) {}

    private final String name;
    private final Channel channel;
    private final Consumer<byte[]> text;
    private final List<SimulatorPort> ports = new ArrayList<>();

    private @Nullable Nets nets;
    private Optional<Ending> ending = Optional.empty();

    /** Whether the channel stands on a message that has not been played. */
    private boolean waiting;

    private long latestPicos;
    private boolean moved;

    /**
     * Takes a channel whose HELLO has been read.
     *
     * @param text takes what the client prints
     */
    public SimulatorDriver(String name, Channel channel, Consumer<byte[]> text) {
        this.name = name;
        this.channel = channel;
        this.text = text;
    }

    @Override
    public String name() {
        return name;
    }

    /** Plays time 0, in which the client names its pins and shows which of them it drives. */
    @Override
    public void connect(Nets board) {
        nets = board;
        while (fetch() && channel.picos() == 0 && channel.type() != Channel.Type.SYNC) {
            play(board, 0);
        }
        boolean paced = paces();
        ports.forEach(port -> port.listen(paced));
    }

    @Override
    public boolean drive(long untilPicos) {
        Nets board = Objects.requireNonNull(nets);
        while (fetch()) {
            if (channel.picos() >= untilPicos) {
                return true;
            }
            play(board, untilPicos);
        }
        return false;
    }

    /** Whether the client makes a clock, a sampling pulse or the sensor's sync. */
    public boolean paces() {
        return ports.stream().anyMatch(SimulatorPort::paces);
    }

    /** Whether it has changed any pin since time 0. */
    public boolean moved() {
        return moved;
    }

    /** The latest time that the client has reached. */
    public long latestPicos() {
        return latestPicos;
    }

    /** Empty while it runs, and if it has gone without a word. */
    public Optional<Ending> ending() {
        return ending;
    }

    @Override
    public void close() {
        channel.close();
    }

    private boolean fetch() {
        if (!waiting && ending.isEmpty() && channel.next()) {
            if (channel.picos() < 0 || channel.picos() > LATEST_PICOS) {
                throw Channel.fault("the time " + channel.picos() + " ps, which is not within a day of its start");
            }
            waiting = true;
        }
        return waiting;
    }

    private void play(Nets board, long untilPicos) {
        waiting = false;
        long picos = channel.picos();
        latestPicos = Math.max(latestPicos, picos);
        switch (channel.type()) {
            case DRIVE -> {
                moved |= picos > 0;
                port().drive(picos, channel.high(), channel.known());
            }
            case CODES -> port().forecast(channel);
            case ASK -> port().answer(channel, picos);
            case SYNC -> {
                board.reach(picos);
                ports.forEach(port -> port.tell(channel, picos, untilPicos));
                channel.send(Channel.Type.SYNC, 0, 0, 0, untilPicos, 0, 0);
            }
            case PORT -> open(board);
            case LISTEN -> port().wants(channel.high());
            case TEXT -> text.accept(channel.payload());
            case END -> {
                board.reach(picos);
                ending = Optional.of(new Ending(channel.code(), picos, channel.text()));
            }
            case HELLO, LEVELS, I2C, SPI -> throw Channel.fault(channel.type() + ", which a simulator may not");
        }
    }

    private void open(Nets board) {
        if (channel.port() != ports.size() || ports.size() == MOST_PORTS) {
            throw Channel.fault(
                    "the port " + channel.port() + ", where they count from 0 to at most " + (MOST_PORTS - 1));
        }
        SimulatorPort port = new SimulatorPort(ports.size(), channel.text(), board.parts());
        ports.add(port);
        port.describe(channel);
        // An open-drain bus is idle, and high, from the start.
        port.drive(channel.picos(), -1, 0);
    }

    private SimulatorPort port() {
        if (channel.port() >= ports.size()) {
            throw Channel.fault(channel.type() + " for the port " + channel.port() + ", which it has not declared");
        }
        return ports.get(channel.port());
    }
}
