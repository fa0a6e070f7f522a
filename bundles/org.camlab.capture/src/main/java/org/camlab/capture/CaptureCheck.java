package org.camlab.capture;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.capture.internal.check.CheckRun;
import org.camlab.chip.api.ChipModel;
import org.camlab.io.InputException;

/**
 * Plays a capture into a chip's model and past its timing rules. All that it knows of the chip comes from that model.
 *
 * <pre>{@code
 * CaptureCheck check = new CaptureCheck(Capture.open(file), catalog.require(name), CheckOptions.of("", Settings.DEFAULTS));
 * CheckReport report = check.run(transfer -> System.out.println(transfer.meaning()));
 * }</pre>
 */
public final class CaptureCheck {
    private final CheckRun check;
    private final Capture capture;
    private final List<ChipModel> models;
    private final CheckOptions options;
    private final boolean fromPowerOn;

    /** Matches the capture's channels to the pins of the parts in one package. */
    public CaptureCheck(Capture capture, List<ChipModel> models, CheckOptions options) {
        this(capture, models, options, false);
    }

    private CaptureCheck(Capture capture, List<ChipModel> models, CheckOptions options, boolean fromPowerOn) {
        this.capture = capture;
        this.models = List.copyOf(models);
        this.options = options;
        this.fromPowerOn = fromPowerOn;
        check = new CheckRun(capture.opened(), models, options, fromPowerOn, Optional.empty());
    }

    /** The same check of a capture that begins with the supply, in which breaking the power-on sequence is an error. */
    public CaptureCheck fromPowerOn() {
        return new CaptureCheck(capture, models, options, true);
    }

    /** Whether the capture holds the chip's serial bus. */
    public boolean hasBus() {
        return check.hasBus();
    }

    /** The error that tells a user how to name the serial pins. */
    public InputException lacksBus() {
        return check.lacksBus();
    }

    /** Reads the whole capture, and hands over each transfer as it ends. */
    public CheckReport run(Consumer<Transfer> listener) {
        return check.run(listener);
    }

    /** Like {@link #run(Consumer)}, and also hands over each whole line on the data pins, decoded to plain samples. */
    public CheckReport run(Consumer<Transfer> listener, Consumer<int[]> lines) {
        return new CheckRun(capture.opened(), models, options, fromPowerOn, Optional.of(lines)).run(listener);
    }

    /** Reads the whole capture, and keeps the chip's pins over a span, with the findings of all of it. */
    public Waveform waveform(long fromPicos, long toPicos) {
        return check.waveform(fromPicos, toPicos);
    }
}
