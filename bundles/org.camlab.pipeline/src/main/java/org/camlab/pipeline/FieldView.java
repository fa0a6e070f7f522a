package org.camlab.pipeline;

import java.util.Optional;
import org.camlab.board.api.ReceivedField;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;

/**
 * A field that has just been simulated, at each stage. It holds only while its listener runs.
 *
 * @param number counted from the first field that is kept
 * @param sensor the sensor's output; with more than one thread, a progressive sensor may be writing the next field to it
 * @param dsp to be read, not driven
 * @param received the field after the cable and the other video stages, if any of them does anything
 */
public record FieldView(
        long number,
        int parity,
        long picos,
        Exposure exposure,
        SensorField sensor,
        CodeField codes,
        Optional<Dsp> dsp,
        Optional<ReceivedField> received) {
    /** A field with nothing between the DSP and the monitor. */
    public FieldView(
            long number,
            int parity,
            long picos,
            Exposure exposure,
            SensorField sensor,
            CodeField codes,
            Optional<Dsp> dsp) {
        this(number, parity, picos, exposure, sensor, codes, dsp, Optional.empty());
    }

    /** An effective line as the monitor shows it, in a lab with a DSP. */
    public void picture(int line, byte[] out, int offset) {
        if (received.isPresent()) {
            received.get().picture(line, out, offset);
        } else {
            dspFor(Tap.PICTURE).picture(line, out, offset);
        }
    }

    public SensorFormat format() {
        return codes.format();
    }

    /** Whether this field completes a frame. */
    public boolean endsFrame() {
        return parity == format().fieldsPerFrame() - 1;
    }

    /** The DSP, for a tap that needs one. */
    public Dsp dspFor(Tap tap) {
        return dsp.orElseThrow(() -> new InputException(
                "the " + tap + " tap needs a DSP, and this lab has none; use the picture or raw tap"));
    }
}
