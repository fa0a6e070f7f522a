package org.camlab.loop;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.io.ExitGuard;
import org.camlab.io.InputException;
import org.camlab.loop.internal.pins.SimulatorDriver;
import org.camlab.loop.internal.process.Children;
import org.camlab.loop.internal.process.Tool;
import org.camlab.loop.internal.wire.Channel;
import org.camlab.loop.internal.wire.Rendezvous;

/**
 * Another program, and the socket through which it and its children reach a lab. When the loop is closed, or camlab is told
 * to end, no process, socket or file of it is left.
 */
public final class Loop implements AutoCloseable {
    /** How often it looks whether the program has ended, or fallen silent. */
    private static final long POLL_MILLIS = 20;

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int SIMULATOR = 0;
    private static final int PROGRAM = 1;

    /** A shell gives a program that a signal has killed this status, plus the signal's number. */
    private static final int SIGNALLED = 128;

    /** Somebody who has connected. */
    public sealed interface Client permits Simulation, Request {}

    /** A simulator, which keeps a time of its own. */
    public static final class Simulation implements Client {
        private final SimulatorDriver driver;

        private Simulation(SimulatorDriver driver) {
            this.driver = driver;
        }

        public Driver driver() {
            return driver;
        }

        /** Whether it has made a clock, a sampling pulse or the sensor's sync. */
        public boolean paces() {
            return driver.paces();
        }

        /** Whether it has changed any pin since its time 0. */
        public boolean moved() {
            return driver.moved();
        }

        SimulatorDriver own() {
            return driver;
        }
    }

    /** A Linux program with a transfer, for {@link Programs#serve}. */
    public static final class Request implements Client {
        private final Channel channel;

        private Request(Channel channel) {
            this.channel = channel;
        }

        Channel channel() {
            return channel;
        }
    }

    private final Rendezvous rendezvous = new Rendezvous();
    private final Children children = new Children(rendezvous.socket());
    private final ExitGuard guard = new ExitGuard(this::tidy);
    private final Consumer<String> say;
    private final Optional<Duration> timeout;

    private String name = "";
    private Optional<Process> process = Optional.empty();
    private volatile Optional<Channel> channel = Optional.empty();
    private volatile long idleSinceNanos;
    private volatile boolean timedOut;

    /**
     * Opens the socket.
     *
     * @param say takes a line for the user, on any thread
     * @param timeout how long the program may leave the lab alone before it is ended
     */
    public Loop(Consumer<String> say, Optional<Duration> timeout) {
        this.say = say;
        this.timeout = timeout;
    }

    /** Starts a command, which keeps camlab's standard streams, and calls it by a name in messages. */
    public void start(String called, List<String> command, Map<String, String> environment) {
        if (Tool.find(command.get(0)).isEmpty()) {
            throw new InputException(command.get(0)
                    + (Files.exists(Path.of(command.get(0)))
                            ? ": it cannot be run; make it executable, or name its interpreter first"
                            : ": no such command; check its name and the PATH"));
        }
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putAll(environment);
        start(called, builder);
    }

    /** Starts a command in a folder, for a host that has no standard streams. It is given each line of the output, on another thread. */
    public void start(String called, List<String> command, Path folder, Consumer<String> output) {
        start(called, new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true));
        BufferedReader lines = process.orElseThrow().inputReader(StandardCharsets.UTF_8);
        Thread reader = new Thread(
                () -> {
                    try (lines) {
                        lines.lines().forEach(output);
                    } catch (IOException | UncheckedIOException e) {
                        say.accept(called + " was ended before all of its output had been read");
                    }
                },
                "camlab loop output");
        reader.setDaemon(true);
        reader.start();
    }

    /**
     * Waits for the next client. The one before must have been dealt with.
     *
     * @param idle run now and then while it waits
     * @return empty once the program has ended
     */
    public Optional<Client> next(Runnable idle) {
        return next(idle, bytes -> say.accept(new String(bytes, StandardCharsets.UTF_8)));
    }

    /** What is wrong with the way in which the program has ended, as a line for the user. */
    public Optional<String> failure() {
        int status = process.orElseThrow().onExit().join().exitValue();
        if (timedOut) {
            return Optional.of(name + " left the lab alone for "
                    + timeout.orElseThrow().toSeconds() + " s, so it was ended; if it needs longer, raise --timeout");
        }
        return status == 0 || guard.requested()
                ? Optional.empty()
                : Optional.of(name
                        + (status > SIGNALLED
                                ? " was killed by signal " + (status - SIGNALLED)
                                : " ended with status " + status));
    }

    @Override
    public void close() {
        try (guard) {
            tidy();
        }
    }

    Path folder() {
        return rendezvous.folder();
    }

    Children children() {
        return children;
    }

    void start(String called, ProcessBuilder builder) {
        name = called;
        Process started = children.start(builder);
        process = Optional.of(started);
        Thread watch = new Thread(() -> watch(started), "camlab loop");
        watch.setDaemon(true);
        watch.start();
    }

    Optional<Client> next(Runnable idle, Consumer<byte[]> text) {
        channel.ifPresent(Channel::close);
        idleSinceNanos = System.nanoTime();
        try {
            for (boolean alive = true; alive; idle.run()) {
                alive = process.orElseThrow().isAlive() && !guard.requested();
                channel = rendezvous.accept(alive ? POLL_MILLIS : 0);
                if (channel.isPresent() && channel.get().next()) {
                    return Optional.of(greet(channel.get(), text));
                }
                channel.ifPresent(Channel::close);
            }
            return Optional.empty();
        } finally {
            idleSinceNanos = 0;
        }
    }

    private Client greet(Channel client, Consumer<byte[]> text) {
        if (client.type() != Channel.Type.HELLO || client.code() != Channel.VERSION) {
            throw Channel.fault(
                    client.type() == Channel.Type.HELLO ? "version " + client.code() : client.type() + " before HELLO");
        } else if (client.high() != SIMULATOR && client.high() != PROGRAM) {
            throw Channel.fault("HELLO as a client of the unknown kind " + client.high());
        }
        return client.high() == PROGRAM ? new Request(client) : new Simulation(new SimulatorDriver(name, client, text));
    }

    /** Says once that the program has fallen silent, and ends it if that lasts too long. */
    private void watch(Process watched) {
        boolean told = false;
        while (watched.isAlive()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10 * POLL_MILLIS));
            long since = idleSinceNanos;
            long silent = since != 0
                    ? System.nanoTime() - since
                    : channel.map(Channel::waitedNanos).orElse(0L);
            if (timeout.isPresent() && silent > timeout.get().toNanos()) {
                timedOut = true;
                children.stop();
            } else if (!told && silent > PATIENCE.toNanos()) {
                told = true;
                say.accept(name + " has not touched the lab for " + PATIENCE.toSeconds()
                        + " s; still waiting, and Ctrl-C ends it");
            }
        }
    }

    private void tidy() {
        children.stop();
        channel.ifPresent(Channel::close);
        rendezvous.close();
    }
}
