package org.camlab.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.FieldView;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;

/**
 * A lab on its own thread, for a shell or a window. Any thread may ask something of it; requests and the coming and
 * going of chips are carried out in order, between fields.
 */
public final class LiveLab implements AutoCloseable {
    /** Hears what the lab does, on the lab's thread. */
    public interface Listener {
        /** A field has been simulated. The camera may be asked, but not changed. */
        default void field(Camera camera, FieldView field) {}

        /** A request has been carried out, or the chips on offer have changed. */
        default void changed(Camera camera) {}

        /** Something that nobody was waiting for has failed: a field while running freely, which stops it, or a reload. */
        default void failed(InputException problem) {}
    }

    private final SceneOpener scenes;
    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Pace pace = new Pace();
    private final Thread thread = new Thread(this::serve, "camlab lab");
    private final Runnable stopListening;
    private Camera camera;
    private boolean realTime;
    private volatile int threads = 1;
    private volatile boolean running;
    private volatile boolean closed;

    /** Powers a lab on and settles it, on the caller's thread. It then stands still until it is told to step or run. */
    public LiveLab(Setup setup, ChipRegistry registry, SceneOpener scenes) {
        this.scenes = scenes;
        camera = Labs.start(setup, registry.catalog(), scenes);
        stopListening = registry.listen(catalog -> post(() -> camera.offer(catalog)));
        if (!registry.catalog().equals(camera.catalog())) {
            post(() -> camera.offer(registry.catalog()));
        }
        thread.setDaemon(true);
        thread.start();
    }

    /** Adds a listener until the returned action is run. */
    public Runnable listen(Listener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Queues something to be done with the camera. Neither the camera nor its parts may be kept beyond it. */
    public <T> CompletableFuture<T> submit(Function<Camera, T> request) {
        if (closed) {
            return CompletableFuture.failedFuture(new InputException("the lab has been closed"));
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return request.apply(camera);
                    } finally {
                        listeners.forEach(listener -> listener.changed(camera));
                    }
                },
                requests::add);
    }

    /** Like {@link #submit}, but waits, and throws what the request threw. */
    public <T> T call(Function<Camera, T> request) {
        try {
            return submit(request).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** For a request: simulates fields so that the listeners see them. */
    public long step(Camera own, long fields) {
        own.step(fields, field -> listeners.forEach(listener -> listener.field(own, field)));
        return own.field();
    }

    /** For a request: simulates for a time, so that the listeners see the fields that end. */
    public void advance(Camera own, long picos) {
        own.advance(picos, field -> listeners.forEach(listener -> listener.field(own, field)));
    }

    /** For a request: replaces the whole lab by a snapshot, and returns the new camera. If that fails, the running lab is untouched. */
    public Camera resume(Camera own, Path snapshot) {
        camera = Camera.resume(snapshot, own.catalog(), scenes);
        own.close();
        return camera;
    }

    /** For a request: replaces the whole lab, powered on and settled. If that fails, the running lab is untouched. */
    public Setup load(Camera own, Setup setup) {
        restart(own, setup);
        return setup;
    }

    /** Like {@link #load}, but returns the new camera. */
    public Camera restart(Camera own, Setup setup) {
        camera = Labs.start(setup, own.catalog(), scenes);
        own.close();
        return camera;
    }

    /** Lets it use up to this many threads while it runs freely. The listeners may then be called on any of them, one at a time. */
    public void useThreads(int count) {
        threads = count;
    }

    /** Loads a lab again each time that its file is saved, until the watch is closed. */
    public FolderWatch watch(Path file, Function<Catalog, Setup> reader) {
        return new FolderWatch(
                () -> List.of(file), changed -> post(() -> load(camera, reader.apply(camera.catalog()))));
    }

    /** Lets it run freely: at the field rate, or as fast as it can. While a part is missing it waits. */
    public void run(boolean atFieldRate) {
        running = true;
        post(() -> {
            realTime = atFieldRate;
            pace.restart();
        });
    }

    /** Stops it running freely, after the field in hand. */
    public void pause() {
        running = false;
        post(pace::restart);
    }

    public boolean running() {
        return running;
    }

    /** The rate that it has reached over the last second of running freely. */
    public double fieldsPerSecond() {
        return pace.fieldsPerSecond();
    }

    /** Ends its thread once the queued requests are done, and waits for that. */
    @Override
    public void close() {
        stopListening.run();
        closed = true;
        requests.add(() -> {});
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void post(Runnable action) {
        requests.add(() -> unattended(() -> {
            action.run();
            listeners.forEach(listener -> listener.changed(camera));
        }));
    }

    private void serve() {
        try {
            while (!closed || !requests.isEmpty()) {
                serveOnce();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            closed = true;
            camera.close();
        }
    }

    /** One request, and one field if one is due, so that neither can starve the other. */
    private void serveOnce() throws InterruptedException {
        Runnable request = running && !camera.paused()
                ? requests.poll(realTime ? pace.waitNanos() : 0, TimeUnit.NANOSECONDS)
                : requests.take();
        if (request != null) {
            request.run();
        }
        if (running && !closed && !camera.paused() && (!realTime || pace.waitNanos() == 0)) {
            boolean simulated = unattended(() -> {
                long before = camera.picos();
                camera.useThreads(threads);
                step(camera, 1);
                pace.passed((double) (camera.picos() - before) / Time.SECOND);
            });
            if (!simulated && !camera.paused()) {
                running = false;
            }
        }
    }

    private boolean unattended(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException | OutOfMemoryError e) {
            InputException problem =
                    e instanceof InputException input ? input : new InputException("the lab stopped: " + e, e);
            listeners.forEach(listener -> listener.failed(problem));
            return false;
        }
    }
}
