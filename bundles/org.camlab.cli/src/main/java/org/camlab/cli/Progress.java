package org.camlab.cli;

import java.util.function.Supplier;
import org.camlab.io.InputException;

/** One line on a terminal that says how far a long job has got. In a pipe, and for a short job, it shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long FIRST_NANOS = 400_000_000;
    private static final long PERIOD_NANOS = 200_000_000;
    private static final long LOG_NANOS = 5_000_000_000L;
    private static final String CLEAR = "\r\u001B[K";

    private final Console console;
    private long dueNanos = System.nanoTime() + FIRST_NANOS;
    private boolean shown;

    public Progress(Console console) {
        this.console = console;
    }

    /** Shows a line, if it is time to. */
    public synchronized void show(Supplier<String> line) {
        if (console.terminal() && System.nanoTime() >= dueNanos) {
            dueNanos = System.nanoTime() + PERIOD_NANOS;
            shown = true;
            console.err().print(CLEAR + line.get());
        }
    }

    /** Shows how many of some files are done. A log gets a line too, every few seconds. */
    synchronized void count(int done, int all, String name) {
        show(() -> done + " of " + all + "  " + InputException.quote(name).replaceAll("\\p{Cc}", " "));
        if (!console.terminal() && System.nanoTime() >= dueNanos + LOG_NANOS) {
            dueNanos = System.nanoTime();
            console.say(done + " of " + all + " done");
        }
    }

    /** Tells the user something, in place of the line that is showing. */
    synchronized void say(String message) {
        close();
        console.say(message);
    }

    @Override
    public synchronized void close() {
        if (shown) {
            console.err().print(CLEAR);
        }
    }
}
