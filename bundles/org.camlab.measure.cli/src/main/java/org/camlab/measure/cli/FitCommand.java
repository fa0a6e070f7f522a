package org.camlab.measure.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.camlab.cli.BundleOption;
import org.camlab.cli.Console;
import org.camlab.cli.Session;
import org.camlab.cli.Table;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.lab.LabWriter;
import org.camlab.measure.DataSet;
import org.camlab.measure.Fit;
import org.camlab.measure.Report;
import org.camlab.measure.Result;
import org.camlab.pipeline.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code camlab fit}. */
@Command(
        description = "Write a lab whose sensor and gain reproduce a real camera's EMVA 1288 data set.",
        sortOptions = false)
final class FitCommand implements Callable<Integer> {
    private final Session session;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DESCRIPTOR",
            description = "The data set's descriptor file.")
    private Path descriptor = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "LAB",
            description = "The lab file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--cell-um",
            paramLabel = "UM",
            description = "The side of the camera's pixels, which turns photons into lux.")
    private @Nullable String cell;

    @Option(names = "--json", description = "Print both sets of figures as JSON instead of a table.")
    private boolean json;

    @Option(names = "--report", paramLabel = "REPORT.html", description = "Write a report with the plots of both.")
    private @Nullable Path report;

    @Mixin
    private BundleOption bundles = new BundleOption();

    FitCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Catalog catalog = bundles.catalog(session);
        OptionalDouble cellUm = cell == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real(cell));
        DataSet data = DataSet.open(descriptor);
        try (OutputSet outputs = new OutputSet(data.files())) {
            return fit(data, cellUm, catalog, outputs);
        }
    }

    private int fit(DataSet data, OptionalDouble cellUm, Catalog catalog, OutputSet outputs) {
        OutputFile lab = Jobs.output(output, outputs);
        Optional<OutputFile> page = Optional.ofNullable(report).map(file -> Jobs.output(file, outputs));
        Console console = session.console();
        Fit fit = Jobs.run(
                console,
                catalog,
                Runtime.getRuntime().availableProcessors(),
                () -> false,
                job -> Fit.to(data.measure("real", job.part(0, 2)), cellUm, job.part(1, 2)));
        List<List<String>> rows = fit.table();
        String table = new Table("", rows.get(0), rows.subList(1, rows.size())).text();
        String heading = "Fitted to the EMVA 1288 data set " + data.name().replaceAll("\\p{Cc}", " ")
                + ".\nThe sensor's settings carry all of that camera's noise, so the front end's own flaws are off.\n"
                + table;
        lab.fill(heading.replaceAll("(?m)^", "# ") + LabWriter.text(fit.lab(), catalog, output.resolveSibling("")));
        List<Result> both = List.of(fit.real(), fit.simulated());
        page.ifPresent(file -> file.fill(Report.html(both)));
        Jobs.deliver(json ? ResultJson.of(both) + "\n" : table, console, outputs);
        if (fit.scale() != 1) {
            console.say("no front end has as many bits, so one code of the lab is " + Numbers.text(1 / fit.scale())
                    + " of the camera's; the table allows for that");
        }
        return console.report(fit.simulated().findings());
    }
}
