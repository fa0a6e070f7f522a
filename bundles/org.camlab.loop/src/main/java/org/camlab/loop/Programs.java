package org.camlab.loop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.camlab.board.api.Driver;
import org.camlab.io.InputException;
import org.camlab.loop.internal.linux.ProgramDriver;
import org.camlab.loop.internal.process.Bridge;
import org.camlab.loop.internal.wire.Channel;

/** Gives Linux programs a lab's buses as {@code /dev/i2c-N} and {@code /dev/spidevN.0}. The lab's time follows their pauses. */
public final class Programs {
    /** A program may build for minutes before it first uses the lab, and no chip waits for longer than this. */
    private static final long LONGEST_FIRST_PAUSE_NANOS = 1_000_000_000;

    private static final long PICOS_PER_NANO = 1000;

    private final Consumer<Driver> connect;
    private final LongConsumer advance;
    private final Consumer<String> say;
    private Optional<ProgramDriver> driver = Optional.empty();

    /** The wall clock's time, up to which the lab has followed. */
    private long followedNanos = System.nanoTime();

    /**
     * Takes the ways to a lab.
     *
     * @param connect connects a driver to it, which is done at the first transfer
     * @param advance simulates it for some picoseconds
     */
    public Programs(Consumer<Driver> connect, LongConsumer advance, Consumer<String> say) {
        this.connect = connect;
        this.advance = advance;
        this.say = say;
    }

    /**
     * The variables that a command needs in order to find the buses.
     *
     * @param i2cBus with {@code spiBus}, the numbers that the user has asked for; each is else the first that the machine lacks
     */
    public static Map<String, String> environment(Loop loop, OptionalInt i2cBus, OptionalInt spiBus) {
        int i2c = number(
                "--i2c-bus",
                i2cBus,
                1,
                bus -> List.of("/dev/i2c-" + bus, "/dev/i2c/" + bus, "/sys/bus/i2c/devices/i2c-" + bus));
        int spi = number(
                "--spi-bus", spiBus, 0, bus -> List.of("/dev/spidev" + bus + ".0", "/sys/class/spi_master/spi" + bus));
        String others = System.getenv().getOrDefault("LD_PRELOAD", "");
        return Map.of(
                "CAMLAB_I2C_BUS",
                Integer.toString(i2c),
                "CAMLAB_SPI_BUS",
                Integer.toString(spi),
                "LD_PRELOAD",
                (others.isEmpty() ? "" : others + ":") + Bridge.LINUX.install(loop.folder(), loop.children()));
    }

    /** Gives up the driver, if a program has used the lab, so that it can be disconnected. A later transfer gets a new one. */
    public Optional<Driver> release() {
        Optional<Driver> used = driver.map(Driver.class::cast);
        driver = Optional.empty();
        return used;
    }

    /** Keeps the lab in step with a pause that is still going on, so that the next transfer need not wait for it. */
    public void idle() {
        if (driver.isPresent()) {
            followTo(System.nanoTime());
        }
    }

    /** Carries out a client's transfers. */
    public void serve(Loop.Request request) {
        Channel channel = request.channel();
        long askedNanos = Math.min(channel.known(), System.nanoTime());
        if (driver.isEmpty()) {
            driver = Optional.of(new ProgramDriver(advance, say));
            connect.accept(driver.get());
            followedNanos = Math.max(followedNanos, askedNanos - LONGEST_FIRST_PAUSE_NANOS);
        }
        followTo(askedNanos);
        if (channel.next()) {
            driver.get().serve(channel);
        }
        // The time that the lab has taken to answer is no pause of the program's.
        followedNanos = System.nanoTime();
    }

    private void followTo(long nanos) {
        if (nanos > followedNanos) {
            driver.orElseThrow().pass((nanos - followedNanos) * PICOS_PER_NANO);
            followedNanos = nanos;
        }
    }

    private static int number(String option, OptionalInt asked, int first, IntFunction<List<String>> paths) {
        IntPredicate real = bus -> paths.apply(bus).stream().anyMatch(path -> Files.exists(Path.of(path)));
        int free = IntStream.iterate(first, bus -> bus + 1)
                .filter(real.negate())
                .findFirst()
                .orElseThrow();
        if (asked.isPresent() && real.test(asked.getAsInt())) {
            throw new InputException(option + ": this machine has a real bus " + asked.getAsInt()
                    + "; use another number, such as " + free);
        }
        return asked.orElse(free);
    }
}
