package org.camlab.cli;

import org.camlab.io.ExitGuard;

/** Lets a job end tidily on Ctrl-C: the JVM's exit waits, for a while, until this is closed. */
public final class Interruption implements AutoCloseable {
    private final ExitGuard guard = new ExitGuard(() -> {});

    /** Starts to listen. */
    public Interruption() {
        guard.delayExit();
    }

    /** Whether the user has asked to stop. */
    public boolean requested() {
        return guard.requested();
    }

    @Override
    public void close() {
        guard.close();
    }
}
