package org.camlab.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.board.api.Driver;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.loop.Firmware;
import org.camlab.media.ClosedPipeException;
import org.camlab.pipeline.Camera;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put AVR firmware on a lab, as a picocli mixin. */
public final class FirmwareOptions {
    @Option(
            names = "--firmware",
            paramLabel = "FILE",
            description = "AVR firmware, as ELF or Intel HEX, to run in step with the lab.")
    private @Nullable Path file;

    @Option(names = "--mcu", paramLabel = "NAME", description = "Its microcontroller. Default: atmega328p.")
    private @Nullable String mcu;

    @Option(names = "--mcu-clock", paramLabel = "RATE", description = "Its clock. Default: 16MHz.")
    private @Nullable String clock;

    @Option(
            names = "--wire",
            paramLabel = "PIN=PORTPIN",
            split = ",",
            description =
                    "Joins pins of the chips, HD or VD to its port pins, as in CS=PB2,VD=PD2. Default: the hardware I2C and SPI pins.")
    private List<String> wires = new ArrayList<>();

    @Option(
            names = "--uart",
            paramLabel = "FILE",
            description = "What it prints. Default: standard output, unless a tap has that.")
    private @Nullable Path uart;

    /** For picocli. */
    public FirmwareOptions() {}

    /** The firmware's file, if there is one, which no output may replace. */
    public List<Path> inputs() {
        if (file == null && (mcu != null || clock != null || uart != null || !wires.isEmpty())) {
            throw new InputException("--mcu, --mcu-clock, --wire and --uart are for firmware; add --firmware FILE");
        }
        return Stream.ofNullable(file).toList();
    }

    /**
     * Reads the firmware, if there is any, and opens the file for what it prints among a command's outputs.
     *
     * @param standardOutputFree false to send what it prints to standard error, unless a file was named
     */
    public Optional<Running> open(Console console, OutputSet outputs, boolean standardOutputFree) {
        return inputs().stream().findFirst().map(path -> {
            Firmware firmware = new Firmware(path, mcu == null ? Firmware.STANDARD_MCU : mcu, clockHz(), wires);
            Optional<OutputFile> log = Optional.ofNullable(uart)
                    .filter(name -> !name.toString().equals("-"))
                    .map(outputs::create);
            return new Running(firmware, log, standardOutputFree ? console.out() : console.err(), console);
        });
    }

    private long clockHz() {
        try {
            return clock == null ? Firmware.STANDARD_CLOCK_HZ : Math.round(Units.hertz(clock));
        } catch (InputException e) {
            throw e.in("--mcu-clock");
        }
    }

    /** Firmware that is ready to be connected, with the place for what it prints. */
    public static final class Running {
        private final Optional<OutputFile> log;
        private final OutputStream out;
        private final Supplier<Driver> drivers;
        private Driver driver;

        private Running(Firmware firmware, Optional<OutputFile> log, OutputStream standard, Console console) {
            this.log = log;
            drivers = () -> firmware.driver(this::print, console::say);
            driver = drivers.get();
            try {
                out = log.isPresent() ? new BufferedOutputStream(log.get().open()) : standard;
            } catch (IOException e) {
                throw fault(e);
            }
        }

        public Driver driver() {
            return driver;
        }

        /** Starts it from reset on a camera that takes the place of an earlier one, with its file read again. */
        void restartOn(Camera camera) {
            driver = drivers.get();
            camera.connect(driver);
        }

        /** Takes it off a camera, and finishes the file of what it has printed, which then waits for the other outputs. */
        public void finish(Camera camera) {
            camera.disconnect(driver);
            try {
                if (log.isPresent()) {
                    out.close();
                    log.get().commit();
                }
            } catch (IOException e) {
                throw fault(e);
            }
        }

        private void print(byte[] bytes) {
            try {
                out.write(bytes);
            } catch (IOException e) {
                throw fault(e);
            }
        }

        private RuntimeException fault(IOException e) {
            return ClosedPipeException.orFault(
                    log.map(file -> file.name().toString()).orElse("standard output"), e);
        }
    }
}
