package org.camlab.loop.cli;

import java.time.Duration;
import java.util.Optional;
import org.camlab.cli.FailOnOption;
import org.camlab.cli.LabOptions;
import org.camlab.cli.LengthOptions;
import org.camlab.cli.StartOptions;
import org.camlab.cli.TapOptions;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code attach} and {@code hdl} share, as a picocli mixin. */
final class LoopOptions {
    private static final int LONGEST_TIMEOUT_SECONDS = 86_400;

    @Mixin
    private TapOptions taps = new TapOptions();

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Option(names = "--from-power-on", description = StartOptions.FROM_POWER_ON)
    private boolean fromPowerOn;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description =
                    "End the program once it has left the lab alone for this long; 0 for never. Default: 60 for hdl, and never for attach.")
    private @Nullable String timeout;

    @Mixin
    private FailOnOption failOn = new FailOnOption();

    @Mixin
    private LabOptions lab = new LabOptions();

    TapOptions taps() {
        return taps;
    }

    LengthOptions length() {
        return length;
    }

    FailOnOption failOn() {
        return failOn;
    }

    LabOptions lab() {
        return lab;
    }

    Setup setup(String name, Catalog catalog) {
        Setup setup = lab.setup(name, catalog);
        return fromPowerOn ? setup.with(catalog, Board.FROM_POWER_ON.name(), "true") : setup;
    }

    Optional<Duration> timeout(Optional<Duration> standard) {
        return timeout == null
                ? standard
                : Optional.of(Duration.ofSeconds(LabOptions.number(
                                "--timeout", timeout.replaceFirst("s$", ""), 0, LONGEST_TIMEOUT_SECONDS)))
                        .filter(time -> !time.isZero());
    }
}
