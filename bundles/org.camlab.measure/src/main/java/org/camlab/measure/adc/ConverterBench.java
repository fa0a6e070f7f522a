package org.camlab.measure.adc;

import org.camlab.chip.api.SensorFormat;
import org.camlab.io.Numbers;
import org.camlab.measure.Job;
import org.camlab.measure.Measurement;
import org.camlab.measure.Result;
import org.camlab.measure.common.Gains;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;

/** Puts a lab's front end behind the signal generator, and measures it. */
public final class ConverterBench {
    /** Unless the lab sets the gain, 1 V spans the codes: every input takes that, and datasheets test near it. */
    private static final double FULL_SCALES_PER_VOLT = 1;

    private ConverterBench() {}

    public static Result measure(String label, Setup setup, Job job) {
        try (Rig rig = new Rig(benched(setup, job.catalog()), job.catalog(), 0)) {
            rig.holdGain();
            rig.camera().settle();
            Sheet sheet = new Sheet();
            sheet.findings(rig.camera());
            Source source = new Source(rig, job);
            InputRange range = InputRange.find(source, rig.frontEnd().name());
            Datasheet datasheet = new Datasheet(rig.frontEnd().description());
            sheet.note("The codes of " + rig.frontEndText() + " and a clock of "
                    + Numbers.significant(rig.camera().format().clockHz() / 1e6, 5) + " MHz, for "
                    + Numbers.fixed(range.volts(range.lowestCode()), 3) + " to "
                    + Numbers.fixed(range.volts(source.codes() - 1), 3) + " V from the signal generator.");
            if (range.lowestCode() > 0) {
                sheet.note("This input's clamp keeps the lowest codes out of reach, so the figures are for codes from "
                        + range.lowestCode() + ".");
            }
            RampTest.run(source, range).addTo(sheet, datasheet);
            SineTest.run(source, range, sheet);
            sheet.figure("full_scale_v", "Full scale", "V", source.codes() * range.voltsPerCode());
            sheet.figure("bits", "Code width", "bits", rig.bits());
            sheet.note(rig.origin());
            return sheet.result(Measurement.ADC, label);
        }
    }

    private static Setup benched(Setup lab, Catalog catalog) {
        Setup setup = Rig.with(lab, catalog, Socket.DSP.key() + "=" + Socket.NONE);
        try (Rig own = new Rig(setup, catalog, 0)) {
            SensorFormat format = own.camera().format();
            if (format.optical()) {
                String generator = Rig.sensorOf("bench", catalog);
                setup = Rig.with(
                        setup,
                        catalog,
                        Socket.SENSOR.key() + "=" + generator,
                        generator + ".clock_mhz=" + Numbers.text(format.clockHz() / 1e6),
                        "timing.sync=internal");
            }
            return Gains.withDefault(lab, setup, catalog, own.frontEnd(), FULL_SCALES_PER_VOLT);
        }
    }
}
