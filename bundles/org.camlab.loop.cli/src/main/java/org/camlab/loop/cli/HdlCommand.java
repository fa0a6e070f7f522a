package org.camlab.loop.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.camlab.cli.Console;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.OutputSet;
import org.camlab.lab.BuiltInLab;
import org.camlab.loop.Design;
import org.camlab.pipeline.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab hdl}. */
@Command(
        description = "Build and run a Verilog or VHDL test bench that has the lab's parts in it.",
        sortOptions = false,
        footer =
                "%nThe parts are model_sensor and model_NAME. A port that is left open is driven as the lab would. The taps get the whole frames that the design clocked.")
final class HdlCommand implements Callable<Integer> {
    /** A simulation that changes no pin of any model for this long is taken to hang. */
    private static final Duration STANDARD_TIMEOUT = Duration.ofSeconds(60);

    private final Session session;

    @Parameters(arity = "0..1", paramLabel = "LAB", description = LabOptions.LAB)
    private String lab = BuiltInLab.standard().name();

    @Option(
            names = "--source",
            paramLabel = "FILE",
            parameterConsumer = UntilOption.class,
            description = "The design's files.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--top", paramLabel = "NAME", description = "The test bench, where the sources have several.")
    private @Nullable String top;

    @Option(
            names = "--simulator",
            paramLabel = "icarus|verilator|ghdl",
            description = "Default: ghdl for VHDL, and icarus for Verilog.")
    private @Nullable String simulator;

    @Option(
            names = "--write",
            paramLabel = "FOLDER",
            description =
                    "Only write the models and the bridge, for a build of your own that runs under camlab attach.")
    private @Nullable Path kit;

    @Mixin
    private LoopOptions options = new LoopOptions();

    HdlCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<Path> files = sources.stream().map(Path::of).toList();
        if (kit != null) {
            return write(kit, files);
        } else if (files.isEmpty()) {
            throw new InputException("name the design's files, as in: camlab hdl bench --source tb.v");
        }
        Design design = new Design(
                files, Optional.ofNullable(top), simulator == null ? Design.simulatorFor(files) : simulator(simulator));
        return new LoopRun(session, options, Optional.of(STANDARD_TIMEOUT)).run(lab, files, (loop, parts) -> {
            Optional<List<String>> command =
                    design.build(parts, loop, session.console().err()::println);
            command.ifPresentOrElse(
                    words -> loop.start("the simulation", words, Map.of()),
                    () -> session.console().say("the design does not build; the simulator's own words are above"));
            return command.isPresent();
        });
    }

    private int write(Path folder, List<Path> files) {
        Catalog catalog = options.lab().catalog(session);
        try (OutputSet outputs = new OutputSet(files)) {
            outputs.createFolder(folder);
            Design.kit(LoopRun.parts(options.lab().setup(lab, catalog), catalog), files)
                    .forEach(
                            (name, text) -> outputs.create(folder.resolve(name)).fill(text));
            outputs.commit();
        }
        return Console.FINE;
    }

    private static Design.Simulator simulator(String name) {
        List<String> names = Stream.of(Design.Simulator.values())
                .map(known -> Names.fold(known.name()))
                .toList();
        if (!names.contains(Names.fold(name))) {
            throw Names.unknown("simulator", name, names);
        }
        return Design.Simulator.valueOf(name.strip().toUpperCase(Locale.ROOT));
    }
}
