package org.camlab.chip.api;

import java.util.Optional;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;

/** Finds what belongs inside blanking and came outside it, and the reverse. It needs only pin levels and times. */
public final class BlankingWatch {
    /** More lines than any vertical blanking has. */
    private static final int BLANKED_CLAMPS = 100;

    /** As many lines, each with blanking of its own, are evidence enough where the edges end sooner. */
    private static final int HIDDEN_LINES = 8;

    /** A word may begin this long before blanking does, since its first bit comes later still. */
    private static final long LEAD_PICOS = Time.MICROSECOND;

    private final ControlPulse blanking;
    private final Rule activeVideo;
    private final Rule blankedClamp;
    private final ChipContext context;
    private Optional<SerialWord> suspect = Optional.empty();
    private int blankedClamps;
    private int hiddenLines;
    private long clampPicos;

    /**
     * Watches one blanking input.
     *
     * @param activeVideo broken by a serial word outside blanking
     * @param blankedClamp broken when line after line has its black clamp pulse inside blanking
     */
    public BlankingWatch(ControlPulse blanking, Rule activeVideo, Rule blankedClamp, ChipContext context) {
        this.blanking = blanking;
        this.activeVideo = activeVideo;
        this.blankedClamp = blankedClamp;
        this.context = context;
    }

    /** Gives the blanking input a level. */
    public void level(boolean high, long picos) {
        if (blanking.level(high, picos) != ControlPulse.Change.NONE && suspect.isPresent()) {
            report(suspect.get());
            suspect = Optional.empty();
        }
    }

    /** A word has come while the chip is converting. */
    public void word(SerialWord word) {
        boolean beganOutside = blanking.toggled() && blanking.sincePicos() > word.picos() + LEAD_PICOS;
        if (!blanking.connected() || (blanking.active() && !beganOutside)) {
            return;
        }
        if (blanking.toggled()) {
            report(word);
        } else if (suspect.isEmpty() && context.powerOnPicos().isEmpty()) {
            // The pin may be tied off, which says nothing about the video: wait until it moves.
            suspect = Optional.of(word);
        }
    }

    /** A black clamp pulse has begun. */
    public void clampPulse(long picos) {
        boolean ownBlanking = blanking.toggled() && blanking.sincePicos() > clampPicos;
        hiddenLines = blanking.active() && ownBlanking ? Math.min(hiddenLines + 1, HIDDEN_LINES) : 0;
        clampPicos = picos;
        if (!blanking.active()) {
            blankedClamps = 0;
        } else if (blankedClamps < BLANKED_CLAMPS && ++blankedClamps == BLANKED_CLAMPS) {
            context.findings()
                    .report(blankedClamp, picos, BLANKED_CLAMPS + " lines in a row", "vertical blanking only");
        }
    }

    /** No more edges will come. */
    public void end() {
        if (hiddenLines == HIDDEN_LINES && blankedClamps < BLANKED_CLAMPS) {
            context.findings()
                    .report(blankedClamp, clampPicos, blankedClamps + " lines in a row", "vertical blanking only");
        }
    }

    private void report(SerialWord word) {
        context.findings().report(activeVideo, word.picos(), word.toString(), "only during blanking");
    }

    /** Saves or restores what it remembers, apart from the blanking input itself. */
    public void keepState(State state) {
        hiddenLines = state.keep("hiddenLines", hiddenLines);
        clampPicos = state.keep("clampPicos", clampPicos);
        blankedClamps = state.keep("blankedClamps", blankedClamps);
        suspect = state
                .keep(
                        "suspect",
                        suspect.stream().toList(),
                        new SerialWord(0, 0, 0),
                        (kept, word) -> new SerialWord(
                                kept.keep("picos", word.picos()),
                                kept.keep("bits", word.bits()),
                                kept.keep("word", word.word())))
                .stream()
                .findFirst();
    }
}
