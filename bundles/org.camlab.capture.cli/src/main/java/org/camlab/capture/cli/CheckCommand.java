package org.camlab.capture.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.capture.Capture;
import org.camlab.capture.CaptureCheck;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Units;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.cli.BundleOption;
import org.camlab.cli.Console;
import org.camlab.cli.FailOnOption;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab check}. */
@Command(
        description = "Decode a capture and check it against a chip's datasheet.",
        sortOptions = false,
        footer =
                "%nA capture is a VCD or FST file, a sigrok session (.sr), or CSV: levels, volts, or Saleae's I2C or SPI table.")
final class CheckCommand implements Callable<Integer> {

    private final Session session;

    @Parameters(paramLabel = "CAPTURE", description = "The file from a logic analyser or a simulator.")
    private Path file = Path.of("");

    @Option(names = "--chip", paramLabel = "NAME", description = "The chip on the captured pins (see camlab chips).")
    private @Nullable String chip;

    @Option(
            names = "--map",
            paramLabel = "PIN=CHANNEL,...",
            description = "Channels for the pins that are not found by name, as in SCK=D0,CS=tb.bus[2].")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--from-power-on",
            description = "The capture begins with the supply, and breaking the power-on sequence is an error.")
    private boolean fromPowerOn;

    @Mixin
    private FailOnOption failOn = new FailOnOption();

    @Option(
            names = "--expect",
            paramLabel = "FIELD=VALUE",
            description = "A register or field must end so, or the exit status is 1. May be repeated.")
    private List<String> expected = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the rules and expectations as JUnit XML.")
    private @Nullable Path junit;

    @Option(
            names = {"-o", "--picture", "--raw"},
            paramLabel = "FILE",
            description = "Write the lines on the data pins as a picture of decoded samples.")
    private @Nullable Path picture;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--channels", description = "Only list the channels, with how often each changes.")
    private boolean channels;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "A setting of the chip, a mode pin that was not captured, or a register as it was before the capture.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--sample-rate",
            paramLabel = "RATE",
            description =
                    "How fast the analyser sampled, such as 24MHz; 0 for exact times. Default: what the file says.")
    private @Nullable String sampleRate;

    @Option(
            names = "--clock",
            paramLabel = "RATE",
            description = "The pixel clock. Default: measured, if it was captured.")
    private String clock = "0";

    @Option(
            names = "--threshold",
            paramLabel = "VOLTS",
            description =
                    "For an oscilloscope's channels: where they turn high. Default: midway between their two levels.")
    private @Nullable String threshold;

    @Option(names = "--spi-bits", paramLabel = "N", description = "For an SPI table: the analyser's bits per transfer.")
    private @Nullable String spiBits;

    @Option(
            names = "--spi-msb-first",
            description = "For an SPI table: the analyser took the first bit as the highest.")
    private boolean spiMsbFirst;

    @Mixin
    private BundleOption bundles = new BundleOption();

    CheckCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Printer out = new Printer(session.console());
        if (channels) {
            output(out, List.of()).channels(open());
            out.flush();
            return Console.FINE;
        }
        Catalog catalog = bundles.catalog(session);
        if (chip == null) {
            List<String> names = catalog.models().stream()
                    .filter(model -> model.description().port().isPresent())
                    .map(ChipModel::name)
                    .toList();
            throw new InputException("name the chip with --chip: " + String.join(", ", names)
                    + "; or list the capture's channels with --channels");
        }
        List<ChipModel> models = catalog.require(chip.strip());
        return check(models, options(catalog, models), out);
    }

    private int check(List<ChipModel> models, CheckOptions options, Printer out) {
        String name = models.get(0).name();
        List<Description> parts = models.stream()
                .map(model -> model.description(options.settings()))
                .toList();
        RegisterMap map = parts.stream()
                .filter(part -> part.port().isPresent())
                .findFirst()
                .orElse(parts.get(0))
                .registers();
        List<Expectation> expectations = expected.stream()
                .map(text -> Expectation.parse(text, name, map))
                .toList();
        CheckOutput output = output(out, parts);
        Capture capture = open();
        CaptureCheck plain = new CaptureCheck(capture, models, options);
        CaptureCheck check = fromPowerOn ? plain.fromPowerOn() : plain;
        try (OutputSet outputs = new OutputSet(List.of(file))) {
            Optional<OutputFile> xml = Optional.ofNullable(junit).map(outputs::create);
            CapturedPicture lines = new CapturedPicture(file);
            CheckReport report = picture == null ? check.run(output::transfer) : check.run(output::transfer, lines);
            if (picture != null) {
                lines.write(bits(models, parts), picture, outputs);
            }
            xml.ifPresent(own -> own.fill(JunitReport.text(file, name, report, expectations, failOn::fails)));
            outputs.commit();
            output.finish(capture, report, expectations);
            out.flush();
            List<Expectation> failed =
                    expectations.stream().filter(wanted -> !wanted.met(report)).toList();
            failed.forEach(wanted -> session.console().say("--expect: " + wanted.outcome(report)));
            return failed.isEmpty() ? failOn.status(report.findings()) : Console.FOUND_ERRORS;
        }
    }

    private CheckOutput output(Printer out, List<Description> parts) {
        Set<String> timing = parts.stream()
                .flatMap(part -> part.timing().stream())
                .map(rule -> rule.rule().name())
                .collect(Collectors.toSet());
        return json ? new JsonOutput(out) : new TextOutput(out, session.console(), timing);
    }

    /** The width of the samples on the data pins. */
    private static int bits(List<ChipModel> models, List<Description> parts) {
        if (models.size() == 1 && models.get(0) instanceof FrontEndModel front) {
            return front.bits();
        }
        return parts.stream().mapToInt(part -> part.pins(Pin.Role.DATA).size()).sum();
    }

    private Capture open() {
        return Capture.open(
                file,
                sampleRate == null ? OptionalDouble.empty() : OptionalDouble.of(rate("--sample-rate", sampleRate)),
                threshold == null ? OptionalDouble.empty() : OptionalDouble.of(volts(threshold)));
    }

    private static double volts(String text) {
        try {
            return Numbers.real(text.strip().replaceFirst("(?i)\\s*V$", ""));
        } catch (InputException e) {
            throw e.in("--threshold");
        }
    }

    private CheckOptions options(Catalog catalog, List<ChipModel> models) {
        String name = models.get(0).name();
        Setup setup = Setup.EMPTY;
        for (String text : settings) {
            Assignment given = Assignment.parse(text);
            boolean full = Names.fold(given.key()).startsWith(name + ".");
            setup = setup.with(catalog, full ? given.key() : name + "." + given.key(), given.value());
        }
        List<RegisterWrite> earlier = new ArrayList<>();
        for (ChipModel model : models) {
            RegisterFile registers =
                    new RegisterFile(model.description(setup.settings(name)).registers());
            if (model instanceof Checkable checkable) {
                checkable.running(registers);
            }
            for (Register register : setup.putRegisters(name, registers)) {
                earlier.add(new RegisterWrite(register.address(), registers.read(register.address())));
            }
        }
        if (fromPowerOn && !earlier.isEmpty()) {
            throw new InputException(
                    "--from-power-on starts every register at its reset value; leave out --set registers");
        }
        return new CheckOptions(
                String.join(",", maps),
                setup.settings(name),
                setup.pins(name),
                earlier,
                rate("--clock", clock),
                spiBits == null
                        ? OptionalInt.empty()
                        : OptionalInt.of((int) LabOptions.number("--spi-bits", spiBits, 1, Long.SIZE)),
                spiMsbFirst);
    }

    private static double rate(String option, String text) {
        try {
            double hertz = Units.hertz(text);
            if (hertz != 0 && (hertz < 1e3 || hertz > 1e12)) {
                throw new InputException(text.strip() + " is out of range; use 1kHz to 1000GHz, with the unit");
            }
            return hertz;
        } catch (InputException e) {
            throw e.in(option);
        }
    }
}
