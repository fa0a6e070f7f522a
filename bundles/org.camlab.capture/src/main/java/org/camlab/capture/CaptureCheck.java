package org.camlab.capture;

import java.util.List;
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

    /** Matches the capture's channels to the pins of the parts in one package. */
    public CaptureCheck(Capture capture, List<ChipModel> models, CheckOptions options) {
        check = new CheckRun(capture.opened(), models, options);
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

    /** Reads the whole capture, and keeps the chip's pins over a span, with the findings of all of it. */
    public Waveform waveform(long fromPicos, long toPicos) {
        return check.waveform(fromPicos, toPicos);
    }
}
