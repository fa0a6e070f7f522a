package org.camlab.loop.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.camlab.io.InputException;

/** The programs that a run has started. None of them, nor any that they start, outlives it. Any thread may use it. */
public final class Children {
    private static final long GRACE_MILLIS = 2000;
    private static final long POLL_MILLIS = 10;

    private final List<ProcessHandle> started = new CopyOnWriteArrayList<>();

    /** Each program gets this in its environment, by which one whose parent has ended is still found. */
    private final String mark;

    private volatile Optional<Path> libraries = Optional.empty();

    /** Its programs find the lab at this socket. */
    public Children(Path socket) {
        mark = socket.toString();
    }

    /** Lets the programs that are started from now on find libraries in a folder. */
    public void findLibrariesIn(Path folder) {
        libraries = Optional.of(folder);
    }

    public Process start(ProcessBuilder builder) {
        try {
            builder.environment().put("CAMLAB_SOCKET", mark);
            libraries.ifPresent(folder -> builder.environment()
                    .merge("LD_LIBRARY_PATH", folder.toString(), (others, own) -> own + ":" + others));
            Process process = builder.start();
            started.add(process.toHandle());
            return process;
        } catch (IOException e) {
            throw InputException.of(Path.of(builder.command().get(0)), e);
        }
    }

    /** Asks them all to end, and kills those that do not. */
    public synchronized void stop() {
        List<ProcessHandle> all = Stream.concat(
                        started.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants())),
                        orphans())
                .distinct()
                .filter(Children::running)
                .toList();
        all.forEach(ProcessHandle::destroy);
        for (long waited = 0;
                waited < GRACE_MILLIS && all.stream().anyMatch(Children::running);
                waited += POLL_MILLIS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        all.forEach(ProcessHandle::destroyForcibly);
    }

    private Stream<ProcessHandle> orphans() {
        return started.isEmpty()
                ? Stream.empty()
                : ProcessHandle.allProcesses()
                        .filter(process -> fact(process, "environ").contains("CAMLAB_SOCKET=" + mark + "\0"));
    }

    /** A process that has ended stays in the list until its parent has noticed. */
    private static boolean running(ProcessHandle process) {
        return process.isAlive() && !fact(process, "stat").contains(") Z ");
    }

    private static String fact(ProcessHandle process, String name) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), name), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
