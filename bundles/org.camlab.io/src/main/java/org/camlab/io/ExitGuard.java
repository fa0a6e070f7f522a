package org.camlab.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tidies up if the program is told to end, by Ctrl-C or SIGTERM, before this is closed. */
public final class ExitGuard implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;
    private volatile boolean patient;
    private volatile boolean requested;

    /** Starts to listen. The tidying runs on a thread of its own. */
    public ExitGuard(Runnable tidy) {
        hook = new Thread(() -> exit(tidy), "camlab exit");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException endingAlready) {
            requested = true;
        }
    }

    /** Makes the exit wait, for a while, until this is closed. The work must then heed {@link #requested}. */
    public void delayExit() {
        patient = true;
    }

    /** Whether the user has asked to stop. */
    public boolean requested() {
        return requested;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException endingAlready) {
            requested = true;
        }
    }

    private void exit(Runnable tidy) {
        requested = true;
        try {
            if (patient && !closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("camlab: interrupted before the output was finished");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        tidy.run();
    }
}
