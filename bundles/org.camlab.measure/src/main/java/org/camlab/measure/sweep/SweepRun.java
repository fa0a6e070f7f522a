package org.camlab.measure.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.io.OutputSet;
import org.camlab.measure.Job;
import org.camlab.measure.Sweep;
import org.camlab.measure.Variation;
import org.camlab.measure.common.Workers;
import org.camlab.pipeline.Setup;

/** Makes a shard's missing points, one to a thread, and sums the sweep up once no point is missing. */
public final class SweepRun {
    private final Sweep sweep;
    private final Folder folder;
    private final Job job;

    public SweepRun(Sweep sweep, Path folder, Job job) {
        this.sweep = sweep;
        this.folder = new Folder(folder);
        this.job = job;
    }

    public Sweep.Outcome run(Sweep.Shard shard, List<Path> inputs) {
        int count = Variation.count(sweep.variations(), job.catalog());
        Plan plan = new Plan(sweep, job.catalog());
        folder.claim(
                plan.text(),
                Stream.concat(inputs.stream(), plan.inputs().stream())
                        .filter(Files::exists)
                        .toList());
        folder.removeDrafts(shard);
        // A point that failed is tried again, since the cause may have been mended.
        List<Integer> wanted = IntStream.rangeClosed(1, count)
                .filter(shard::has)
                .filter(number -> folder.read(number)
                        .filter(point -> point.failure().isEmpty())
                        .isEmpty())
                .boxed()
                .toList();
        AtomicInteger done = new AtomicInteger();
        Workers.map(job.threads(), wanted, number -> {
            job.reached((double) done.get() / wanted.size(), done.get() + " of " + wanted.size() + " points");
            Setup setup = sweep.base().with(job.catalog(), Variation.combination(sweep.variations(), number - 1));
            folder.write(
                    number, PointMaker.make(sweep, setup, folder.path().resolve(Folder.picture(number)), job.aside()));
            return done.incrementAndGet();
        });
        return finish(shard, count, wanted.size());
    }

    private Sweep.Outcome finish(Sweep.Shard shard, int count, int simulated) {
        List<Point> points = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        boolean foundErrors = false;
        for (int number = 1; number <= count; number++) {
            Optional<Point> point = folder.read(number);
            point.ifPresent(points::add);
            if (point.isPresent() && shard.has(number)) {
                foundErrors |= point.get().foundErrors();
                if (!point.get().failure().isEmpty()) {
                    failures.add("point " + number + " ("
                            + Variation.label(Variation.combination(sweep.variations(), number - 1)) + "): "
                            + point.get().failure());
                }
            }
        }
        if (points.size() == count) {
            Summary summary = new Summary(sweep.variations(), points);
            try (OutputSet outputs = new OutputSet(List.of())) {
                outputs.create(folder.sheet()).fill(ContactSheet.html(summary));
                outputs.create(folder.table()).fill(summary.csv());
                outputs.commit();
            }
        }
        return new Sweep.Outcome(count, simulated, count - points.size(), failures, foundErrors);
    }
}
