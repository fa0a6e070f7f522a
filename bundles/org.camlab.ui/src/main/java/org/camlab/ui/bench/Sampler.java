package org.camlab.ui.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camlab.board.api.PicturePlace;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.SensorFormat;
import org.camlab.pipeline.FieldView;

/** Copies each field out of the lab, on the lab's thread, so that a paused lab can be looked at anywhere. */
final class Sampler {
    private static final int SENSOR_BITS = 16;
    private static final int SENSOR_ZERO = 1 << (SENSOR_BITS - 1);
    private static final int COMPOSITE_BITS = 15;
    private static final int WHITE = 255;
    private static final double SYNC_IRE = -40;
    private static final double WHITE_IRE = 100;
    private static final float CODES_PER_IRE = 32;
    private static final double MILLIVOLTS_PER_VOLT = 1000;
    private static final double LEAST_PEAK_VOLTS = 1e-3;
    private static final Trace.Origin EFFECTIVE = new Trace.Origin(0, 0, 1);

    private Optional<Shot> last = Optional.empty();
    private float[] ire = new float[0];

    /** Reads the DAC's levels afresh with the next field. */
    void forgetLevels() {
        ire = new float[0];
    }

    Shot take(FieldView field) {
        Map<Stage, Trace> traces = new EnumMap<>(Stage.class);
        Trace raw = raw(field);
        traces.put(Stage.SENSOR, sensor(field));
        traces.put(Stage.RAW, raw);
        traces.put(
                Stage.PICTURE,
                field.dsp().map(dsp -> bytes(Stage.PICTURE, field, dsp)).orElseGet(() -> stretched(raw)));
        field.dsp().ifPresent(dsp -> {
            traces.put(Stage.DIGITAL, bytes(Stage.DIGITAL, field, dsp));
            Trace sent = composite(field, dsp);
            traces.put(Stage.COMPOSITE, sent);
            traces.put(Stage.RECEIVED, received(field, sent));
        });
        // A field from a board of another shape cannot be woven in, so the new one stands for both.
        List<Map<Stage, Trace>> fields =
                new ArrayList<>(last.filter(shot -> shot.format().equals(field.format())
                                && shot.stages().equals(traces.keySet())
                                && shot.trace(Stage.RAW, 0).bits() == raw.bits())
                        .map(Shot::fields)
                        .orElseGet(() -> Collections.nCopies(field.format().fieldsPerFrame(), traces)));
        fields.set(field.parity(), traces);
        Shot shot = new Shot(field.number() + 1, field.format(), List.copyOf(fields));
        last = Optional.of(shot);
        return shot;
    }

    private static Trace sensor(FieldView field) {
        SensorFormat format = field.format();
        double peak = Math.max(LEAST_PEAK_VOLTS, field.sensor().peakVolts());
        float codesPerVolt = (float) ((SENSOR_ZERO - 1) / peak);
        short[][] lines = new short[format.lines(field.parity())][format.readoutClocks()];
        for (int line = 0; line < lines.length; line++) {
            quantise(field.sensor().volts()[line], codesPerVolt, lines[line]);
        }
        double millivoltsPerCode = MILLIVOLTS_PER_VOLT / codesPerVolt;
        return new Trace(
                Stage.SENSOR,
                lines,
                SENSOR_BITS,
                readout(format),
                code -> (code - SENSOR_ZERO) * millivoltsPerCode,
                0,
                peak * MILLIVOLTS_PER_VOLT);
    }

    private static void quantise(float[] volts, float codesPerVolt, short[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (short) Math.max(0, (int) (volts[i] * codesPerVolt + (SENSOR_ZERO + 0.5f)));
        }
    }

    private static Trace raw(FieldView field) {
        SensorFormat format = field.format();
        int bits = field.codes().bits();
        int[] codes = new int[format.readoutClocks()];
        short[][] lines = new short[format.lines(field.parity())][codes.length];
        for (int line = 0; line < lines.length; line++) {
            field.codes().copy(line, 0, codes.length, bits, codes);
            narrow(codes, lines[line]);
        }
        return new Trace(Stage.RAW, lines, bits, readout(format), code -> code, 0, (1 << bits) - 1);
    }

    private static void narrow(int[] codes, short[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (short) codes[i];
        }
    }

    private static Trace stretched(Trace raw) {
        double scale = WHITE / raw.high();
        return new Trace(
                Stage.PICTURE, raw.lines(), raw.bits(), raw.origin(), code -> (int) (code * scale + 0.5), 0, WHITE);
    }

    private static Trace bytes(Stage stage, FieldView field, Dsp dsp) {
        byte[] row = new byte[field.format().width()];
        short[][] lines = new short[field.format().effectiveLines()][row.length];
        for (int line = 0; line < lines.length; line++) {
            if (stage == Stage.PICTURE) {
                field.picture(line, row, 0);
            } else {
                dsp.digital(line, row, 0);
            }
            widen(row, lines[line]);
        }
        return new Trace(stage, lines, Byte.SIZE, EFFECTIVE, code -> code, 0, WHITE);
    }

    private static void widen(byte[] row, short[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (short) (row[i] & 0xFF);
        }
    }

    private Trace composite(FieldView field, Dsp dsp) {
        SensorFormat format = field.format();
        short[][] lines = new short[format.lines(field.parity())][format.clocksPerLine() * dsp.samplesPerClock()];
        for (int line = 0; line < lines.length; line++) {
            dsp.composite(line, lines[line], 0);
        }
        if (ire.length == 0) {
            ire = new float[1 << COMPOSITE_BITS];
            for (int code = 0; code < ire.length; code++) {
                ire[code] = (float) dsp.ire(code);
            }
        }
        float[] table = ire;
        return new Trace(
                Stage.COMPOSITE,
                lines,
                COMPOSITE_BITS,
                centred(format, dsp.samplesPerClock()),
                code -> table[Math.min(code, table.length - 1)],
                SYNC_IRE,
                WHITE_IRE);
    }

    private static Trace received(FieldView field, Trace sent) {
        if (field.received().isEmpty()) {
            return new Trace(
                    Stage.RECEIVED, sent.lines(), sent.bits(), sent.origin(), sent.levels(), SYNC_IRE, WHITE_IRE);
        }
        float[] samples = new float[sent.lines()[0].length];
        short[][] lines = new short[sent.lines().length][samples.length];
        for (int line = 0; line < lines.length; line++) {
            field.received().get().composite(line, samples);
            quantise(samples, CODES_PER_IRE, lines[line]);
        }
        return new Trace(
                Stage.RECEIVED,
                lines,
                SENSOR_BITS,
                sent.origin(),
                code -> (code - SENSOR_ZERO) / CODES_PER_IRE,
                SYNC_IRE,
                WHITE_IRE);
    }

    private static Trace.Origin readout(SensorFormat format) {
        return new Trace.Origin(format.firstLine(), format.firstPixel(), 1);
    }

    private static Trace.Origin centred(SensorFormat format, int samplesPerClock) {
        PicturePlace place = PicturePlace.of(format);
        return new Trace.Origin(place.line(), place.clock() * samplesPerClock, samplesPerClock);
    }
}
