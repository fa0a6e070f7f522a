package org.camlab.pipeline.internal.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.camlab.chip.api.Bands;
import org.jspecify.annotations.Nullable;

/**
 * The threads that share a board's work. Work is posted in bands of lines, and taken by whoever has nothing to do: a lane
 * that waits for its turn, or one of the spare threads, which end when they have been idle for a while.
 */
public final class Crew implements Bands {
    /** Work comes within a fraction of a millisecond, sooner than a sleeping thread would wake. */
    private static final long SPIN_NANOS = 1_000_000;

    private static final long IDLE_NANOS = 500_000_000;

    /** More bands than threads even out the load, and each band costs some scratch arrays. */
    private static final int BANDS_PER_THREAD = 4;

    private static final int FEWEST_LINES = 8;

    private static final class Job {
        private final int lines;
        private final int bands;
        private final Work work;
        private final AtomicInteger taken = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Job(int lines, int bands, Work work) {
            this.lines = lines;
            this.bands = bands;
            this.work = work;
        }

        /** Does one band, if there is one left. */
        boolean workOnce() {
            int band = taken.get() < bands ? taken.getAndIncrement() : bands;
            if (band >= bands) {
                return false;
            }
            try {
                work.run((int) ((long) lines * band / bands), (int) (lines * (band + 1L) / bands));
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            done.incrementAndGet();
            return true;
        }
    }

    private final List<Job> jobs = new CopyOnWriteArrayList<>();
    private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
    private final AtomicInteger spares = new AtomicInteger();
    private volatile int threads = 1;
    private volatile int lanes = 1;

    /** Lets it use up to this many threads, the caller's included. */
    public void useThreads(int count) {
        threads = Math.max(1, count);
    }

    int threads() {
        return threads;
    }

    /** So many of its threads are taken up by whole fields. */
    void setLanes(int count) {
        lanes = count;
    }

    @Override
    public void share(int lines, Work work) {
        int bands = threads == 1 ? 1 : Math.min(threads * BANDS_PER_THREAD, lines / FEWEST_LINES);
        if (bands <= 1) {
            work.run(0, lines);
            return;
        }
        Job job = new Job(lines, bands, work);
        jobs.add(job);
        hire(bands - 1);
        wake();
        while (job.workOnce()) {
            // The caller takes bands like anyone else.
        }
        jobs.remove(job);
        while (job.done.get() < bands) {
            pause();
        }
        rethrow(job.failure);
    }

    /** Does one band of somebody's work, and tells whether there was any. */
    boolean help() {
        for (Job job : jobs) {
            if (job.workOnce()) {
                return true;
            }
        }
        return false;
    }

    /** Helps until something has come about. Whoever brings that about calls {@link #wake}. */
    void helpUntil(BooleanSupplier done) {
        long idleSince = System.nanoTime();
        while (!done.getAsBoolean()) {
            if (help()) {
                idleSince = System.nanoTime();
            } else {
                rest(idleSince, done);
            }
        }
    }

    void wake() {
        sleepers.forEach(LockSupport::unpark);
    }

    /** Throws on this thread what another one has caught. */
    static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    private void hire(int most) {
        for (int count = spares.get(); count < Math.min(most, threads - lanes); count = spares.get()) {
            if (spares.compareAndSet(count, count + 1)) {
                Thread spare = new Thread(this::serve, "camlab bands");
                spare.setDaemon(true);
                spare.start();
            }
        }
    }

    private void serve() {
        long idleSince = System.nanoTime();
        while (System.nanoTime() - idleSince < IDLE_NANOS && spares.get() <= threads - lanes) {
            if (help()) {
                idleSince = System.nanoTime();
            } else {
                rest(idleSince, () -> false);
            }
        }
        spares.decrementAndGet();
    }

    private void rest(long idleSince, BooleanSupplier done) {
        if (System.nanoTime() - idleSince < SPIN_NANOS) {
            pause();
            return;
        }
        sleepers.add(Thread.currentThread());
        if (jobs.isEmpty() && !done.getAsBoolean()) {
            LockSupport.parkNanos(IDLE_NANOS);
        } else {
            pause();
        }
        sleepers.remove(Thread.currentThread());
    }

    /** Yielding leaves the core to others when there are more threads than cores. */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing but speed depends on the yield.
    private static void pause() {
        Thread.yield();
    }
}
