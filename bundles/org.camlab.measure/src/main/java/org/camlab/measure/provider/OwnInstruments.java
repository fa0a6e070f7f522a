package org.camlab.measure.provider;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.io.OutputSet;
import org.camlab.measure.Fit;
import org.camlab.measure.Instruments;
import org.camlab.measure.Job;
import org.camlab.measure.Measurement;
import org.camlab.measure.Report;
import org.camlab.measure.Result;
import org.camlab.measure.Sweep;
import org.camlab.measure.adc.ConverterBench;
import org.camlab.measure.emva.DataSetWriter;
import org.camlab.measure.emva.Descriptor;
import org.camlab.measure.emva.DescriptorReader;
import org.camlab.measure.emva.LabExposures;
import org.camlab.measure.emva.StoredExposures;
import org.camlab.measure.fit.Fitter;
import org.camlab.measure.report.Page;
import org.camlab.measure.sweep.SweepRun;
import org.camlab.measure.video.VideoBench;
import org.camlab.pipeline.Setup;

/** Hands each job to the package that does it. */
public final class OwnInstruments implements Instruments {
    private record DescribedSet(Descriptor descriptor) implements Stored {
        @Override
        public List<Path> files() {
            return Stream.concat(
                            Stream.of(descriptor.file()),
                            descriptor.shots().stream().flatMap(shot -> shot.images().stream()))
                    .toList();
        }

        @Override
        public Result measure(String label, Job job) {
            return StoredExposures.measure(label, descriptor, job);
        }
    }

    @Override
    public Result measure(Measurement measurement, String label, Setup setup, Job job) {
        return switch (measurement) {
            case EMVA -> LabExposures.measure(label, setup, job, Optional.empty());
            case ADC -> ConverterBench.measure(label, setup, job);
            case VIDEO -> VideoBench.measure(label, setup, job);
        };
    }

    @Override
    public Result record(String label, Setup setup, Job job, Path folder, OutputSet outputs) {
        return LabExposures.measure(label, setup, job, Optional.of(new DataSetWriter(folder, outputs)));
    }

    @Override
    public Stored open(Path descriptor) {
        return new DescribedSet(DescriptorReader.read(descriptor));
    }

    @Override
    public Fit fit(Result real, OptionalDouble cellUm, Job job) {
        return new Fitter(real, job).fit(cellUm);
    }

    @Override
    public Sweep.Outcome sweep(Sweep sweep, Path folder, Sweep.Shard shard, List<Path> inputs, Job job) {
        return new SweepRun(sweep, folder, job).run(shard, inputs);
    }

    @Override
    public String html(List<Result> results) {
        Page page = new Page(results.get(0).measurement().title() + ": "
                + results.stream().map(Result::label).collect(Collectors.joining(", ")));
        page.table(Report.table(results));
        page.heading("Plots");
        page.plots(
                results.size() == 1
                        ? List.of("")
                        : results.stream().map(Result::label).toList(),
                results.stream().map(Result::plots).toList());
        for (Result result : results) {
            page.heading("Conditions: " + result.label());
            page.list(Stream.concat(
                            result.notes().stream(), result.findings().stream().map(Finding::toString))
                    .toList());
        }
        return page.html();
    }
}
