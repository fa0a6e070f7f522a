package org.camlab.pipeline;

import java.util.Optional;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;

/** Weaves the fields of one tap into frames. It reuses its frame, so copy one to keep it. */
public final class FrameGrabber {
    private static final int COMPOSITE_BITS = 15;
    private static final int WHITE = 255;

    private final Tap tap;
    private final boolean overscan;
    private Frame frame = new Frame.Bytes(0, 0, new byte[0]);
    private int[] codes = new int[0];
    /** The first field of an interlaced frame. It waits here so that two threads do not write rows that lie side by side. */
    private byte[] held = new byte[0];

    private boolean begun;

    /** A grabber of the effective pixels. */
    public FrameGrabber(Tap tap) {
        this(tap, false);
    }

    /** With {@code overscan}, the raw tap has the black and dummy pixels too. */
    public FrameGrabber(Tap tap, boolean overscan) {
        this.tap = tap;
        this.overscan = overscan && tap == Tap.RAW;
    }

    /** Takes a field, and returns the frame if this field completes one. */
    public Optional<Frame> add(FieldView field) {
        if (field.parity() == 0) {
            begin(field);
        }
        if (!begun) {
            return Optional.empty();
        }
        if (frame instanceof Frame.Bytes bytes) {
            addBytes(field, bytes.samples());
        } else if (frame instanceof Frame.Words words && tap == Tap.RAW) {
            addRaw(field, words);
        } else if (frame instanceof Frame.Words words) {
            addComposite(field, words);
        }
        begun = !field.endsFrame();
        return begun ? Optional.empty() : Optional.of(frame);
    }

    private void begin(FieldView field) {
        SensorFormat format = field.format();
        int width = overscan ? format.readoutClocks() : format.width();
        int height = format.height()
                + (overscan ? format.blackRows().front() + format.blackRows().rear() : 0);
        int bits = tap == Tap.RAW ? field.codes().bits() : Byte.SIZE;
        if (tap == Tap.COMPOSITE) {
            width = format.clocksPerLine() * field.dspFor(tap).samplesPerClock();
            height = format.linesPerFrame();
            bits = COMPOSITE_BITS;
        }
        if (frame.width() != width || frame.height() != height || frame.bits() != bits) {
            frame = tap == Tap.RAW || tap == Tap.COMPOSITE
                    ? new Frame.Words(width, height, bits, new short[width * height])
                    : new Frame.Bytes(width, height, new byte[width * height]);
            codes = new int[width];
        }
        if (frame instanceof Frame.Bytes && format.interlaced() && held.length != width * format.effectiveLines()) {
            held = new byte[width * format.effectiveLines()];
        }
        begun = true;
    }

    private void addBytes(FieldView field, byte[] samples) {
        SensorFormat format = field.format();
        int width = format.width();
        boolean first = !field.endsFrame();
        for (int line = 0; line < format.effectiveLines(); line++) {
            int row = first ? line : line * format.fieldsPerFrame() + field.parity();
            addLine(field, line, first ? held : samples, row * width);
        }
        for (int line = 0; field.parity() == 1 && line < format.effectiveLines(); line++) {
            System.arraycopy(held, line * width, samples, 2 * line * width, width);
        }
    }

    private void addLine(FieldView field, int line, byte[] samples, int offset) {
        if (tap == Tap.DIGITAL) {
            field.dspFor(tap).digital(line, samples, offset);
        } else if (field.dsp().isPresent()) {
            field.picture(line, samples, offset);
        } else {
            SensorFormat format = field.format();
            int bits = field.codes().bits();
            field.codes().copy(format.firstLine() + line, format.firstPixel(), codes.length, bits, codes);
            stretch((float) WHITE / ((1 << bits) - 1), samples, offset);
        }
    }

    private void stretch(float scale, byte[] samples, int offset) {
        for (int x = 0; x < codes.length; x++) {
            samples[offset + x] = (byte) (codes[x] * scale + 0.5f);
        }
    }

    /** A front end that is swapped in for the second field is scaled to the width of the first. */
    private void addRaw(FieldView field, Frame.Words words) {
        SensorFormat format = field.format();
        int above = overscan ? format.blackRows().front() : 0;
        short[] samples = words.samples();
        for (int y = 0; y < words.height(); y++) {
            if (Math.floorMod(y - above, format.fieldsPerFrame()) == field.parity()) {
                int line = format.firstLine() + Math.floorDiv(y - above, format.fieldsPerFrame());
                field.codes().copy(line, overscan ? 0 : format.firstPixel(), codes.length, words.bits(), codes);
                for (int x = 0, offset = y * codes.length; x < codes.length; x++) {
                    samples[offset + x] = (short) codes[x];
                }
            }
        }
    }

    private void addComposite(FieldView field, Frame.Words words) {
        SensorFormat format = field.format();
        Dsp dsp = field.dspFor(tap);
        if (format.clocksPerLine() * dsp.samplesPerClock() != words.width()) {
            throw new InputException("the DAC's rate changed within a frame; change it before an even field");
        }
        int first = field.parity() * format.lines(0);
        for (int line = 0; line < format.lines(field.parity()); line++) {
            dsp.composite(line, words.samples(), (first + line) * words.width());
        }
    }
}
