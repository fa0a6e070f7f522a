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
        double periodPicos;

        void add(long times, long newMargin, long newMeasured, long newPicos, double newPeriodPicos) {
            if (times > 0 && (count == 0 || newMargin < margin)) {
                margin = newMargin;
                measured = newMeasured;
                picos = newPicos;
                periodPicos = newPeriodPicos;
            }
            count += times;
        }
    }

    /** A time that broke a limit in clocks, and waits to see whether the clock was changing. */
    private static final class Appeal {
        int periodsLeft;
        long margin;
        long measured;
        long picos;
        double periodPicos;
    }

    /** A pixel may begin anywhere in the clock's cycle, so its own period is known two rises later at the latest. */
    private static final int APPEAL_PERIODS = 2;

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
    private final PixelPeriod period;
    private final boolean countsClocks;
    private final Appeal[] appeals = {new Appeal(), new Appeal(), new Appeal()};
    private final long samplePicos;
    private final Tally broken = new Tally();
    private final Tally close = new Tally();
    private final Tally unsure = new Tally();
    private double limitsPeriodPicos = -1;
    private long minPicos;
    private long maxPicos;
    private boolean mayAppeal;
    private int nextAppeal;
    private boolean begun;
    private long cyclePicos;
    private boolean tried;
    private boolean holds;
    private boolean armed;
    private boolean used;
    private long sincePicos;
    private long lastMoment = -1;

    TimingWatch(TimingRule rule, Wires wires, PixelPeriod period, long samplePicos) {
        this.rule = rule;
        this.period = period;
        countsClocks = TimingChecker.countsClocks(rule);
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
        limitsAt(0);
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

    /** Whether it has measured anything, if only too coarsely to decide. */
    boolean tried() {
        return tried;
    }

    /** The period will follow the clock's pin from now on. */
    void allowAppeals() {
        mayAppeal = countsClocks;
    }

    /** Another period is known, which settles the times that fit it or have waited long enough. */
    void periodEnded() {
        for (Appeal appeal : appeals) {
            if (appeal.periodsLeft > 0) {
                long margin = margin(appeal.measured, period.picos());
                if (margin > appeal.margin) {
                    appeal.margin = margin;
                    appeal.periodPicos = period.picos();
                }
                if (--appeal.periodsLeft == 0 || margin >= samplePicos) {
                    settle(appeal);
                }
            }
        }
    }

    /** No more periods will come. */
    void end() {
        for (Appeal appeal : appeals) {
            if (appeal.periodsLeft > 0) {
                settle(appeal);
            }
        }
    }

    /** Whether it has measured a time finely enough to decide. */
    boolean used() {
        return used;
    }

    /** Tells whether these registers turn the rule on or off; see {@link TimingChecker#follow}. */
    boolean follow(RegisterFile registers, boolean revealed) {
        boolean held = holds;
        holds = rule.when().isEmpty() || rule.when().get().test().test(registers);
        if (held && !holds) {
            armed = false;
            begun = false;
            end();
            if (revealed) {
                unsure.add(broken.count, broken.margin, broken.measured, broken.picos, broken.periodPicos);
                broken.count = 0;
                used = false;
                tried = false;
            }
        }
        return holds != held;
    }

    /** Drops what was found under assumed registers, if the same limit under the true ones allows it. */
    void acquitBy(TimingWatch other) {
        if (unsure.count > 0
                && other.holds
                && other.rule.rule().equals(rule.rule())
                && other.rule.from().equals(rule.from())
                && other.rule.to().equals(rule.to())
                && other.margin(unsure.measured, unsure.periodPicos) >= 0) {
            unsure.count = 0;
        }
    }

    /** Takes a moment at which one of its pins has changed. A second call for that moment does nothing. */
    void step(long moment, long picos, long rose, long fell, long high, long known) {
        if (moment == lastMoment) {
            return;
        }
        lastMoment = moment;
        if ((known & pins) != pins || (high & gate) != gateLevel) {
            armed = false;
            begun = false;
            return;
        }
        boolean begins = ((rose & fromRising) | (fell & fromFalling)) != 0;
        long elapsed = picos - sincePicos;
        if (begins) {
            cyclePicos = begun ? elapsed : 0;
            begun = true;
            sincePicos = picos;
        }
        if (((rose & toRising) | (fell & toFalling)) != 0) {
            boolean together = begins && !onePin;
            if (together || armed) {
                judge(together ? 0 : elapsed, picos);
            }
            armed = false;
            begins &= onePin;
        }
        armed |= begins;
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
        if (!countsClocks) {
            count(margin(measured, 0), measured, picos, 0);
            return;
        }
        double periodPicos = period.picos();
        long margin = margin(measured, periodPicos);
        if (margin >= samplePicos || !mayAppeal) {
            count(margin, measured, picos, periodPicos);
            return;
        }
        Appeal appeal = appeals[nextAppeal];
        nextAppeal = (nextAppeal + 1) % appeals.length;
        if (appeal.periodsLeft > 0) {
            settle(appeal);
        }
        long before = margin(measured, period.beforePicos());
        appeal.periodsLeft = APPEAL_PERIODS;
        appeal.margin = Math.max(margin, before);
        appeal.periodPicos = before > margin ? period.beforePicos() : periodPicos;
        appeal.measured = measured;
        appeal.picos = picos;
    }

    private void settle(Appeal appeal) {
        appeal.periodsLeft = 0;
        count(appeal.margin, appeal.measured, appeal.picos, appeal.periodPicos);
    }

    private void count(long margin, long measured, long picos, double periodPicos) {
        if (countsClocks && periodPicos == 0) {
            return;
        }
        tried = true;
        used |= Math.abs(margin) >= samplePicos;
        if (margin < samplePicos) {
            (-margin >= samplePicos ? broken : close).add(1, margin, measured, picos, periodPicos);
        }
    }

    /** How far a time lies on the allowed side of the limits. */
    private long margin(long measured, double periodPicos) {
        if (countsClocks && periodPicos == 0) {
            return -UNLIMITED;
        }
        limitsAt(periodPicos);
        long inside = inside(measured);
        if (rule.inhibit()) {
            return -inside;
        }
        // A delay that may be longer than a cycle belongs to the edge before the last.
        long cycle = cyclePicos > 0 ? cyclePicos : Math.round(period.picos());
        return inside < samplePicos && !onePin && maxPicos != UNLIMITED
                ? Math.max(inside, inside(measured + cycle))
                : inside;
    }

    private long inside(long measured) {
        return Math.min(measured - minPicos, maxPicos - measured);
    }

    private void limitsAt(double periodPicos) {
        if (periodPicos != limitsPeriodPicos) {
            limitsPeriodPicos = periodPicos;
            minPicos = rule.min().isPresent() ? rule.min().get().picos(periodPicos) : -UNLIMITED;
            maxPicos = rule.max().isPresent() ? rule.max().get().picos(periodPicos) : UNLIMITED;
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
            limitsAt(tally.periodPicos);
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
