package org.camlab.ui.timing;

import java.util.List;
import java.util.OptionalLong;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.capture.Level;
import org.camlab.capture.Trace;
import org.camlab.capture.Transfer;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * One painting of the diagram. Its cost follows the pixels, however many edges lie in each.
 *
 * @param plot where the traces go; the names stand left of it, and the times above
 */
record DiagramPainter(GC gc, Rectangle plot, int rowHeight, Navigator navigator) {
    private static final Theme THEME = Theme.SCREEN;
    private static final int INSET = 4;
    private static final int LABEL_CHARACTERS = 16;

    void paint() {
        axis();
        List<Lane> lanes = navigator.lanes();
        for (int row = 0; row < lanes.size() && row * rowHeight < plot.height; row++) {
            int top = plot.y + row * rowHeight;
            Lane lane = lanes.get(row);
            gc.setForeground(row == navigator.picked() || lane instanceof Lane.OfPart ? THEME.ink() : THEME.muted());
            Widgets.draw(
                    gc,
                    name(lane.title()),
                    lane instanceof Lane.OfPart ? INSET : 3 * INSET,
                    top + rowHeight / 2,
                    0,
                    0.5);
            if (lane instanceof Lane.OfPin pin) {
                trace(pin.trace(), top + INSET, top + rowHeight - INSET);
            } else if (lane instanceof Lane.OfPart part) {
                transfers(part.transfers(), top);
            } else if (lane instanceof Lane.OfBus bus) {
                values(bus, top);
            } else if (lane instanceof Lane.OfBytes bytes) {
                bytes(bytes.bytes(), top);
            }
        }
        for (Finding finding : navigator.waveform().findings()) {
            if (finding.rule().severity() != Severity.NOTE) {
                marker(
                        finding.picos(),
                        "",
                        finding.rule().severity() == Severity.ERROR ? THEME.error() : THEME.warning());
            }
        }
        navigator.cursorA().ifPresent(picos -> marker(picos, "A", THEME.ink()));
        navigator.cursorB().ifPresent(picos -> marker(picos, "B", THEME.accent()));
    }

    /** The first line of the grid has its full time, and the others count from it. */
    private void axis() {
        TimeWindow window = navigator.window();
        long step = window.step(plot.width / (gc.stringExtent("0").x * LABEL_CHARACTERS));
        long first = (Math.floorDiv(window.fromPicos() - 1, step) + 1) * step;
        for (long picos = first; picos <= window.toPicos(); picos += step) {
            gc.setForeground(THEME.rule());
            gc.drawLine(x(picos), 0, x(picos), plot.y + plot.height);
            gc.setForeground(THEME.muted());
            Widgets.draw(
                    gc,
                    picos == first ? Time.text(picos) : "+" + Time.text(picos - first),
                    x(picos) + INSET,
                    plot.y / 2,
                    0,
                    0.5);
        }
    }

    private void trace(Trace trace, int top, int bottom) {
        int right = plot.x + plot.width;
        int index = trace.indexAt(navigator.window().fromPicos());
        int from = plot.x;
        while (from < right) {
            int to = index + 1 < trace.size() ? Math.max(from, Math.min(right, x(trace.picos(index + 1)))) : right;
            Level level = index < 0 ? Level.UNKNOWN : trace.level(index);
            if (level == Level.UNKNOWN) {
                gc.setBackground(THEME.tint(THEME.ink(), 0.12));
                gc.fillRectangle(from, top, to - from, bottom - top + 1);
            } else {
                int y = level == Level.HIGH ? top : level == Level.LOW ? bottom : (top + bottom) / 2;
                gc.setForeground(level == Level.FLOATING ? THEME.warning() : THEME.good());
                gc.drawLine(from, y, to, y);
            }
            if (to < right) {
                int next = Math.max(index + 1, trace.indexAt(navigator.window().at((to + 1.0 - plot.x) / plot.width)));
                gc.setForeground(next > index + 1 ? THEME.tint(THEME.good(), 0.55) : THEME.good());
                gc.drawLine(to, top, to, bottom);
                index = next;
            }
            from = to + 1;
        }
    }

