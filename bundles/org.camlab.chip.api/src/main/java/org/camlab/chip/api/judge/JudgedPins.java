package org.camlab.chip.api.judge;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;

/**
 * A chip's package, and what is known of the edges that will be judged on its pins.
 *
 * @param parts the running parts in the package
 * @param driven the wires whose levels are given
 * @param clockHz the pixel clock as far as it is known beforehand, or 0
 * @param samplePicos how far an edge may be from its true time; 0 if times are exact
 */
public record JudgedPins(List<Part> parts, Wires wires, long driven, double clockHz, long samplePicos) {
    /** With fewer samples than this to a cycle, a clock may be an alias. */
    private static final double LEAST_SAMPLES = 2.5;

    /** The share of a pixel that a sampling pulse is taken to last where no limit says. */
    private static final double PULSE_SHARE = 0.2;

    /** The fastest pixel clock that is assumed where no limit says. */
    private static final long SHORTEST_PERIOD_PICOS = 25 * Time.NANOSECOND;

    /** A running part with its description. */
    public record Part(Description description, Chip chip) {}

    public JudgedPins {
        parts = List.copyOf(parts);
    }

    /** The pins of some roles, in the order of the roles. */
    public List<Pin> declared(Pin.Role... roles) {
        return Stream.of(roles)
                .flatMap(role -> parts.stream().flatMap(part -> part.description().pins(role).stream()))
                .distinct()
                .toList();
    }

    /** Those of them whose levels are given. */
    public List<Pin> driven(Pin.Role... roles) {
        return declared(roles).stream().filter(pin -> (mask(pin) & driven) != 0).toList();
    }

    /** The clocks and sampling pulses that are given, and sampled fast enough that no pulse is lost. A clock comes first. */
    public List<Pin> pixelPins() {
        return driven(Pin.Role.PIXEL_CLOCK, Pin.Role.DOUBLE_CLOCK, Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE)
                .stream()
                .filter(this::resolved)
                .toList();
    }

    /** What the chip now expects on a pin. */
    public PinDuty duty(Pin pin) {
        Chip chip = parts.stream()
                .filter(part -> part.description().pins().contains(pin))
                .min(Comparator.comparing(part -> !(part.chip() instanceof FrontEnd)))
                .orElseThrow()
                .chip();
        return chip instanceof PinAware aware
                ? aware.duty(pin)
                : PinDuty.of(pin, !(chip instanceof FrontEnd front) || front.driving());
    }

    /** The shortest cycle that any limit allows on a pin. */
    public static long shortestCyclePicos(List<TimingRule> timing, Pin pin) {
        return least(timing, pin, true, 0)
                .orElse(SHORTEST_PERIOD_PICOS / (pin.role() == Pin.Role.DOUBLE_CLOCK ? 2 : 1));
    }

    long mask(Pin pin) {
        return wires.mask(pin.name());
    }

    List<TimingRule> timing() {
        return parts.stream()
                .flatMap(part -> part.description().timing().stream())
                .toList();
    }

    /** The part with the serial port, if any has one. */
    Part main() {
        return parts.stream()
                .filter(part -> part.description().port().isPresent())
                .findFirst()
                .orElse(parts.get(0));
    }

    Stream<PinAware> aware() {
        return parts.stream().map(Part::chip).filter(PinAware.class::isInstance).map(PinAware.class::cast);
    }

    void tellClock(double hertz, long picos) {
        aware().forEach(chip -> chip.clock(hertz, picos));
    }

    private boolean resolved(Pin pin) {
        double periodPicos = clockHz > 0 ? Time.SECOND / clockHz : shortestCyclePicos(timing(), pin);
        return switch (pin.role()) {
            case PIXEL_CLOCK -> LEAST_SAMPLES * samplePicos <= periodPicos;
            case DOUBLE_CLOCK -> LEAST_SAMPLES * samplePicos <= periodPicos / (clockHz > 0 ? 2 : 1);
            default ->
                samplePicos <= least(timing(), pin, false, periodPicos).orElse(Math.round(PULSE_SHARE * periodPicos));
        };
    }

    /** The least time that the limits allow for a pin's whole cycle, or for a phase of it. */
    private static OptionalLong least(List<TimingRule> timing, Pin pin, boolean cycle, double periodPicos) {
        return timing.stream()
                .filter(rule -> rule.from().pin().equals(pin.name())
                        && rule.to().pin().equals(pin.name())
                        && rule.from().equals(rule.to()) == cycle
                        && !rule.inhibit())
                .flatMap(rule -> rule.min().stream())
                .mapToLong(span -> span.picos(periodPicos))
                .filter(picos -> picos > 0)
                .min();
    }
}
