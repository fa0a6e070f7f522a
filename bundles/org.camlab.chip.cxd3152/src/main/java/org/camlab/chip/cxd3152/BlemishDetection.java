package org.camlab.chip.cxd3152;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.State;

/**
 * Looks for white points while the picture is dark, and lists them in the free entries, brightest first. A sensor's
 * cell is read in both fields, so a point counts once two fields in a row show it, which noise does not.
 */
final class BlemishDetection {
    /** Keeps the matching of two fields quick when a sensor is covered in white points. */
    private static final int MOST_POINTS = 64;

    private final Controls controls;
    private int[][] codes = new int[0][];
    private List<Point> before = List.of();
    private int parityBefore = -1;
    private boolean over;

    /** A pixel of one field, and how far it stands above its neighbours. */
    private record Point(int x, int line, int excess) implements Comparable<Point> {
        @Override
        public int compareTo(Point other) {
            return Integer.compare(other.excess, excess);
        }
    }

    BlemishDetection(Controls controls) {
        this.controls = controls;
    }

    /** Whether it has nothing left to do: it is off, full, in the light, or has searched a frame in vain. */
    boolean over() {
        return over;
    }

    void search(DspField field, OpticalBlack black, Gain gain) {
        boolean wanted = controls.on(ModeSwitch.DEFECT)
                && controls.on(Registers.DEFRES)
                && freeEntry().isPresent();
        if (!wanted || !loadIfDark(field.codes(), black)) {
            parityBefore = -1;
            over = true;
            return;
        }
        double threshold = Math.max(
                controls.get(Assumptions.BLEMISH_LEVEL) / gain.digital(),
                controls.get(Assumptions.BLEMISH_SIGMAS) * black.noise());
        List<Point> points = points(black.mean(), threshold);
        over = false;
        if (parityBefore == 1 - field.parity()) {
            over = field.parity() == 0 ? !register(points, before) : !register(before, points);
        }
        before = points;
        parityBefore = field.parity();
    }

    /** Copies a field's effective pixels, but gives up as soon as they add up to more than a dark field's. */
    private boolean loadIfDark(CodeField field, OpticalBlack black) {
        SensorFormat format = field.format();
        if (codes.length != format.effectiveLines() || codes[0].length != format.width()) {
            codes = new int[format.effectiveLines()][format.width()];
        }
        double allowed = controls.get(Assumptions.BLEMISH_DARK) * format.width() * codes.length;
        for (int line = 0; line < codes.length && allowed >= 0; line++) {
            field.copy(format.firstLine() + line, format.firstPixel(), format.width(), CdsAgc.BITS, codes[line]);
            allowed -= sum(codes[line]) - black.mean() * format.width();
        }
        return allowed >= 0;
    }

    private static int sum(int[] line) {
        int sum = 0;
        for (int code : line) {
            sum += code;
        }
        return sum;
    }

    private List<Point> points(double blackCodes, double threshold) {
        List<Point> points = new ArrayList<>();
        int lowest = (int) (blackCodes + threshold);
        for (int line = 0; line < codes.length; line++) {
            int[] row = codes[line];
            for (int x = 0; x < row.length; x++) {
                if (row[x] >= lowest && excess(x, line) >= threshold) {
                    points.add(new Point(x, line, excess(x, line)));
                }
            }
        }
        Collections.sort(points);
        return points.subList(0, Math.min(MOST_POINTS, points.size()));
    }

    private int excess(int x, int line) {
        int beside = Math.max(at(x - 1, line), at(x + 1, line));
        return at(x, line) - Math.max(beside, Math.max(at(x, line - 1), at(x, line + 1)));
    }

    private int at(int x, int line) {
        return line >= 0 && line < codes.length && x >= 0 && x < codes[line].length ? codes[line][x] : 0;
    }

    /** Lists the points that both fields show, and tells whether any was new. */
    private boolean register(List<Point> odd, List<Point> even) {
        boolean added = false;
        for (Point point : odd) {
            if (shows(even, point.x(), point.line())) {
                added |= add(new Blemish(point.x(), point.line(), 0));
            } else if (point.line() == 0 || shows(even, point.x(), point.line() - 1)) {
                added |= add(new Blemish(point.x(), point.line(), 1));
            }
        }
        // The top and bottom rows of cells can each lie in one field only.
        for (Point point : even) {
            if (point.line() == codes.length - 1 && !shows(odd, point.x(), point.line())) {
                added |= add(new Blemish(point.x(), codes.length, 1));
            }
        }
        return added;
    }

    private static boolean shows(List<Point> points, int x, int line) {
        for (Point point : points) {
            if (point.x() == x && point.line() == line) {
                return true;
            }
        }
        return false;
    }

    private boolean add(Blemish blemish) {
        for (Blemish listed : BlemishEntry.listed(controls.registers())) {
            if (listed.x() == blemish.x() && (listed.line(0) == blemish.line(0) || listed.line(1) == blemish.line(1))) {
                return false;
            }
        }
        Optional<BlemishEntry> entry = freeEntry();
        if (entry.isPresent()) {
            entry.get().storeFound(controls.registers(), blemish);
        }
        return entry.isPresent();
    }

    private Optional<BlemishEntry> freeEntry() {
        for (BlemishEntry entry : BlemishEntry.inUse(controls.registers())) {
            if (!entry.isValid(controls.registers())) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    void keepState(State state) {
        parityBefore = state.keep("parityBefore", parityBefore);
        over = state.keep("over", over);
        before = state.keep(
                "before",
                before,
                new Point(0, 0, 0),
                (kept, point) -> new Point(
                        kept.keep("x", point.x()),
                        kept.keep("line", point.line()),
                        kept.keep("excess", point.excess())));
    }
}
