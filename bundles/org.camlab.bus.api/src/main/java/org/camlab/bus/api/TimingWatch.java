package org.camlab.bus.api;

import java.util.List;

/** One timing rule at work: it measures from edge to edge, and keeps the worst time and a count. */
final class TimingWatch {
    /** Times of one verdict. */
    private static final class Tally {
        long count;
        long margin;
        long measured;
        long picos;

        void add(long times, long newMargin, long newMeasured, long newPicos) {
            if (times > 0 && (count == 0 || newMargin < margin)) {
                margin = newMargin;
                measured = newMeasured;
                picos = newPicos;
            }
            count += times;
        }
    }

    private static final long UNLIMITED = Long.MAX_VALUE / 2;

    private final TimingRule rule;
    private final long fromRising;
    private final long fromFalling;
    private final long toRising;
    private final long toFalling;
    private final long gate;
    private final long gateLevel;
    private final long pins;
    private final boolean onePin;
    private final long minPicos;
    private final long maxPicos;
    private final long samplePicos;
    private final Tally broken = new Tally();
    private final Tally close = new Tally();
    private final Tally unsure = new Tally();
    private boolean holds;
    private boolean armed;
    private boolean used;
    private long sincePicos;
    private long lastMoment = -1;

    TimingWatch(TimingRule rule, Wires wires, double periodPicos, long samplePicos) {
        this.rule = rule;
        this.samplePicos = samplePicos;
        long from = wires.mask(rule.from().pin());
        long to = wires.mask(rule.to().pin());
        fromRising = rule.from().slope() == Edge.Slope.FALLING ? 0 : from;
        fromFalling = rule.from().slope() == Edge.Slope.RISING ? 0 : from;
        toRising = rule.to().slope() == Edge.Slope.FALLING ? 0 : to;
        toFalling = rule.to().slope() == Edge.Slope.RISING ? 0 : to;
        gate = rule.gate().map(level -> wires.mask(level.pin())).orElse(0L);
        gateLevel = rule.gate().filter(TimingRule.Gate::high).isPresent() ? gate : 0;
        pins = from | to | gate;
        onePin = from == to;
        minPicos = rule.min().map(span -> span.picos(periodPicos)).orElse(-UNLIMITED);
        maxPicos = rule.max().map(span -> span.picos(periodPicos)).orElse(UNLIMITED);
    }

    TimingRule rule() {
        return rule;
    }

    long pins() {
        return pins;
    }

    /** The pins whose rise can begin, end or cancel a measurement. */
    long rising() {
        return fromRising | toRising | gate;
    }

    long falling() {
        return fromFalling | toFalling | gate;
    }

    boolean holds() {
        return holds;
    }

    /** Whether it has measured anything. */
    boolean used() {
        return used;
    }

    /** Tells whether these registers turn the rule on or off; see {@link TimingChecker#follow}. */
    boolean follow(RegisterFile registers, boolean revealed) {
        boolean held = holds;
        holds = rule.when().isEmpty() || rule.when().get().test().test(registers);
        if (held && !holds) {
            armed = false;
            if (revealed) {
                unsure.add(broken.count, broken.margin, broken.measured, broken.picos);
                broken.count = 0;
            }
        }
        return holds != held;
    }

    /** Takes a moment at which one of its pins has changed. A second call for that moment does nothing. */
    void step(long moment, long picos, long rose, long fell, long high, long known) {
        if (moment == lastMoment) {
            return;
        }
        lastMoment = moment;
        if ((known & pins) != pins || (high & gate) != gateLevel) {
            armed = false;
            return;
        }
        boolean begins = ((rose & fromRising) | (fell & fromFalling)) != 0;
        if (((rose & toRising) | (fell & toFalling)) != 0) {
            boolean together = begins && !onePin;
            if (together || armed) {
                judge(together ? 0 : picos - sincePicos, picos);
            }
            armed = false;
            begins &= onePin;
        }
        if (begins) {
            armed = true;
            sincePicos = picos;
        }
    }

    /** Moves what it has found into a list. */
    void drain(List<Finding> errors, List<Finding> undecided) {
        drain(broken, rule.rule(), errors);
        if (close.count + unsure.count > 0) {
            drain(close, undecided("within the sample period of " + Time.text(samplePicos)), undecided);
            drain(unsure, undecided("as the registers were not yet known"), undecided);
        }
    }

    private void judge(long measured, long picos) {
        used = true;
        long inside = Math.min(measured - minPicos, maxPicos - measured);
        long margin = rule.inhibit() ? -inside : inside;
        if (margin < samplePicos) {
            (-margin >= samplePicos ? broken : close).add(1, margin, measured, picos);
        }
    }

    private Rule undecided(String why) {
        Rule own = rule.rule();
        return new Rule(
                own.name() + ".undecided",
                Severity.NOTE,
                own.origin(),
                "undecided, " + why + ", whether " + own.summary());
    }

    private void drain(Tally tally, Rule as, List<Finding> findings) {
        if (tally.count > 0) {
            String seen = Time.text(tally.measured) + " from " + rule.from() + " to " + rule.to();
            findings.add(new Finding(as, tally.picos, seen, limit(), tally.count));
            tally.count = 0;
        }
    }

    /** The limit in plain times, whatever it is counted in. */
    private String limit() {
        String limit = new TimingRule(
                        rule.rule(),
                        rule.from(),
                        rule.to(),
                        rule.min().map(span -> Span.ofNanos(Time.nanos(minPicos))),
                        rule.max().map(span -> Span.ofNanos(Time.nanos(maxPicos))),
                        rule.inhibit(),
                        rule.gate(),
                        rule.when())
                .limit();
        return limit + rule.when().map(when -> ", with " + when.words()).orElse("");
    }
}
