package org.camlab.chip.cxd3152;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.SensorFormat;

/** The last field as it left the line memory, from which each output is made when it is asked for. */
final class FieldOutput {
    /** How the lines of a field are treated, up to but not including an effective line. */
    record Section(int untilLine, VideoPath path, int dgc, BlemishCompensation compensation) {}

    private final SensorFormat format;
    /** The levels as {@code [parity][line][pixel]}. Threads take fields in turn, and so each writes only to its own. */
    private final int[][][] levels;

    private final Timing timing;
    private final LineCache cache;
    private final Oversampling oversampling;
    /** A look-up into a line of its own, and a copy, beat a look-up at an offset. */
    private final byte[] bytes;

    private VideoPath path;
    private DspField field;
    private Section[] sections = {};

    FieldOutput(DspField field, VideoPath path) {
        this.field = field;
        this.path = path;
        format = field.codes().format();
        levels = new int[format.fieldsPerFrame()][format.effectiveLines()][format.width()];
        timing = new Timing(format);
        cache = new LineCache(format.effectiveLines(), format.width());
        oversampling = new Oversampling(format.width());
        bytes = new byte[format.width()];
    }

    void use(VideoPath newPath) {
        path = newPath;
    }

    /** Starts on a field of the same format. The lines after the earlier sections take the path in use. */
    void begin(DspField newField, List<Section> earlier, int dgc, BlemishCompensation compensation) {
        field = newField;
        sections = earlier.toArray(new Section[earlier.size() + 1]);
        sections[earlier.size()] = new Section(Integer.MAX_VALUE, path, dgc, compensation);
        cache.clear();
    }

    /** The section of an effective line, which may lie outside the picture. */
    Section section(int line) {
        int index = 0;
        while (sections[index].untilLine() <= line) {
            index++;
        }
        return sections[index];
    }

    DspField field() {
        return field;
    }

    /** Where the caller puts an effective line's levels above black, before it calls {@link #store}. */
    int[] levels(int line) {
        return levels[field.parity()][line];
    }

    void store(int line) {
        section(line).path().lineMemory().apply(levels(line), line);
    }

    void picture(int line, byte[] out, int offset) {
        if (field.sync()) {
            section(line).path().tones().picture(indexes(line), bytes);
        } else {
            Arrays.fill(bytes, (byte) 0);
        }
        System.arraycopy(bytes, 0, out, offset, bytes.length);
    }

    void digital(int line, byte[] out, int offset) {
        VideoPath own = section(line).path();
        if (field.sync() && own.driving()) {
            own.tones().digital(indexes(line), bytes);
        } else {
            Arrays.fill(bytes, (byte) 0);
        }
        System.arraycopy(bytes, 0, out, offset, bytes.length);
    }

    void dataPins(int line, int[] out) {
        Arrays.fill(out, 0);
        timing.visible(field.parity(), line).ifPresent(part -> {
            digital(part.line(), bytes, 0);
            for (int x = part.from(); x < part.to(); x++) {
                out[timing.firstPixelClock() + x] = Byte.toUnsignedInt(bytes[x]);
            }
        });
    }

    void composite(int line, int samplesPerClock, short[] out, int offset) {
        if (!section(line - format.firstLine()).path().dacOn()) {
            Arrays.fill(out, offset, offset + samplesPerClock * format.clocksPerLine(), (short) 0);
            return;
        }
        timing.blank(field.parity(), line, field.sync(), samplesPerClock, out, offset);
        Optional<Timing.Visible> visible = timing.visible(field.parity(), line);
        if (field.sync() && visible.isPresent()) {
            Timing.Visible part = visible.get();
            section(part.line()).path().tones().samples(indexes(part.line()), oversampling.pixels());
            int origin = offset + timing.firstPixelClock() * samplesPerClock;
            oversampling.write(samplesPerClock, part.from(), part.to(), out, origin);
        }
    }

    private int[] indexes(int line) {
        if (cache.claim(line)) {
            Section section = section(line);
            section.path().index(levels[field.parity()], line, section.dgc(), field, cache.line(line));
        }
        return cache.line(line);
    }
}
