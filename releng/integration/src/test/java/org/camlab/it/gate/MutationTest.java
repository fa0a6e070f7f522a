package org.camlab.it.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.TimingRule;
import org.camlab.capture.Capture;
import org.camlab.capture.CaptureCheck;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.CheckReport;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Settings;
import org.camlab.pipeline.Catalog;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Correct waveforms of each chip, broken in each way that a datasheet forbids, at places that a seed chooses. */
class MutationTest {
    static final Catalog CATALOG = Catalog.fromClassPath();
    private static final int SEEDS = Integer.getInteger("camlab.seeds", 2);

    @TempDir
    Path folder;

    static Stream<Design> mutants() {
        return Design.all().stream().filter(design -> !design.rule().isEmpty());
    }

    static Stream<Design> variations() {
        return Design.all().stream().filter(design -> design.rule().isEmpty());
    }

    static CheckReport check(Design design, Path file) {
        CaptureCheck check = new CaptureCheck(
                Capture.open(file), CATALOG.require(design.chip()), CheckOptions.of("", Settings.DEFAULTS));
        return (design.fromPowerOn() ? check.fromPowerOn() : check).run(transfer -> {});
    }

    @ParameterizedTest
    @MethodSource("mutants")
    void theRuleThatNamesTheFaultCatchesIt(Design design) throws IOException {
        for (int seed = 0; seed < (design.fromPowerOn() ? 1 : SEEDS); seed++) {
            CheckReport report = check(design, design.write(folder, seed));
            assertThat(report.findings())
                    .as("%s, seed %d", design, seed)
                    .anyMatch(finding -> finding.rule().name().equals(design.rule())
                            && (!design.fromPowerOn() || finding.rule().severity() == Severity.ERROR));
            assertThat(report.unchecked()).doesNotContainKey(design.rule());
        }
    }

    @ParameterizedTest
    @MethodSource("variations")
    void aLegalDesignRaisesNothing(Design design) throws IOException {
        for (int seed = 0; seed < (design.fromPowerOn() ? 1 : SEEDS); seed++) {
            CheckReport report = check(design, design.write(folder, seed));
            assertThat(report.findings())
                    .as("%s, seed %d", design, seed)
                    .allMatch(finding -> finding.rule().severity() == Severity.NOTE);
            Stream<Rule> rules = CATALOG.require(design.chip()).stream()
                    .map(ChipModel::description)
                    .flatMap(part -> Stream.concat(
                            part.rules().stream(), part.timing().stream().map(TimingRule::rule)));
            assertThat(rules.map(Rule::name))
                    .allMatch(
                            rule -> report.checked().contains(rule)
                                    != report.unchecked().containsKey(rule),
                            "is either checked or not");
        }
    }

    @Test
    void theManualGivesTheCounts() throws IOException {
        assertThat(Files.readString(Needs.root().resolve("docs/captures.md")).replaceAll("\\s+", " "))
                .contains(mutants().count() + " mutants", variations().count() + " legal variations");
    }
}
