package org.camlab.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.media.Overwrites;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Tap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that write a lab's taps and pins, as a picocli mixin.
 *
 * <pre>{@code
 * try (OutputSet outputs = taps.outputs(inputs);
 *         Camera camera = taps.powerOn(setup, catalog, session, outputs)) {
 *     OutputFile log = outputs.create(path); // any further output of the command
 *     camera.settle();
 *     try (Recording recording = taps.record(camera, session.console(), outputs)) {
 *         recording.film(frames); // or recording.add(field) for each field
 *         log.fill(text);
 *         recording.commit(); // all outputs take their names
 *     }
 * }
 * }</pre>
 */
public final class TapOptions {
    /** The help that tells how an output's format is chosen. */
    public static final String FORMATS =
            "%nThe extension picks the format: .png .jpg .pgm .tif .fits .y4m, - for Y4M on standard output, a %%04d name for a"
                    + " sequence, and .mp4, .mkv, .webm or .gif through ffmpeg. A single picture gets the last frame.";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The picture as a monitor shows it.")
    private @Nullable String picture;

    @Mixin
    private PictureOptions viewing = new PictureOptions();

    @Option(names = "--raw", paramLabel = "FILE", description = "The front end's codes, unscaled.")
    private @Nullable String raw;

    @Option(names = "--digital", paramLabel = "FILE", description = "The DSP's digital output.")
    private @Nullable String digital;

    @Option(names = "--composite", paramLabel = "FILE.wav", description = "The DAC's samples.")
    private @Nullable String composite;

    @Mixin
    private VcdOptions vcd = new VcdOptions();

    @Option(names = "--overscan", description = "Add the black and dummy pixels to the raw tap.")
    private boolean overscan;

    /** For picocli. */
    public TapOptions() {}

    /** Whether any output was asked for. */
    public boolean any() {
        return !targets().isEmpty() || vcd.target().isPresent();
    }

    /** Whether one of them goes to standard output, so that nothing else should. */
    public boolean useStandardOutput() {
        List<String> names = List.of("-", "/dev/stdout", "/dev/fd/1");
        return targets().values().stream().anyMatch(names::contains)
                || vcd.target().filter(names::contains).isPresent();
    }

    /** Starts the set of a command's outputs, and refuses a tap that would replace one of its inputs. */
    public OutputSet outputs(List<Path> inputs) {
        if (viewing.resizes() && picture == null) {
            throw new InputException(
                    "--size is the size of the picture, and the other taps keep their own; add -o FILE");
        }
        targets().values().forEach(target -> Overwrites.refuse(target, inputs));
        return new OutputSet(Overwrites.files(inputs));
    }

    /** Powers a lab on, at the pin level if its pins are to be written. */
    public Camera powerOn(Setup setup, Catalog catalog, Session session, OutputSet outputs) {
        return vcd.powerOn(setup, catalog, session, outputs);
    }

    /** Takes a lab that goes on from a snapshot, in place of {@link #powerOn}. */
    public void resumed(Camera camera, OutputSet outputs) {
        vcd.resumed(camera.catalog(), outputs);
        camera.finishFrame();
    }

    /** Opens the taps of a camera whose next frame is the first to keep. */
    public Recording record(Camera camera, Console console, OutputSet outputs) {
        Optional<VcdOutput> pins = vcd.settled(camera);
        camera.applyEvents();
        Recording recording = new Recording(camera, console, outputs, pins);
        try {
            targets()
                    .forEach((tap, target) -> recording.open(new TapOutput(
                            tap, target, overscan, camera, console.out(), Optional.of(outputs), Optional.of(viewing))));
            return recording;
        } catch (RuntimeException e) {
            recording.close();
            throw e;
        }
    }

    private Map<Tap, String> targets() {
        Map<Tap, String> targets = new EnumMap<>(Tap.class);
        Optional.ofNullable(picture).ifPresent(target -> targets.put(Tap.PICTURE, target));
        Optional.ofNullable(raw).ifPresent(target -> targets.put(Tap.RAW, target));
        Optional.ofNullable(digital).ifPresent(target -> targets.put(Tap.DIGITAL, target));
        Optional.ofNullable(composite).ifPresent(target -> targets.put(Tap.COMPOSITE, target));
        return targets;
    }
}
