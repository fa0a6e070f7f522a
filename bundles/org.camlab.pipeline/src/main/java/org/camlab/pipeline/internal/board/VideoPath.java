package org.camlab.pipeline.internal.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.board.api.PicturePlace;
import org.camlab.board.api.ReceivedField;
import org.camlab.board.api.StageContext;
import org.camlab.board.api.VideoModel;
import org.camlab.board.api.VideoStage;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.SensorFormat;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.time.LabClock;

/** From the DAC, past the characters' outline and through the video stages, to a monitor that clamps the back porch. */
final class VideoPath {
    private static final int COMPOSITE_CODES = 1 << 15;
    private static final float BLACK_IRE = 7.5f;
    private static final int WHITE = 255;
    private static final float CODES_PER_IRE = WHITE / (100 - BLACK_IRE);
    /** The clamp looks at this much of the back porch, which ends this long before the picture. */
    private static final double CLAMP_MICROS = 1.5;

    private record Stage(VideoModel model, VideoStage stage, Noise noise) {}

    private final SensorFormat format;
    private final PicturePlace place;
    private final List<Stage> stages = new ArrayList<>();

    private float[] ire = {};
    private float[] signal = {};
    private float[] spare = {};

    VideoPath(List<VideoModel> models, LabConfig config, SensorFormat format, FindingSink findings) {
        this.format = format;
        place = PicturePlace.of(format);
        for (VideoModel model : models) {
            StageContext context = new StageContext(config.seed(), config.settings(model.name()), format, findings);
            PartFailure.guard(model, () -> model.create(context))
                    .ifPresent(stage -> stages.add(new Stage(model, stage, config.temporalNoise(model.name()))));
        }
    }

    /** The DSP's last field at the monitor, which holds until the next; empty if nothing lies between them. */
    Optional<ReceivedField> receive(Dsp dsp, LabClock clock, List<CharacterGenerator.Run> outline) {
        return stages.isEmpty() && outline.isEmpty()
                ? Optional.empty()
                : Optional.of(new Received(dsp, clock, outline));
    }

    private final class Received implements ReceivedField {
        private final Dsp dsp;
        private final LabClock clock;
        private final List<CharacterGenerator.Run> outline;
        private final int perClock;
        private final int perLine;
        private final int lines;
        private boolean made;
        private float blackIre;

        Received(Dsp dsp, LabClock clock, List<CharacterGenerator.Run> outline) {
            this.dsp = dsp;
            this.clock = clock;
            this.outline = outline;
            perClock = dsp.samplesPerClock();
            perLine = perClock * format.clocksPerLine();
            lines = format.lines(clock.parity());
        }

        @Override
        public void composite(int line, float[] out) {
            make();
            System.arraycopy(signal, line * perLine, out, 0, perLine);
        }

        @Override
        public void picture(int line, byte[] out, int offset) {
            make();
            if (place.line() + line >= lines) {
                Arrays.fill(out, offset, offset + format.width(), (byte) 0);
            } else {
                // Of two samples in a clock, the second is the pixel's own.
                show(signal, sample(line, 0) + perClock - 1, perClock, blackIre, out, offset, format.width());
            }
        }

        private void make() {
            if (made) {
                return;
            }
            convert();
            for (CharacterGenerator.Run run : outline) {
                int line = run.row() / format.fieldsPerFrame();
                if (run.row() % format.fieldsPerFrame() == clock.parity() && place.line() + line < lines) {
                    for (int at = sample(line, run.from()); at < sample(line, run.to()); at++) {
                        signal[at] = Math.min(signal[at], BLACK_IRE);
                    }
                }
            }
            for (Stage stage : stages) {
                VideoStage.Field field = new VideoStage.Field(
                        clock.field(),
                        clock.keptSeconds(),
                        clock.parity(),
                        lines,
                        perLine,
                        format.clockHz() * perClock,
                        stage.noise());
                float[] in = signal;
                signal = PartFailure.guard(stage.model(), () -> {
                    stage.stage().pass(field, in, spare);
                    return spare;
                });
                spare = in;
            }
            blackIre = backPorch() + BLACK_IRE;
            made = true;
        }

        private void convert() {
            if (ire.length == 0) {
                ire = new float[COMPOSITE_CODES];
                for (int code = 0; code < ire.length; code++) {
                    ire[code] = (float) dsp.ire(code);
                }
            }
            if (signal.length != format.lines(0) * perLine) {
                signal = new float[format.lines(0) * perLine];
                spare = new float[signal.length];
            }
            short[] codes = new short[perLine];
            for (int line = 0; line < lines; line++) {
                dsp.composite(line, codes, 0);
                lookUp(codes, ire, signal, line * perLine);
            }
        }

        /** The mean over a whole field, since a clamp is too slow to follow hum. */
        private float backPorch() {
            double perMicro = perLine / format.system().orElseThrow().lineMicros();
            int to = (int) ((format.system().orElseThrow().activeFromMicros() - CLAMP_MICROS / 2) * perMicro);
            int from = to - (int) (CLAMP_MICROS * perMicro);
            int last = Math.min(lines, place.line() + format.effectiveLines()) - 4;
            double sum = 0;
            for (int line = place.line(); line < last; line++) {
                for (int at = from; at < to; at++) {
                    sum += signal[line * perLine + at];
                }
            }
            return (float) (sum / (to - from) / (last - place.line()));
        }

        private int sample(int line, int pixel) {
            return (place.line() + line) * perLine + (place.clock() + pixel) * perClock;
        }
    }

    private static void lookUp(short[] codes, float[] table, float[] out, int offset) {
        for (int i = 0; i < codes.length; i++) {
            out[offset + i] = table[codes[i] & (COMPOSITE_CODES - 1)];
        }
    }

    private static void show(float[] signal, int from, int step, float blackIre, byte[] out, int offset, int width) {
        for (int x = 0; x < width; x++) {
            int code = (int) ((signal[from + x * step] - blackIre) * CODES_PER_IRE + 0.5f);
            out[offset + x] = (byte) Math.max(0, Math.min(WHITE, code));
        }
    }
}
