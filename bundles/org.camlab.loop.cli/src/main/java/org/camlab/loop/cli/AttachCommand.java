package org.camlab.loop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.loop.Programs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code camlab attach}. */
@Command(
        description = "Run a Linux program whose /dev/i2c-N and /dev/spidevN.0 are the lab's buses.",
        customSynopsis = "camlab attach [LAB] [OPTIONS] -- COMMAND...",
        sortOptions = false,
        footer =
                "%nThe command finds the two numbers in CAMLAB_I2C_BUS and CAMLAB_SPI_BUS. When it ends, the lab settles and the taps are written.")
final class AttachCommand implements Callable<Integer> {
    private static final int HIGHEST_BUS = 32_767;

    private final Session session;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "[LAB] -- COMMAND",
            description = LabOptions.LAB + " Then the command, with its arguments.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--i2c-bus",
            paramLabel = "N",
            description = "The number of the I2C bus. Default: the first from 1 that the machine lacks.")
    private @Nullable String i2cBus;

    @Option(
            names = "--spi-bus",
            paramLabel = "N",
            description = "The number of the SPI bus. Default: the first from 0 that the machine lacks.")
    private @Nullable String spiBus;

    @Mixin
    private LoopOptions options = new LoopOptions();

    AttachCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<String> all =
                Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs();
        List<String> command = all.contains("--") ? all.subList(all.indexOf("--") + 1, all.size()) : List.of();
        int labs = words.size() - command.size();
        if (command.isEmpty() || labs < 0 || labs > 1) {
            throw new InputException("put the command after --, as in: camlab attach -- i2cdetect -y 1");
        }
        OptionalInt i2c = number("--i2c-bus", i2cBus);
        OptionalInt spi = number("--spi-bus", spiBus);
        // No tap may replace the program, or the script that it is given first.
        List<Path> inputs = command.stream()
                .limit(2)
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        return new LoopRun(session, options, Optional.empty())
                .run(labs == 1 ? words.get(0) : BuiltInLab.standard().name(), inputs, (loop, parts) -> {
                    loop.start(command.get(0), command, Programs.environment(loop, i2c, spi));
                    return true;
                });
    }

    private static OptionalInt number(String option, @Nullable String text) {
        return text == null
                ? OptionalInt.empty()
                : OptionalInt.of((int) LabOptions.number(option, text, 0, HIGHEST_BUS));
    }
}