    private void transfers(List<Transfer> transfers, int top) {
        int drawn = Integer.MIN_VALUE;
        for (Transfer transfer : transfers) {
            int from = x(transfer.transaction().picos());
            int to = x(transfer.endPicos());
            Rectangle box = new Rectangle(from, top + 1, Math.max(2, to - from), rowHeight - 2).intersection(plot);
            if (to > drawn && !box.isEmpty()) {
                drawn = to;
                gc.setBackground(THEME.tint(THEME.accent(), 0.4));
                gc.fillRectangle(box);
                if (box.width > rowHeight) {
                    gc.setClipping(box);
                    gc.setForeground(THEME.ink());
                    Widgets.draw(gc, Mark.of(transfer).caption(), box.x + INSET, top + rowHeight / 2, 0, 0.5);
                    gc.setClipping((Rectangle) null);
                }
            }
        }
    }

    /** Of a long name, the end says the most. */
    private String name(String title) {
        String name = title;
        while (name.length() > 2 && gc.stringExtent(name).x > plot.x - 4 * INSET) {
            name = "…" + name.substring(2);
        }
        return name;
    }

    private void values(Lane.OfBus bus, int top) {
        int right = plot.x + plot.width;
        long picos = navigator.window().fromPicos();
        for (int from = plot.x; from < right; ) {
            OptionalLong next = bus.next(picos);
            int to = next.isPresent() ? Math.max(from + 1, Math.min(right, x(next.getAsLong()))) : right;
            box(from, to, top, THEME.tint(THEME.good(), 0.25), to - from > rowHeight ? bus.at(picos) : "");
            from = to;
            picos = Math.max(next.orElse(picos), navigator.window().at((double) (to - plot.x) / plot.width));
        }
    }

    private void bytes(List<I2cByte> bytes, int top) {
        int drawn = Integer.MIN_VALUE;
        for (I2cByte one : bytes) {
            int to = x(one.toPicos());
            if (to > drawn) {
                drawn = to;
                int ack = x(one.ackPicos());
                box(x(one.fromPicos()), ack, top, THEME.tint(THEME.accent(), 0.25), one.text());
                box(ack, to, top, THEME.tint(one.acked() ? THEME.good() : THEME.error(), 0.5), one.acked() ? "A" : "N");
            }
        }
    }

    /** A box with a gap after it, and with its text if there is room. */
    private void box(int from, int to, int top, Color colour, String text) {
        Rectangle box = new Rectangle(from, top + 2, Math.max(1, to - from - 1), rowHeight - INSET).intersection(plot);
        if (!box.isEmpty()) {
            gc.setBackground(colour);
            gc.fillRectangle(box);
            if (!text.isEmpty() && gc.stringExtent(text).x <= box.width) {
                gc.setForeground(THEME.ink());
                Widgets.draw(gc, text, box.x + box.width / 2, top + rowHeight / 2, 0.5, 0.5);
            }
        }
    }

    private void marker(long picos, String name, Color colour) {
        int x = x(picos);
        if (x >= plot.x && x <= plot.x + plot.width) {
            gc.setForeground(colour);
            gc.setBackground(colour);
            gc.drawLine(x, plot.y, x, plot.y + plot.height);
            if (name.isEmpty()) {
                gc.fillPolygon(new int[] {x - INSET, plot.y - INSET, x + INSET + 1, plot.y - INSET, x, plot.y + INSET});
            }
            Widgets.draw(gc, name, x + INSET, plot.y + plot.height, 0, 1);
        }
    }

    /** A time far out of sight is brought near, so that it fits an int. */
    private int x(long picos) {
        return plot.x
                + (int) Math.floor(Math.max(-1, Math.min(2, navigator.window().share(picos))) * plot.width);
    }
}
