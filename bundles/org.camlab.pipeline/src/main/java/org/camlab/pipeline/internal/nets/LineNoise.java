package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.SensorFormat;
import org.camlab.pipeline.internal.time.LabClock;

/**
 * The temporal noise of each line. It depends on nothing but its place, so a thread can draw some of its
 * field while another still converts the one before.
 */
public final class LineNoise {
    /** The first lines of one field, drawn ahead. */
    private static final class Drawn {
        private final List<float[]> lines = new ArrayList<>();
        private long firstBlock;
        private int count;
    }

    private final Noise noise;
    private final SensorFormat format;
    private final Drawn[] ahead = new Drawn[LabClock.FIELDS_IN_FLIGHT];

    public LineNoise(Noise noise, SensorFormat format) {
        this.noise = noise;
        this.format = format;
        Arrays.setAll(ahead, place -> new Drawn());
    }

    /** Gives a run the noise of a line. The lines before the first field count as lines of field -1. */
    public void give(SampleRun run, long field, int line) {
        Drawn drawn = ahead[LabClock.place(field)];
        if (field < 0) {
            run.draw(noise, -1L - line, format.readoutClocks());
        } else if (drawn.firstBlock == block(field, 0) && line < drawn.count) {
            run.drawn(drawn.lines.get(line));
        } else {
            run.draw(noise, block(field, line), format.readoutClocks());
        }
    }

    /** Draws lines of a field for as long as there is time. Only the field just before it may be converted meanwhile. */
    public void drawAhead(long field, BooleanSupplier time) {
        Drawn drawn = ahead[LabClock.place(field)];
        drawn.firstBlock = block(field, 0);
        for (drawn.count = 0; drawn.count < format.lines(0) && time.getAsBoolean(); drawn.count++) {
            if (drawn.lines.size() == drawn.count) {
                drawn.lines.add(new float[format.readoutClocks()]);
            }
            noise.fill(block(field, drawn.count), drawn.lines.get(drawn.count), format.readoutClocks());
        }
    }

    private long block(long field, int line) {
        return field * format.lines(0) + line;
    }
}
