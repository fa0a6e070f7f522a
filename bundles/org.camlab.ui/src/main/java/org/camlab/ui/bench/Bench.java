package org.camlab.ui.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.LiveLab;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.SceneOpener;
import org.eclipse.swt.widgets.Display;

/** The lab that the views show. Any thread may call it, and no call but {@link #close} waits for the lab. */
public final class Bench implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 3;

    /** A lab that the bench has opened itself, with the watch on its file. */
    private record Owned(OpenLab lab, FolderWatch watch) {
        void close() {
            watch.close();
            lab.close();
        }
    }

    private final ChipRegistry chips;
    private final SceneOpener scenes;
    private final Signal<Shot> shots;
    private final Signal<LabState> states;
    private final Signal<String> problems;
    private final Signal<Pixel> probe;
    private final ExecutorService opener = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "camlab opener");
        thread.setDaemon(true);
        return thread;
    });
    private final Signal<String> titles;
    /** A lab that is shown again gets its last picture back, even if it is paused. */
    private final Map<OpenLab, Feed> feeds = new HashMap<>();

    private volatile Optional<OpenLab> shown = Optional.empty();
    private volatile Consumer<String> starter = lab -> report(open(catalog -> LabSource.named(lab, catalog)));
    private volatile int threads = 1;
    private Optional<Owned> owned = Optional.empty();

    public Bench(Display display, ChipRegistry chips, SceneOpener scenes) {
        this.chips = chips;
        this.scenes = scenes;
        shots = new Signal<>(display);
        states = new Signal<>(display);
        problems = new Signal<>(display);
        probe = new Signal<>(display);
        titles = new Signal<>(display);
    }

    /** The chips on offer now. */
    public Catalog catalog() {
        return chips.catalog();
    }

    /** Posted after each field. */
    public Signal<Shot> shots() {
        return shots;
    }

    /** Posted after each change, and a few times a second while the lab runs. */
    public Signal<LabState> states() {
        return states;
    }

    /** What went wrong where no view was waiting; empty text once that is past. */
    public Signal<String> problems() {
        return problems;
    }

    /** The pixel that the user has picked. */
    public Signal<Pixel> probe() {
        return probe;
    }

    /** The name of the lab that is shown, after a star while it has unsaved changes; empty text when there is none. */
    public Signal<String> titles() {
        return titles;
    }

    /** The lab that is shown. */
    public Optional<OpenLab> lab() {
        return shown;
    }

    /** Powers a lab on and runs it in place of the present one, which is untouched if that fails. */
    public CompletableFuture<Void> open(Function<Catalog, LabSource> source) {
        return open(source, (lab, camera) -> {});
    }

    /** The same, with something to do before its first field, such as going on from a snapshot. */
    public CompletableFuture<Void> open(Function<Catalog, LabSource> source, BiConsumer<OpenLab, Camera> first) {
        return CompletableFuture.runAsync(
                () -> {
                    OpenLab lab = new OpenLab(source.apply(chips.catalog()), chips, scenes);
                    try {
                        lab.live().call(camera -> {
                            first.accept(lab, camera);
                            return true;
                        });
                    } catch (InputException e) {
                        lab.close();
                        throw e;
                    }
                    lab.live().useThreads(threads);
                    Optional<Owned> old = owned;
                    owned = Optional.of(new Owned(lab, lab.watch(problems::post)));
                    show(lab);
                    old.ifPresent(gone -> {
                        forget(gone.lab());
                        gone.close();
                    });
                    lab.live().run(true);
                },
                opener);
    }

    /** Lets the labs that it opens from now on use this many threads. */
    public void useThreads(int count) {
        threads = count;
    }

    /** Asks the host to run a lab file or a built-in lab, as the user has asked in a view. */
    public void start(String lab) {
        starter.accept(lab);
    }

    /** Lets a host decide what {@link #start} does: it may have to ask about unsaved changes first. */
    public void startWith(Consumer<String> host) {
        starter = host;
    }

    /** Turns the views to a lab. One that a host has opened stays the host's to close. */
    public synchronized void show(OpenLab lab) {
        if (!shown.equals(Optional.of(lab))) {
            hide();
            shown = Optional.of(lab);
            feeds.computeIfAbsent(lab, own -> new Feed(own, this)).start();
        }
    }

    /** Lets go of a lab that is ending. If it was shown, the views have none. */
    public synchronized void forget(OpenLab lab) {
        if (shown.equals(Optional.of(lab))) {
            hide();
        }
        feeds.remove(lab);
    }

    /** Does something with the camera on the lab's thread, between fields. The result must hold no part or model. */
    public <T> CompletableFuture<T> submit(Function<Camera, T> request) {
        return withLab(lab -> lab.live().submit(request));
    }

    /** Sets any key of the lab, and writes it into the lab's text. A register goes over its bus. */
    public CompletableFuture<?> set(String key, String value) {
        return set(key, camera -> value);
    }

    /** The same, with a value that depends on the lab at that moment. */
    public CompletableFuture<?> set(String key, Function<Camera, String> value) {
        return edit((lab, camera) -> lab.change(camera, own -> {
            own.set(key, value.apply(own));
            return key;
        }));
    }

    /** Does something with the lab's text and its camera, on the lab's thread. */
    public CompletableFuture<?> edit(BiConsumer<OpenLab, Camera> request) {
        return withLab(lab -> lab.live().submit(camera -> {
            request.accept(lab, camera);
            return true;
        }));
    }

    /** With no lab yet, it runs the default one. */
    public void runOrPause() {
        Optional<LiveLab> lab = shown.map(OpenLab::live);
        if (lab.isEmpty()) {
            start(BuiltInLab.standard().name());
        } else if (lab.get().running()) {
            lab.get().pause();
        } else {
            lab.get().run(true);
        }
    }

    public void pause() {
        shown.map(OpenLab::live).ifPresent(LiveLab::pause);
    }

    /** Pauses, and simulates one field. */
    public void step() {
        shown.map(OpenLab::live).ifPresent(lab -> {
            lab.pause();
            report(lab.submit(camera -> lab.step(camera, 1)));
        });
    }

    /** Posts to {@link #problems} how some work ends. */
    public void report(CompletableFuture<?> work) {
        var unused = outcome(work).thenAccept(problems::post);
    }

    /** Why some work failed, in a line; empty text if it did not. */
    public static CompletableFuture<String> outcome(CompletableFuture<?> work) {
        return work.handle((result, failure) -> {
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            return cause == null ? "" : cause instanceof InputException input ? input.getMessage() : cause.toString();
        });
    }

    /** Ends the lab. A scene that never delivers its next picture is not waited for. */
    @Override
    public void close() {
        opener.execute(() -> {
            owned.ifPresent(Owned::close);
            owned = Optional.empty();
        });
        opener.shutdown();
        try {
            opener.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> CompletableFuture<T> withLab(Function<OpenLab, CompletableFuture<T>> request) {
        return shown.map(request)
                .orElseGet(() -> CompletableFuture.failedFuture(new InputException("no lab is running")));
    }

    private void hide() {
        shown.map(feeds::get).ifPresent(Feed::stop);
        shown = Optional.empty();
        shots.clear();
        states.clear();
        problems.post("");
        titles.post("");
    }
}
