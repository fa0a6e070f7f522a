package org.camlab.capture.internal.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.judge.CodeDecoder;
import org.camlab.chip.api.judge.DataLatch;
import org.camlab.chip.api.judge.JudgedPins;
import org.camlab.chip.api.judge.PinAware;

/** Cuts what the data pins carry into lines of samples, by the blanking input or else by a pulse that comes once a line. */
final class LineGrabber implements PinSink {
    /** The channel that marks the lines for a chip that has no such pin. It is active low. */
    static final String LINE_PIN = "HD";

    private static final int LONGEST_LINE = 1 << 16;

    private final ChipUnderTest tested;
    private final Consumer<int[]> listener;
    private final DataLatch latch;
    private final Optional<Pin> blanking;
    private final Optional<Pin> clamp;
    private final Optional<Pin> marker;
    private final long markerWire;
    private final long blankingWire;
    private final long clampWire;
    private final int[] line = new int[LONGEST_LINE];
    private CodeDecoder decoder = CodeDecoder.PLAIN;
    private long levels;

    /** Bit n is whether each pulse was active n clocks ago. */
    private long blankings;

    private long clamps;
    private long marks;
    private long blankingActive;
    private long clampActive;
    private long markerActive;
    private int delayClocks;
    private int clocks;
    private int length = -1;

    LineGrabber(ChipUnderTest tested, OpenCapture capture, Consumer<int[]> listener) {
        this.tested = tested;
        this.listener = listener;
        JudgedPins pins = tested.pins();
        if (!DataLatch.possible(pins)) {
            throw capture.fault(
                    "a picture needs all the data pins and their clock, sampled fast enough; see --channels and --map");
        }
        latch = new DataLatch(pins, this::code);
        blanking = pins.driven(Pin.Role.BLANKING).stream().findFirst();
        clamp = pins.driven(Pin.Role.BLACK_CLAMP).stream().findFirst();
        long own = pins.wires().mask(LINE_PIN) & pins.driven();
        marker = blanking.or(() -> own != 0
                ? Optional.empty()
                : pins.driven(Pin.Role.COMPOSITE_SYNC, Pin.Role.INPUT_CLAMP, Pin.Role.BLACK_CLAMP).stream()
                        .findFirst());
        markerWire = marker.isPresent() ? wire(marker) : own;
        if (markerWire == 0) {
            throw capture.fault(
                    "a picture needs a pulse that marks the lines: blanking, a clamp pulse, sync, or an active-low channel given as in --map "
                            + LINE_PIN + "=CHANNEL");
        }
        blankingWire = wire(blanking);
        clampWire = wire(clamp);
        follow();
    }

    /** Takes the chip's registers after a transfer. */
    void follow() {
        Chip chip = tested.chip();
        decoder = chip instanceof PinAware aware ? aware.decoder() : CodeDecoder.PLAIN;
        delayClocks = chip instanceof FrontEnd front ? front.pipelineDelay() : 0;
        blankingActive = activeLevel(blanking);
        clampActive = activeLevel(clamp);
        markerActive = activeLevel(marker);
    }

    @Override
    public void levels(long picos, long high, long known) {
        levels = high;
        latch.levels(picos, high, known);
    }

    /** The code that is latched now left the chip one clock ago, and entered it a pipeline earlier still. */
    private void code(long picos, int code) {
        if ((clamps & 0b11) == 0b01) {
            decoder.clampPulse();
        }
        int sample = decoder.decode(Math.max(0, code), (blankings & 1) != 0);
        long mark = marks >>> delayClocks & 0b11;
        if (++clocks > delayClocks + 2 && mark == (blanking.isPresent() ? 0b01 : 0b10) && length > 0) {
            listener.accept(Arrays.copyOf(line, length));
            length = -1;
        }
        clocks = Math.min(clocks, Long.SIZE);
        length = clocks > delayClocks + 2 && mark == 0b10 ? 0 : length;
        if (length >= 0 && length < line.length) {
            line[length++] = sample;
        }
        blankings = blankings << 1 | active(blankingWire, blankingActive);
        clamps = clamps << 1 | active(clampWire, clampActive);
        marks = marks << 1 | active(markerWire, markerActive);
    }

    private int active(long wire, long level) {
        return wire != 0 && (levels & wire) == level ? 1 : 0;
    }

    private long activeLevel(Optional<Pin> pin) {
        return pin.filter(own -> tested.pins().duty(own).activeHigh()).isPresent() ? wire(pin) : 0;
    }

    private long wire(Optional<Pin> pin) {
        return pin.map(own -> tested.pins().wires().mask(own.name())).orElse(0L);
    }
}
