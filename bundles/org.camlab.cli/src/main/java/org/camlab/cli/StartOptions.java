package org.camlab.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.camlab.io.InputException;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's lab starts from, if not powered and settled, as a picocli mixin. */
public final class StartOptions {
    /** The help for {@code --from-power-on}. */
    public static final String FROM_POWER_ON =
            "Begin as the supply comes up: the lab sends the chips nothing, and does not settle.";

    @Option(
            names = "--resume",
            paramLabel = "FILE",
            description = "Go on from a snapshot, in place of LAB and with no settling.")
    private @Nullable Path resume;

    @Option(names = "--from-power-on", description = FROM_POWER_ON)
    private boolean fromPowerOn;

    /** For picocli. */
    public StartOptions() {}

    /**
     * The snapshot to go on from, if one was named.
     *
     * @param lab the LAB that was named, if any
     */
    public Optional<Path> snapshot(@Nullable String lab) {
        if (resume != null && (lab != null || fromPowerOn)) {
            throw new InputException(
                    "--resume brings its own lab, as it stood; leave out " + (lab != null ? lab : "--from-power-on"));
        }
        return Optional.ofNullable(resume);
    }

    /** A lab with these options applied. */
    public Setup appliedTo(Setup setup, Catalog catalog) {
        return fromPowerOn ? setup.with(catalog, Board.FROM_POWER_ON.name(), "true") : setup;
    }
}
