package org.camlab.gui;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.camlab.cli.Console;
import org.camlab.cli.LabOptions;
import org.camlab.cli.LiveOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.edit.LabSource;
import org.camlab.ui.BenchWindow;
import org.camlab.ui.LabViews;
import org.camlab.ui.bench.Bench;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the window on the main thread, which is where macOS wants it. */
@Command(description = "Open the window, with the lab running.")
final class GuiCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(arity = "0..1", paramLabel = "LAB", description = LabOptions.LAB)
    private @Nullable String lab;

    @Option(
            names = "--watch",
            description = "Insist on a lab file. The window loads one again each time that it is saved.")
    private boolean watch;

    @Mixin
    private LiveOptions start = new LiveOptions();

    @Mixin
    private LabOptions options = new LabOptions();

    GuiCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        // Faults in the arguments are told first, with or without a display.
        try (LiveOptions.Beginning beginning = start.read(lab, options, session)) {
            return run(beginning);
        }
    }

    @SuppressWarnings("try") // The watch works for as long as it is open.
    private int run(LiveOptions.Beginning beginning) {
        LabSource source = beginning.source();
        String name = source.document().name();
        int threads = options.threads();
        if (watch && source.document().file().isEmpty()) {
            throw new InputException("--watch needs a lab file, and " + name
                    + " is built in; make one with: camlab labs " + name + " > my.lab.toml");
        }
        Display display = display();
        Bench bench = new Bench(display, session.chips(), session.scenes());
        bench.useThreads(threads);
        try (LabViews views = new LabViews(bench)) {
            CompletableFuture<String> opening = Bench.outcome(bench.open(offered -> source, beginning::begin));
            BenchWindow window = new BenchWindow(display, views);
            if (!opening.join().isEmpty()) {
                throw new InputException(opening.join());
            }
            try (FolderWatch dropIns = session.bundles().watchDropIns()) {
                window.run();
            }
            bench.lab().ifPresent(beginning::end);
        } finally {
            display.dispose();
        }
        return Console.FINE;
    }

    private static Display display() {
        // SWT lists the libraries that it tries when one is missing. The messages below say what to do instead.
        PrintStream errors = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            // SWT complains where there is no session manager.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
            Display.setAppName("camlab");
            return new Display();
        } catch (SWTError e) {
            throw new InputException(
                    "there is no display to open the window on; set DISPLAY, or use camlab run or camlab shell", e);
        } catch (LinkageError e) {
            throw new InputException(
                    "there is no display toolkit to open the window with; on Linux, install GTK 3 (libgtk-3-0)", e);
        } finally {
            System.setErr(errors);
        }
    }
}
