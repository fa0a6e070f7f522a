package org.camlab.chip.conformance;

import java.util.List;
import java.util.StringJoiner;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.SensorModel;

/**
 * What the board relies on in every model, checked from outside. One line in a test runs it all:
 *
 * <pre>{@code
 * Conformance.verify(new MyChipModel());
 * }</pre>
 */
public final class Conformance {
    private Conformance() {}

    /**
     * One way in which a model falls short.
     *
     * @param check {@code description}, {@code unique-names}, {@code defaults}, {@code reset-values}, {@code
     *     word-round-trip}, {@code determinism}, {@code cut-independence}, {@code output}, {@code declared-rules}, or {@code state} for a part that can save its state
     */
    public record Failure(String check, String detail) {
        @Override
        public String toString() {
            return check + ": " + detail;
        }
    }

    /** Every failure of a model; none if it conforms. Code that throws fails the check that it was under. */
    public static List<Failure> check(ChipModel model) {
        Report report = new Report();
        report.run("description", () -> DescriptionChecks.run(model.description(), report));
        if (report.failures().stream().anyMatch(failure -> failure.check().equals("defaults"))) {
            return report.failures();
        }
        report.run("reset-values", () -> RegisterChecks.resetValues(model, report));
        report.run("word-round-trip", () -> RegisterChecks.roundTrip(model, report));
        if (model instanceof FrontEndModel frontEnd) {
            new FrontEndChecks(frontEnd, report).run();
        } else if (model instanceof SensorModel sensor) {
            report.run("determinism", () -> SensorChecks.run(sensor, report));
        } else if (model instanceof DspModel dsp) {
            report.run("determinism", () -> DspChecks.run(dsp, report));
        } else if (model instanceof MemoryModel memory) {
            report.run("determinism", () -> MemoryChecks.run(memory, report));
        }
        report.run("declared-rules", () -> report.checkRules(model.description()));
        return report.failures();
    }

    /** Throws an {@link AssertionError} that lists a model's failures, if it has any. */
    public static void verify(ChipModel model) {
        List<Failure> failures = check(model);
        if (!failures.isEmpty()) {
            StringJoiner text = new StringJoiner("\n  ").add(model.getClass().getName() + " does not conform:");
            failures.forEach(failure -> text.add(failure.toString()));
            throw new AssertionError(text.toString());
        }
    }
}
