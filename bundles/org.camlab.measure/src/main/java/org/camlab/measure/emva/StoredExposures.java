package org.camlab.measure.emva;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.camlab.chip.api.Frame;
import org.camlab.io.InputException;
import org.camlab.measure.Job;
import org.camlab.measure.Result;
import org.camlab.measure.common.Level;
import org.camlab.measure.common.Workers;
import org.camlab.measure.sheet.Sheet;
import org.camlab.media.Pictures;

/** Reduces the pictures of a data set, two at a time, so that a set of any length fits in memory. */
public final class StoredExposures {
    private final Descriptor descriptor;
    private final Job job;
    private final int total;
    private final AtomicInteger done = new AtomicInteger();

    /** Every bit that is set in any sample. */
    private final AtomicInteger usedBits = new AtomicInteger();

    private StoredExposures(Descriptor descriptor, Job job) {
        this.descriptor = descriptor;
        this.job = job;
        total = descriptor.shots().stream()
                .mapToInt(shot -> shot.images().size())
                .sum();
    }

    public static Result measure(String label, Descriptor descriptor, Job job) {
        return new StoredExposures(descriptor, job).measure(label);
    }

    private Result measure(String label) {
        List<Exposures.Step> steps = steps();
        List<Stack> stacks = Workers.map(
                job.threads(),
                descriptor.shots().stream()
                        .filter(Descriptor.Shot::stack)
                        .sorted(Comparator.comparing(Descriptor.Shot::dark))
                        .toList(),
                this::stack);
        Sheet sheet = new Sheet();
        sheet.note("From " + total + " pictures in " + descriptor.file().getFileName() + ", with " + steps.size()
                + " steps of light.");
        int bits = Math.max(descriptor.bits(), Integer.SIZE - Integer.numberOfLeadingZeros(usedBits.get()));
        if (bits > descriptor.bits()) {
            sheet.note("The descriptor says " + descriptor.bits() + " bits, but the pictures use " + bits
                    + ". A DN is one step of the values as they are stored.");
        }
        return Evaluation.of(
                label,
                new Exposures(
                        bits,
                        descriptor.width(),
                        descriptor.height(),
                        steps,
                        stacks.isEmpty()
                                ? Optional.empty()
                                : Optional.of(new Exposures.Stacks(stacks.get(0), stacks.get(1))),
                        false),
                sheet);
    }

    private List<Exposures.Step> steps() {
        List<Descriptor.Shot> pairs = descriptor.shots().stream()
                .filter(shot -> !shot.stack())
                .sorted(Comparator.comparingDouble(Descriptor.Shot::photons)
                        .thenComparingDouble(Descriptor.Shot::nanos))
                .toList();
        List<Level> levels = Workers.map(
                job.threads(),
                pairs,
                shot -> Level.of(read(shot.images().get(0)), read(shot.images().get(1))));
        Map<Double, Level> darks = new HashMap<>();
        List<Exposures.Step> steps = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Descriptor.Shot shot = pairs.get(i);
            if (shot.dark()) {
                darks.put(shot.nanos(), levels.get(i));
            } else {
                steps.add(new Exposures.Step(
                        shot.nanos() / 1e9,
                        shot.photons(),
                        levels.get(i),
                        Objects.requireNonNull(darks.get(shot.nanos()))));
            }
        }
        return steps;
    }

    private Stack stack(Descriptor.Shot shot) {
        Stack stack = new Stack(descriptor.width(), descriptor.height());
        shot.images().forEach(image -> stack.add(read(image)));
        return stack;
    }

    private Frame read(Path image) {
        job.reached((double) done.getAndIncrement() / total, "reading pictures");
        Frame frame = Pictures.readCodes(image);
        if (frame.width() != descriptor.width() || frame.height() != descriptor.height()) {
            throw new InputException(image + ": is " + frame.width() + " x " + frame.height()
                    + ", but the descriptor's n line says " + descriptor.width() + " x " + descriptor.height());
        }
        int used = 0;
        for (short sample : Level.samples(frame)) {
            used |= sample & 0xFFFF;
        }
        usedBits.accumulateAndGet(used, (before, now) -> before | now);
        return frame;
    }
}
