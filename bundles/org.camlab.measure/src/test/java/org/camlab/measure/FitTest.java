package org.camlab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camlab.measure.Benches.JOB;
import static org.camlab.measure.Benches.lab;

import java.util.List;
import java.util.OptionalDouble;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Setup;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FitTest {
    private static final List<String> KEYS =
            List.of("gain_dn_per_e", "dark_noise_dn", "saturation_e", "quantum_efficiency", "prnu_percent");

    @Test
    void reproducesARealCameraWithAnotherSeedToo() {
        Result real = DataSet.open(Needs.sample("emva1288/ccd001_crop/EMVA1288_Data.txt"))
                .measure("real", JOB);
        Setup fitted = Fit.to(real, OptionalDouble.empty(), JOB).lab();
        Result again = Measurement.EMVA.run("again", fitted.with(Benches.CATALOG, "seed", "77"), JOB);
        KEYS.forEach(key -> assertThat(again.value(key)).as(key).isCloseTo(real.value(key), withinPercentage(3)));
    }

    @Test
    void aDarkCurrentLostInItsErrorIsGivenNoPercentage() {
        Setup lab = Setup.EMPTY;
        assertThat(new Fit(lab, dark(10, 5), dark(800, 600), 1).table())
                .contains(List.of("dark_current_e_per_s", "", "10", "800", "within its error"));
        assertThat(new Fit(lab, dark(1000, 5), dark(800, 20), 1).table())
                .contains(List.of("dark_current_e_per_s", "", "1000", "800", "-20.0%"));
    }

    private static Result dark(double current, double error) {
        Sheet sheet = new Sheet();
        KEYS.forEach(key -> sheet.figure(key, key, "", 1));
        List.of("dynamic_range_db", "dsnu_e").forEach(key -> sheet.figure(key, key, "", 1));
        sheet.figure("dark_current_e_per_s", "dark_current_e_per_s", "", current);
        sheet.figure("dark_current_error_e_per_s", "error", "", error);
        return sheet.result(Measurement.EMVA, "dark");
    }

    @Test
    void reproducesATenBitCameraWhoseSensorFillsFirst() {
        Result real = Measurement.EMVA.run(
                "real",
                lab(
                        "progressive",
                        Benches.SMALL
                                + "chain.frontend=ad9806 ad9806.registers.gain=600 custom.saturation_v=0.07 custom.offset_spread_e=9 custom.prnu_percent=2"),
                JOB);
        Fit fit = Fit.to(real, OptionalDouble.of(5), JOB);
        assertThat(fit.simulated().value("bits")).isEqualTo(10);
        KEYS.forEach(
                key -> assertThat(fit.simulated().value(key)).as(key).isCloseTo(real.value(key), withinPercentage(3)));
        assertThat(fit.simulated().value("dsnu_e")).isCloseTo(9, withinPercentage(6));
    }
}
