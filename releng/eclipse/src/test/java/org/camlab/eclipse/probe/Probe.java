package org.camlab.eclipse.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs inside the workbench. It goes through the session that the file session.txt names, and writes down what it sees. */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        new Thread(Probe::session, "probe").start();
    }

    private static void session() {
        List<String> seen = new ArrayList<>();
        Desk desk = new Desk();
        try {
            Sessions sessions = new Sessions(desk, new LabViews(desk), seen);
            if (Files.readString(Path.of("session.txt")).equals("whole")) {
                sessions.whole();
            } else {
                sessions.defaultLab();
            }
        } catch (Exception | AssertionError e) {
            seen.add("failed: " + e + " " + List.of(e.getStackTrace()));
            screenshot();
        }
        try {
            Files.write(Path.of("seen.txt"), seen);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                desk.page().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    private static void screenshot() {
        try {
            new ProcessBuilder("import", "-window", "root", System.getenv("PROBE_SCREENSHOT"))
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
