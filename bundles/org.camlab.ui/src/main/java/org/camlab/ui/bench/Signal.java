package org.camlab.ui.bench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** A value that any thread may post and that widgets follow on the UI thread. A slow screen misses all but the last. */
public final class Signal<T> {
    private final Display display;
    private final List<Consumer<T>> followers = new CopyOnWriteArrayList<>();
    private final AtomicBoolean pending = new AtomicBoolean();
    private volatile Optional<T> value = Optional.empty();

    Signal(Display display) {
        this.display = display;
    }

    /** The value that was posted last. */
    public Optional<T> latest() {
        return value;
    }

    public void post(T next) {
        value = Optional.of(next);
        if (pending.compareAndSet(false, true)) {
            later(display, () -> {
                pending.set(false);
                value.ifPresent(newest -> followers.forEach(follower -> follower.accept(newest)));
            });
        }
    }

    /** Takes the value away. Followers are not told. */
    void clear() {
        value = Optional.empty();
    }

    /** Gives the present value, and each later one, to a follower for as long as a widget lives. */
    public void follow(Widget owner, Consumer<T> follower) {
        followers.add(follower);
        owner.addListener(SWT.Dispose, event -> followers.remove(follower));
        value.ifPresent(follower);
    }

    /** Runs something on the UI thread, unless the display has gone. */
    public static void later(Display display, Runnable action) {
        try {
            display.asyncExec(action);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
