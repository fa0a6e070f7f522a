package org.camlab.media.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;

/** Finds a pattern by its name. */
public final class Patterns {
    private static final double BRIGHTEST = 1e9;
    private static final int MOST_STEPS = 4096;
    private static final double MOST_CYCLES = 100_000;

    private Patterns() {}

    private enum Kind {
        CHART("", "grey steps, resolution wedges, a circle, a slanted edge and a spot 50 times white"),
        FLAT("=V", "one value everywhere, 0.25 unless given"),
        BLACK("", "a capped lens"),
        RAMP("", "0 at the left pixel to 1 at the right"),
        STEPS("=N", "N even steps from 0 at the left to 1 at the right, 11 unless given"),
        EDGE("=DEGREES", "0.1 to the left and 0.4 to the right of a slanted edge, 5 degrees unless given"),
        SINE("=CYCLES", "upright bars from 0 to 1, with 32 cycles across unless given"),
        ZONEPLATE("=TVL", "rings that reach this many TV lines at the top and bottom, 400 unless given"),
        BACKLIGHT("", "a dim figure in front of a bright window"),
        NIGHT("", "a street with lamps and headlights of 10^4 to 10^6 times white"),
        MOVING("", "a bar that crosses every 2 s and a hand that turns once a second, without end"),
        TEXT("=WORDS", "a caption near the top left, 1 on 0");

        private final String parameter;
        private final String about;

        Kind(String parameter, String about) {
            this.parameter = parameter;
            this.about = about;
        }

        String label() {
            return Names.fold(name());
        }
    }

    /** Each pattern, made from how it is written and what it shows. */
    public static <T> List<T> list(BiFunction<String, String, T> entry) {
        return Stream.of(Kind.values())
                .map(kind -> entry.apply("pattern:" + kind.label() + kind.parameter, kind.about))
                .toList();
    }

    /** Opens {@code pattern:NAME} or {@code pattern:NAME=VALUE}. */
    public static Scene open(String source, SceneRequest.Fit fit) {
        String[] parts = source.substring(source.indexOf(':') + 1).split("=", 2);
        Kind kind = find(parts[0]);
        Optional<String> value = parts.length > 1 ? Optional.of(parts[1]) : Optional.empty();
        try {
            if (value.isPresent() && kind.parameter.isEmpty()) {
                throw new InputException("takes no value; leave out the = and what follows");
            }
            return create(kind, value, fit);
        } catch (InputException e) {
            throw e.in("pattern:" + kind.label());
        }
    }

    private static Kind find(String name) {
        List<String> known = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind.label().equals(Names.fold(name))) {
                return kind;
            }
            known.add(kind.label());
        }
        throw Names.unknown("pattern", name, known);
    }

    private static Scene create(Kind kind, Optional<String> value, SceneRequest.Fit fit) {
        return switch (kind) {
            case CHART -> new Chart(fit);
            case FLAT -> Bars.flat(number(value.orElse("0.25"), -BRIGHTEST, BRIGHTEST));
            case BLACK -> Bars.flat(0);
            case RAMP -> Bars.ramp();
            case STEPS -> Bars.steps((int) Numbers.whole(value.orElse("11"), 2, MOST_STEPS));
            case EDGE -> new SlantedEdge(number(value.orElse("5"), -90, 90));
            case SINE -> Bars.sine(number(value.orElse("32"), 0.01, MOST_CYCLES));
            case ZONEPLATE -> new ZonePlate(number(value.orElse("400"), 1, MOST_CYCLES));
            case BACKLIGHT -> new Backlight(fit);
            case NIGHT -> new Night(fit);
            case MOVING -> new Motion(fit);
            case TEXT -> new Caption(value.orElse("CAM 1"));
        };
    }

    private static double number(String text, double min, double max) {
        double value = Numbers.real(text);
        if (value < min || value > max) {
            throw new InputException(
                    text.strip() + " is out of range; use " + Numbers.text(min) + " to " + Numbers.text(max));
        }
        return value;
    }
}
