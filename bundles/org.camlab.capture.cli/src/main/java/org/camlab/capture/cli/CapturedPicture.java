package org.camlab.capture.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.media.Pictures;

/** The lines that a capture's data pins carry, gathered into one picture in the order of time. */
final class CapturedPicture implements Consumer<int[]> {
    static final int MOST_SAMPLES = 1 << 24;

    /** A pulse that jitters across a clock's edge makes a line this much longer or shorter. */
    private static final int JITTER = 1;

    private final Path capture;
    private final List<int[]> lines = new ArrayList<>();
    private long samples;

    CapturedPicture(Path capture) {
        this.capture = capture;
    }

    @Override
    public void accept(int[] line) {
        samples += line.length;
        if (samples > MOST_SAMPLES) {
            throw new InputException(capture + ": its picture has more than the limit of " + MOST_SAMPLES
                    + " samples; save a part of it");
        }
        lines.add(line);
    }

    /** Writes the lines of the length that most samples come in, which leaves out those of vertical blanking. */
    void write(int bits, Path file, OutputSet outputs) {
        Map<Integer, Integer> byLength = lines.stream()
                .collect(Collectors.toMap(line -> line.length, line -> line.length, Integer::sum, TreeMap::new));
        int width = byLength.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(
                        () -> new InputException(capture + ": it holds no whole line, so there is no picture to write"))
                .getKey();
        List<int[]> rows = lines.stream()
                .filter(line -> Math.abs(line.length - width) <= JITTER)
                .toList();
        short[] pixels = new short[width * rows.size()];
        for (int y = 0; y < rows.size(); y++) {
            int[] row = rows.get(y);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = (short) row[Math.min(x, row.length - 1)];
            }
        }
        Pictures.write(new Frame.Words(width, rows.size(), bits, pixels), new VideoFormat(1, 1, false), file, outputs);
    }
}
