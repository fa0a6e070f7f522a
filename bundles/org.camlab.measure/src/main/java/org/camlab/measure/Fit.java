package org.camlab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Setup;

/**
 * A lab whose sensor and gain reproduce a real camera.
 *
 * @param simulated the lab, measured in the same way
 * @param scale the lab's codes in one of the camera's: 1, unless the camera has more bits than any front end
 */
public record Fit(Setup lab, Result real, Result simulated, double scale) {
    private static final String DARK_CURRENT = "dark_current_e_per_s";
    private static final String DARK_CURRENT_ERROR = "dark_current_error_e_per_s";

    /** A difference counts once it is this many standard errors. */
    private static final double SIGNIFICANT = 3;

    private static final List<String> COMPARED = List.of(
            "gain_dn_per_e",
            "quantum_efficiency",
            "dark_noise_dn",
            "saturation_e",
            "dynamic_range_db",
            "prnu_percent",
            "dsnu_e",
            DARK_CURRENT);

    /**
     * Fits a lab to the result of a data set.
     *
     * @param cellUm the side of the camera's pixels, which turns photons into lux; the sensor's default if empty
     */
    public static Fit to(Result real, OptionalDouble cellUm, Job job) {
        return Instruments.load().fit(real, cellUm, job);
    }

    /** The real figures against the simulated ones in the camera's own codes, as rows of text with the headings first. */
    public List<List<String>> table() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Figure", "Unit", "Real", "Simulated", "Difference")));
        for (String key : COMPARED) {
            Quantity wanted = real.figure(key);
            double got = simulated.value(key) / (wanted.unit().startsWith("DN") ? scale : 1);
            rows.add(List.of(
                    wanted.name(),
                    wanted.unit(),
                    wanted.text(),
                    new Quantity(key, "", "", got).text(),
                    difference(wanted, got)));
        }
        return rows;
    }

    private String difference(Quantity wanted, double got) {
        // A small dark current is far under its measurement's error, and a percentage of it would only alarm.
        if (wanted.key().equals(DARK_CURRENT)
                && Math.abs(got - wanted.value())
                        < SIGNIFICANT
                                * StrictMath.hypot(
                                        real.value(DARK_CURRENT_ERROR), simulated.value(DARK_CURRENT_ERROR))) {
            return "within its error";
        }
        boolean decibels = wanted.unit().equals("dB");
        double difference = decibels ? got - wanted.value() : 100 * (got / wanted.value() - 1);
        return Double.isFinite(difference) ? Numbers.fixed(difference, 1) + (decibels ? " dB" : "%") : "";
    }
}
