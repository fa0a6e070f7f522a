package org.camlab.measure;

import java.util.Locale;
import java.util.stream.Stream;
import org.camlab.io.Names;
import org.camlab.pipeline.Setup;

/** The measurements that can be made on a lab. Each powers a camera of its own and supplies its own scene. */
public enum Measurement {
    EMVA("EMVA 1288, linear model"),
    ADC("Converter"),
    VIDEO("Video");

    private final String title;

    Measurement(String title) {
        this.title = title;
    }

    /** The measurement that a user names. */
    public static Measurement named(String name) {
        return Stream.of(values())
                .filter(kind -> kind.toString().equals(Names.fold(name)))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "measurement",
                        name,
                        Stream.of(values()).map(Measurement::toString).toList()));
    }

    public String title() {
        return title;
    }

    /**
     * Measures a lab, which takes seconds.
     *
     * @throws InputException if this lab cannot be measured so
     * @throws java.util.concurrent.CancellationException if the job's monitor cancels
     */
    public Result run(String label, Setup setup, Job job) {
        return Instruments.load().measure(this, label, setup, job);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
