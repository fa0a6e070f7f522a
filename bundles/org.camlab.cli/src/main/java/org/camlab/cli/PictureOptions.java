package org.camlab.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape the picture tap for viewing, as a picocli mixin. */
final class PictureOptions {
    private static final Pattern WIDTH_BY_HEIGHT = Pattern.compile("(\\d{1,9}) *[x\u00D7*:] *(\\d{1,9})");
    private static final int LONGEST_SIDE = 8192;

    record Size(int width, int height) {}

    @Option(
            names = "--size",
            paramLabel = "WxH|square",
            description = "The size of -o, such as 640x480. With square, it keeps its rows and gets square pixels.")
    private @Nullable String size;

    @Option(names = "--no-audio", description = "Leave out the scene's sound.")
    private boolean silent;

    /** The size that was asked for, if one was. */
    Optional<Size> size(SensorFormat sensor) {
        if (size == null) {
            return Optional.empty();
        } else if (Names.fold(size).equals("square")) {
            // An even width suits every codec.
            return Optional.of(new Size(
                    2 * (int) Math.max(1, Math.round(sensor.height() * sensor.aspect() / 2)), sensor.height()));
        }
        Matcher sides = WIDTH_BY_HEIGHT.matcher(Names.fold(size));
        if (!sides.matches()) {
            throw new InputException(
                    "--size: " + InputException.quote(size) + " is no size; write it like 640x480, or square");
        }
        return Optional.of(new Size((int) LabOptions.number("--size", sides.group(1), 2, LONGEST_SIDE), (int)
                LabOptions.number("--size", sides.group(2), 2, LONGEST_SIDE)));
    }

    boolean resizes() {
        return size != null;
    }

    boolean sound() {
        return !silent;
    }

    /** As they would be typed. */
    @Override
    public String toString() {
        return (size == null ? "" : "--size " + Names.fold(size)) + (silent ? " --no-audio" : "");
    }
}
