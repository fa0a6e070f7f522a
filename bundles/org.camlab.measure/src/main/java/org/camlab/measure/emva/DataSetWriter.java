package org.camlab.measure.emva;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.media.Pictures;

/** Writes exposures in the standard's descriptor format, as part of a command's outputs. */
public final class DataSetWriter {
    private static final String IMAGES = "images";
    private static final VideoFormat STILL = new VideoFormat(1, 1, false);

    private final Path folder;
    private final OutputSet outputs;
    private final OutputFile descriptor;
    private final StringBuilder text = new StringBuilder();
    private int images;

    /** Refuses a folder that holds anything but drafts. */
    public DataSetWriter(Path folder, OutputSet outputs) {
        this.folder = folder;
        this.outputs = outputs;
        if (Files.exists(folder) && !isEmpty(folder)) {
            throw new InputException(folder + ": is in the way; name a new or empty folder for the data set");
        }
        outputs.createFolder(folder.resolve(IMAGES));
        descriptor = outputs.create(folder.resolve("EMVA1288_Data.txt"));
    }

    private static boolean isEmpty(Path folder) {
        File[] held = folder.toFile().listFiles();
        return held != null
                && Stream.of(held)
                        .map(File::toPath)
                        .allMatch(file -> OutputSet.isDraft(file) || (file.endsWith(IMAGES) && isEmpty(file)));
    }

    /** Starts a pair or a stack of frames like this one; in the dark if there are no photons. */
    void begin(Frame frame, double seconds, double photons) {
        if (text.isEmpty()) {
            text.append("# Simulated by camlab\nv 4.0\nn " + frame.bits() + " " + frame.width() + " " + frame.height()
                    + "\n");
        }
        String nanos = Numbers.text(seconds * 1e9);
        text.append(photons > 0 ? "b " + nanos + " " + Numbers.text(photons) : "d " + nanos)
                .append('\n');
    }

    void add(Frame frame) {
        String name = String.format(Locale.ROOT, "%s/%04d.png", IMAGES, images++);
        Pictures.write(frame, STILL, folder.resolve(name), outputs);
        text.append("i ").append(name).append('\n');
    }

    void finish() {
        descriptor.fill(text.toString());
    }
}
