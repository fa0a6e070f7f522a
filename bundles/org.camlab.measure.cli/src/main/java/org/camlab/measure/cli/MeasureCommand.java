package org.camlab.measure.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.camlab.cli.Console;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Session;
import org.camlab.cli.Table;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.lab.BuiltInLab;
import org.camlab.measure.DataSet;
import org.camlab.measure.Job;
import org.camlab.measure.Measurement;
import org.camlab.measure.Report;
import org.camlab.measure.Result;
import org.camlab.measure.Variation;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code camlab measure}. */
@Command(
        description = "Measure a lab, or a real camera's data set, from its output alone.",
        sortOptions = false,
        footer = {
            "%nSeveral labs, data sets, values of --vary, or front ends (--frontend A,B) stand side by side.",
            "  emva   EMVA 1288: gain, quantum efficiency, noise, saturation, linearity, DSNU, PRNU",
            "  adc    INL, DNL, missing codes, noise, SINAD, SFDR and ENOB of the front end",
            "  video  levels, sync timing, gamma, resolution, SNR against light, the gain loop"
        })
final class MeasureCommand implements Callable<Integer> {
    private static final int MOST_COLUMNS = 16;

    private final Session session;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "emva|adc|video", description = "What to measure.")
    private String kind = "";

    @Parameters(
            index = "1..*",
            paramLabel = "LAB",
            description = LabOptions.LAB + " Default: bench for adc, else the usual one.")
    private List<String> labs = new ArrayList<>();

    @Option(names = "--data", paramLabel = "DESCRIPTOR", description = "A real camera's EMVA 1288 data set.")
    private List<Path> descriptors = new ArrayList<>();

    @Option(names = "--vary", paramLabel = "KEY=A,B,C", description = "Measure with each of these values.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "REPORT.html",
            description = "Write a report with plots.")
    private @Nullable Path report;

    @Option(
            names = "--save-data",
            paramLabel = "FOLDER",
            description = "Write one lab's exposures as an EMVA 1288 data set.")
    private @Nullable Path saved;

    @Mixin
    private LabOptions options = new LabOptions();

    private final List<Path> inputs = new ArrayList<>();
    private final List<BiFunction<Job, OutputSet, Result>> columns = new ArrayList<>();

    MeasureCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Measurement measurement = Measurement.named(kind);
        Catalog catalog = options.catalog(session);
        if (measurement != Measurement.EMVA && (saved != null || !descriptors.isEmpty())) {
            throw new InputException("--data and --save-data are for measure emva only");
        }
        if (labs.isEmpty() && descriptors.isEmpty()) {
            labs.add(
                    measurement == Measurement.ADC
                            ? "bench"
                            : BuiltInLab.standard().name());
        }
        addDataSets();
        addLabs(measurement, catalog);
        if (saved != null && (columns.size() > 1 || labs.isEmpty())) {
            throw new InputException("--save-data writes the exposures of one lab; name just one, and no --data");
        }
        Console console = session.console();
        try (OutputSet outputs = new OutputSet(inputs)) {
            Optional<OutputFile> page = Optional.ofNullable(report).map(file -> Jobs.output(file, outputs));
            List<Function<Job, Result>> work = columns.stream()
                    .<Function<Job, Result>>map(column -> job -> column.apply(job, outputs))
                    .toList();
            List<Result> results = Jobs.run(console, catalog, options.threads(), () -> false, job -> job.each(work));
            page.ifPresent(file -> file.fill(Report.html(results)));
            Jobs.deliver(json ? ResultJson.of(results) + "\n" : text(results), console, outputs);
            return console.report(results.stream()
                    .flatMap(result -> result.findings().stream())
                    .distinct()
                    .toList());
        }
    }

    private void addDataSets() {
        if (labs.isEmpty()) {
            for (String name : List.of("--vary", "--frontend", "--set", "--seed", "--ideal", "--scene")) {
                if (!option(name).originalStringValues().isEmpty()) {
                    throw new InputException(
                            name + " changes a lab and not a data set; name a lab too, or leave it out");
                }
            }
        }
        for (Path descriptor : descriptors) {
            DataSet data = DataSet.open(descriptor);
            inputs.addAll(data.files());
            columns.add((job, outputs) -> data.measure(data.name(), job));
        }
    }

    private void addLabs(Measurement measurement, Catalog catalog) {
        List<Variation> variations = new ArrayList<>();
        OptionSpec frontEnd = option("--frontend");
        if (!frontEnd.originalStringValues().isEmpty()) {
            variations.add(
                    Variation.parse(Socket.FRONTEND.key() + "=" + String.join(",", frontEnd.originalStringValues())));
            frontEnd.setValue(null);
        }
        varied.forEach(text -> variations.add(Variation.parse(text)));
        int count = Variation.count(variations, catalog);
        if (count * labs.size() + columns.size() > MOST_COLUMNS) {
            throw new InputException("more than the limit of " + MOST_COLUMNS
                    + " side by side; use camlab sweep --measure " + measurement);
        }
        for (String lab : labs) {
            Setup base = options.setup(lab, catalog);
            inputs.addAll(LabOptions.inputs(lab, base, catalog));
            for (int i = 0; i < count; i++) {
                List<Assignment> point = Variation.combination(variations, i);
                Setup setup = base.with(catalog, point);
                String label = ((count > 1 && labs.size() == 1 ? "" : lab + " ") + Variation.label(point)).strip();
                Path folder = saved;
                columns.add((job, outputs) -> folder == null
                        ? measurement.run(label, setup, job)
                        : DataSet.record(label, setup, job, folder, outputs));
            }
        }
    }

    private OptionSpec option(String name) {
        return Objects.requireNonNull(spec).findOption(name);
    }

    private static String text(List<Result> results) {
        List<List<String>> rows = Report.table(results);
        StringBuilder text = new StringBuilder(
                new Table(results.get(0).measurement().title(), rows.get(0), rows.subList(1, rows.size())).text());
        for (Result result : results) {
            text.append(results.size() > 1 ? "\n" + result.label() + "\n" : "\n");
            result.notes().forEach(note -> text.append("  ").append(note).append('\n'));
        }
        return text.toString();
    }
}
