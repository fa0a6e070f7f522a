package org.camlab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camlab.measure.Benches.JOB;
import static org.camlab.measure.Benches.SMALL;
import static org.camlab.measure.Benches.lab;
import static org.camlab.measure.Benches.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.camlab.io.InputException;
import org.camlab.pipeline.Setup;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class EmvaTest {
    @Test
    void agreesWithTheReferenceImplementationOnARealCamera() {
        Result result = DataSet.open(Needs.sample("emva1288/ccd001_crop/EMVA1288_Data.txt"))
                .measure("real", JOB);
        assertThat(result.value("gain_dn_per_e")).isCloseTo(0.28118, withinPercentage(0.02));
        assertThat(result.value("quantum_efficiency")).isCloseTo(0.4495, withinPercentage(0.02));
        assertThat(result.value("dark_noise_dn")).isCloseTo(3.0711, withinPercentage(0.02));
        assertThat(result.value("saturation_e")).isCloseTo(14319, withinPercentage(0.02));
        assertThat(result.value("dsnu_e")).isNaN();
        // By NumPy, from the two stacks.
        assertThat(result.value("prnu_percent")).isCloseTo(0.2572, withinPercentage(0.1));
    }

    /** Each gain is from its datasheet's law; the sensor has 25 uV per electron, 12 e of read noise and 1% PRNU. */
    @ParameterizedTest
    @CsvSource({
        "hd49338, registers.gain=70,    -0.05, 4096, 1,   70,  0.7",
        "hd49338, registers.gain=512,   14.536, 4096, 1,   70,  0.7",
        "ad9806,  registers.gain=640,   20.256, 1024, 1,   100, 0.176",
        "cxd3152, registers.AGCMIN=127, 18.751, 1024, 2.1, 0,   0.4"
    })
    void findsWhatTheSettingsImply(
            String part, String key, double gainDb, int codes, double fullVolts, double inputUv, double outputLsb) {
        Result result = measure(Measurement.EMVA, "cctv-eia-510", "chain.frontend=" + part + " " + part + "." + key);
        double codesPerUv = Math.pow(10, gainDb / 20) * codes / fullVolts / 1e6;
        double noise =
                Math.sqrt(Math.pow(Math.hypot(12 * 25, inputUv) * codesPerUv, 2) + outputLsb * outputLsb + 1.0 / 12);
        assertThat(result.value("gain_dn_per_e")).isCloseTo(25 * codesPerUv, withinPercentage(3));
        assertThat(result.value("dark_noise_dn")).isCloseTo(noise, withinPercentage(3));
        assertThat(result.value("prnu_percent")).isCloseTo(1 / Math.sqrt(2), withinPercentage(3));
        // 40000 electrons from 0.1444 lux seconds on two cells, at 4091 photons per lux second and square micron.
        assertThat(result.value("quantum_efficiency"))
                .isCloseTo(40_000 / (0.1444 * 4091 * 2 * 9.6 * 7.5), withinPercentage(3));
    }

    @Test
    void findsAFullWellAndTheDarkCurrentBehindAClamp() {
        Result result = measure(
                Measurement.EMVA,
                "progressive",
                SMALL
                        + "custom.saturation_v=0.25 hd49338.registers.gain=256 scene.temperature_c=60 shutter.speed=1/30 custom.hot_pixels=0 hd49338.dnl_lsb=0");
        // The well holds 10000 electrons. 160 are dark, and clipping begins 3 deviations of shot noise and PRNU below.
        assertThat(result.value("saturation_e"))
                .isCloseTo(10_000 - 160 - 3 * Math.hypot(100, 100), withinPercentage(2));
        // 2 mV in 1/60 s is 80 electrons.
        assertThat(result.value("dark_current_e_per_s")).isCloseTo(80 * 60, withinPercentage(5));
        assertThat(result.value("dark_current_mean_e_per_s")).isLessThan(1000);
    }

    @Test
    void aWrittenDataSetGivesTheLabsFigures(@TempDir Path folder) {
        Setup setup = lab("progressive", SMALL);
        Result live = DataSet.record("live", setup, JOB, folder);
        Result stored = DataSet.open(folder.resolve("EMVA1288_Data.txt")).measure("stored", JOB);
        for (String key :
                List.of("gain_dn_per_e", "quantum_efficiency", "dark_noise_dn", "saturation_e", "prnu_percent")) {
            assertThat(stored.value(key)).as(key).isCloseTo(live.value(key), withinPercentage(1e-6));
        }
        assertThatThrownBy(() -> DataSet.record("again", setup, JOB, folder))
                .hasMessageContaining("new or empty folder");
    }

    @Test
    void anIdealLabHasNoFigureInElectrons() {
        Result result = measure(Measurement.EMVA, "progressive", SMALL + "ideal=true");
        assertThat(result.value("gain_dn_per_e")).isNaN();
        assertThat(result.notes()).anyMatch(note -> note.contains("no shot noise"));
    }

    @ParameterizedTest
    @CsvSource({
        "bench, '', sees light",
        "progressive, hd49338.registers.STBY=1, do not follow the light",
        "progressive, hd49338.registers.TEST0=1, plain binary"
    })
    void saysWhyALabCannotBeMeasured(String name, String key, String reason) {
        assertThatThrownBy(() -> measure(Measurement.EMVA, name, SMALL + key))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void everyMeasurementCanBeCancelled() {
        for (Measurement measurement : Measurement.values()) {
            assertThatThrownBy(() -> measurement.run("", lab("cctv-eia-510", ""), Benches.cancelledAfter(1)))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
