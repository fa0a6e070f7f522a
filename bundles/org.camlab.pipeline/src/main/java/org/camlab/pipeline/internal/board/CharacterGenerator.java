package org.camlab.pipeline.internal.board;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKey;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.ClockFormat;
import org.camlab.pipeline.internal.config.LabConfig;

/**
 * What drives the DSP's character input: a caption or a picture, and a clock. That input has one bit, so the outline is a
 * second output, which blanks the video after the DAC.
 */
final class CharacterGenerator {
    private static final String CAPTION = "pattern:text";
    private static final float HIGH = 0.5f;
    /** The outline's width, as a share of the picture's. */
    private static final double OUTLINE = 1 / 384.0;

    /** The pixels {@code from} up to {@code to} of a frame's row. */
    record Run(int row, int from, int to) {}

    /** Both outputs for one frame. */
    record Output(Optional<Raster> characters, List<Run> outline) {}

    private final LabConfig config;
    private final SensorFormat format;
    private final Function<SceneRequest, Scene> opener;
    private final List<Run> fixed;
    private final Optional<LocalDateTime> start;
    private int right;
    private int down;

    private String shown = "";
    private Output output;

    CharacterGenerator(LabConfig config, SensorFormat format, Function<SceneRequest, Scene> opener) {
        this.config = config;
        this.format = format;
        this.opener = opener;
        String picture = config.get(BoardKeys.PICTURE);
        String text = config.get(BoardKeys.TEXT);
        fixed = !text.isEmpty() ? caption(BoardKeys.TEXT, text) : picture.isEmpty() ? List.of() : lit(picture);
        start = config.get(BoardKeys.CLOCK).isEmpty()
                ? Optional.empty()
                : Optional.of(ClockFormat.start(config.get(BoardKeys.CLOCK_START)));
        start.ifPresent(time -> place(caption(BoardKeys.CLOCK, ClockFormat.text(config.get(BoardKeys.CLOCK), time))));
        output = draw(fixed);
    }

    /** Its outputs at a time of the scene. */
    Output at(double seconds) {
        if (start.isPresent()) {
            String now = ClockFormat.text(
                    config.get(BoardKeys.CLOCK), start.get().plusNanos(Math.round(seconds * 1e6) * 1000));
            if (!now.equals(shown)) {
                List<Run> runs = new ArrayList<>(fixed);
                caption(BoardKeys.CLOCK, now)
                        .forEach(run -> runs.add(new Run(run.row() + down, run.from() + right, run.to() + right)));
                output = draw(runs);
                shown = now;
            }
        }
        return output;
    }

    /** A caption is drawn at the top left. The clock keeps the same margins in any corner, and goes below a caption. */
    private void place(List<Run> clock) {
        String place = config.get(BoardKeys.CLOCK_PLACE);
        int top = clock.stream().mapToInt(Run::row).min().orElse(0);
        int bottom = clock.stream().mapToInt(Run::row).max().orElse(0) + 1;
        if (place.endsWith("right")) {
            right = format.width()
                    - clock.stream().mapToInt(Run::from).min().orElse(0)
                    - clock.stream().mapToInt(Run::to).max().orElse(0);
        }
        if (place.startsWith("bottom")) {
            down = format.height() - top - bottom;
        } else if (place.endsWith("left") && !config.get(BoardKeys.TEXT).isEmpty()) {
            down = fixed.stream().mapToInt(Run::row).max().orElse(0) - top * 2 / 3;
        }
        // Both fields must get the same rows.
        down -= down % 2;
    }

    private Output draw(List<Run> runs) {
        if (runs.isEmpty()) {
            return new Output(Optional.empty(), List.of());
        }
        Raster characters = paint(runs, 0, 0, 1, blank());
        if (!config.get(BoardKeys.OUTLINE)) {
            return new Output(Optional.of(characters), List.of());
        }
        int wide = (int) Math.max(1, Math.round(OUTLINE * format.width()));
        Raster around = paint(runs, 0, 0, 0, paint(runs, wide, format.fieldsPerFrame(), 1, blank()));
        return new Output(Optional.of(characters), runs(around));
    }

    private static Raster paint(List<Run> runs, int wider, int higher, float value, Raster raster) {
        for (Run run : runs) {
            for (int y = Math.max(0, run.row() - higher); y <= Math.min(raster.height() - 1, run.row() + higher); y++) {
                for (int x = Math.max(0, run.from() - wider); x < Math.min(raster.width(), run.to() + wider); x++) {
                    raster.rows()[y][x] = value;
                }
            }
        }
        return raster;
    }

    private List<Run> caption(BoardKey<String> key, String text) {
        try {
            return lit(CAPTION + "=" + text);
        } catch (InputException e) {
            throw new InputException(key.name() + e.getMessage().replaceFirst("^" + CAPTION, ""), e);
        }
    }

    private List<Run> lit(String source) {
        try (Scene scene = opener.apply(new SceneRequest(source, SceneRequest.Fit.STRETCH, 1))) {
            Raster raster = blank();
            scene.seek(0);
            scene.draw(raster);
            return runs(raster);
        }
    }

    private static List<Run> runs(Raster raster) {
        List<Run> runs = new ArrayList<>();
        for (int y = 0; y < raster.height(); y++) {
            float[] row = raster.rows()[y];
            for (int x = 0; x < row.length; x++) {
                int from = x;
                while (x < row.length && row[x] > HIGH) {
                    x++;
                }
                if (x > from) {
                    runs.add(new Run(y, from, x));
                }
            }
        }
        return runs;
    }

    private Raster blank() {
        return Raster.of(format.width(), format.height(), format.aspect());
    }
}
