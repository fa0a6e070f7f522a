package org.camlab.chip.api.judge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Rule;

/** Finds sampling pulses that are active for most of each pixel, as they are behind an inverter. */
final class PolarityWatch {
    /** Enough pixels in a row that a change of polarity by a register is not taken for a mistake. */
    private static final int PIXELS_FOR_EVIDENCE = 16;

    private final PinWatch[] pins;
    private final long samplePicos;
    private final long[] leadingPicos;
    private final long[] trailingPicos;
    private final boolean[] wide;
    private final int[] suspect;
    private final Map<Rule, Tally> tallies = new LinkedHashMap<>();
    private final Set<Rule> met = new HashSet<>();
    private List<PinDuty> duties = List.of();
    private int edges;
    private boolean accused;

    PolarityWatch(List<PinWatch> pulses, long samplePicos) {
        pins = pulses.toArray(PinWatch[]::new);
        this.samplePicos = samplePicos;
        leadingPicos = new long[pins.length];
        trailingPicos = new long[pins.length];
        wide = new boolean[pins.length];
        suspect = new int[pins.length];
    }

    /** Takes the pins that have just had an edge. */
    void edges(long picos, long moved) {
        for (int i = 0; i < pins.length && !accused; i++) {
            if ((moved & pins[i].wire) == 0 || !pins[i].duty.needed()) {
                continue;
            }
            if (pins[i].active()) {
                leadingPicos[i] = picos;
            } else {
                trailing(i, picos);
            }
        }
    }

    /** The pins' duties may have changed. */
    void follow(boolean revealed) {
        List<PinDuty> next = Stream.of(pins).map(pin -> pin.duty).toList();
        if (!next.equals(duties)) {
            duties = next;
            accused = false;
            edges = 0;
            Arrays.fill(suspect, 0);
            if (revealed) {
                tallies.values().forEach(Tally::reveal);
            }
        }
    }

    void met(Set<Rule> rules) {
        rules.addAll(met);
    }

    void drain(Consumer<Finding> findings) {
        tallies.values().forEach(tally -> tally.drain(findings));
    }

    /** One wide pulse is a design's choice, unless it reaches over the end of the other. */
    private void trailing(int i, long picos) {
        int other = (i + 1) % pins.length;
        wide[i] = picos - leadingPicos[i] > leadingPicos[i] - trailingPicos[i] + 2 * samplePicos;
        trailingPicos[i] = picos;
        boolean covers = trailingPicos[other] > leadingPicos[i];
        suspect[i] = wide[i] && (wide[other] || covers) ? suspect[i] + 1 : 0;
        PinDuty duty = pins[i].duty;
        if (edges < PIXELS_FOR_EVIDENCE * pins.length && ++edges == PIXELS_FOR_EVIDENCE * pins.length) {
            duty.polarity().ifPresent(met::add);
        }
        if (suspect[i] == PIXELS_FOR_EVIDENCE && duty.polarity().isPresent()) {
            accused = true;
            Tally tally = tallies.computeIfAbsent(duty.polarity().get(), Tally::new);
            if (tally.hit(picos)) {
                String level = duty.activeHigh() ? "high" : "low";
                String subject = wide[other] ? "the sampling pulses are " : pins[i].pin.name() + " is ";
                tally.describe(subject + level + " for most of each pixel", "short " + level + " pulses");
            }
        }
    }
}
