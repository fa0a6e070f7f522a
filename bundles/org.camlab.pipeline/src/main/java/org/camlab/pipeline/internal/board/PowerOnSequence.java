package org.camlab.pipeline.internal.board;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.Script;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.PowerOnStep;
import org.camlab.chip.api.SensorField;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.nets.LineClocker;
import org.camlab.pipeline.internal.nets.SyncLines;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** Sends words to a front end while no fields pass. The sensor's first black line runs through it again and again meanwhile. */
final class PowerOnSequence {
    /** The longest that black lines run for the black loop, after the last word. */
    static final int SETTLING_LINES = 8000;

    private final FrontEndSocket socket;
    private final TimingGenerator timing;
    private final SensorField dark;
    private final Optional<SyncLines> sync;
    private final long startPicos;
    private final int[] codes;
    private int lines;

    /** Begins at a time. A part that is powered aside has no sync to show. */
    PowerOnSequence(
            FrontEndSocket socket,
            TimingGenerator timing,
            SensorField dark,
            Optional<SyncLines> sync,
            long startPicos) {
        this.socket = socket;
        this.timing = timing;
        this.dark = dark;
        this.sync = sync;
        this.startPicos = startPicos;
        codes = new int[timing.format().clocksPerLine()];
    }

    /** Plays the datasheet's sequence towards the lab's registers and a gain, and returns when the chip is ready. */
    long play(LabConfig config, double gain) {
        FrontEndModel model = socket.model();
        RegisterFile wanted = new RegisterFile(socket.description().registers());
        model.labDefaults(wanted, timing.format().clockHz(), config.settings(model.name()));
        config.putRegisters(model.name(), wanted);
        socket.link()
                .write(gain, socket.chip(), wanted)
                .ifPresent(write -> wanted.write(write.address(), write.value()));
        for (PowerOnStep step : model.powerOn(wanted, timing.format().clockHz())) {
            if (step instanceof PowerOnStep.Write write) {
                socket.send(write.write(), linePicos(lines));
            } else if (step instanceof PowerOnStep.Wait wait) {
                blackLines(Math.max(socket.bus().freePicos(), linePicos(lines)) + wait.picos());
            }
        }
        return settle();
    }

    /** Sends a capture's words as far apart as they were, and returns when the chip is ready. */
    long replay(List<Script.Step<SerialWord>> words) {
        long picos = startPicos;
        for (Script.Step<SerialWord> step : words) {
            picos = Math.max(socket.bus().freePicos(), picos + step.afterPicos());
            blackLines(picos - timing.picos(1));
            socket.word(step.transaction().bits(), step.transaction().word(), picos);
        }
        return settle();
    }

    private long settle() {
        int last = lines + SETTLING_LINES;
        do {
            blackLines(Math.max(socket.bus().freePicos(), linePicos(lines + 1L)));
        } while (lines < last && !socket.chip().settled());
        return linePicos(lines);
    }

    private void blackLines(long untilPicos) {
        int black = timing.format().beginLine();
        for (; linePicos(lines) < untilPicos; lines++) {
            long picos = linePicos(lines);
            // Words belong in blanking.
            List<TimingGenerator.Stretch> stretches =
                    socket.bus().freePicos() > picos ? timing.blankLine() : timing.line(black);
            socket.clocker()
                    .convert(new LineClocker.Line(dark, black, -1, lines, picos), stretches, 0, codes.length, codes);
            socket.level().at(picos).ifPresent(edges -> socket.show(edges, stretches, picos, codes, false));
            sync.ifPresent(shown -> shown.show(timing.format(), SyncLines.POWER_ON, picos));
        }
    }

    private long linePicos(long line) {
        return startPicos + timing.picos(line);
    }
}
