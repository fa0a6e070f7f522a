package org.camlab.chip.api.judge;

import java.util.List;
import java.util.Set;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;

/** Watches the pin that the pixels are counted by: the clock, or a sampling pulse if no clock is driven. */
final class ClockWatch extends PinWatch {
    /** A pause of this many cycles is a stop, and no change of rate. */
    static final int STOP_CYCLES = 16;

    /** A clock that has never run gets this long to start before the edges end. */
    private static final long START_PICOS = 2 * Time.MICROSECOND;

    /** The rate is the mean over this many cycles. */
    private static final int WINDOW = 64;

    private static final double RATE_CHANGE = 0.005;

    private final long samplePicos;
    private long cyclePicos;
    private long risePicos;
    private long rises;
    private long windowPicos;
    private double hertz;
    private boolean accused;
    private boolean measured;

    ClockWatch(Pin pin, long wire, double hertz, long samplePicos) {
        super(pin, wire);
        this.hertz = hertz;
        this.samplePicos = samplePicos;
    }

    /** The pixel rate when it last ran; 0 if that is unknown. */
    double hertz() {
        return hertz;
    }

    /** Takes an edge. */
    void edge(long picos) {
        if (stopped(picos)) {
            poll(picos, false);
            rises = 0;
        }
        started = true;
        accused = false;
        sincePicos = picos;
        if (high) {
            rise(picos);
        }
    }

    /** Whether it ran, and has now stood still for too long to be running. */
    boolean stopped(long picos) {
        return started && cyclePicos > 0 && picos - sincePicos > STOP_CYCLES * cyclePicos;
    }

    /** It may stand still until now. */
    void excuse(long picos) {
        sincePicos = picos;
    }

    /** The sampling pulses run without it. */
    void missed(long picos) {
        if (!accused && duty.needed()) {
            accused = true;
            still(stuck, picos, "running while the sampling pulses run");
        }
    }

    @Override
    void restart(long picos) {
        super.restart(picos);
        rises = 0;
    }

    @Override
    void poll(long picos, boolean last) {
        boolean never = last
                && !started
                && picos - sincePicos > START_PICOS
                && (!measured || duty.need() == PinDuty.Need.STEADY);
        if (!accused && duty.needed() && (never || (stopped(picos) && duty.need() == PinDuty.Need.STEADY))) {
            accused = true;
            still(stuck, picos, "running while the chip converts");
        }
    }

    @Override
    void met(Set<Rule> rules) {
        if (measured) {
            rules.addAll(List.of(PinRules.STUCK, PinRules.UNKNOWN));
        }
    }

    private void rise(long picos) {
        if (rises > 0) {
            cyclePicos = picos - risePicos;
            measured |= duty.needed();
        }
        if (rises == 1 && hertz == 0) {
            hertz = (double) Time.SECOND / cyclePicos / duty.clocksPerPixel();
        }
        if (rises % WINDOW == 0) {
            if (rises > 0) {
                double span = picos - windowPicos;
                double mean = Time.SECOND / span * WINDOW / duty.clocksPerPixel();
                hertz = Math.abs(mean / hertz - 1) > RATE_CHANGE + samplePicos / span ? mean : hertz;
            }
            windowPicos = picos;
        }
        risePicos = picos;
        rises++;
    }
}
