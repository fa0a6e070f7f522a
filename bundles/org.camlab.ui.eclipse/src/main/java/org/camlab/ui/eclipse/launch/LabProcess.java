package org.camlab.ui.eclipse.launch;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.camlab.cli.Console;
import org.camlab.io.InputException;
import org.camlab.lab.edit.OpenLab;
import org.camlab.media.ClosedPipeException;
import org.camlab.shell.HostedShell;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.debug.core.ILaunch;

/** A lab and its shell on a thread of this Java, dressed as a process so that Eclipse gives it a Console and a stop button. */
final class LabProcess extends Process {
    private final ILaunch launch;
    private final LaunchPlan plan;
    private final RunningLabs labs;
    private final Pipe in = pipe();
    private final Pipe out = pipe();
    private final Pipe err = pipe();
    private final Console console = new Console(
            Channels.newInputStream(in.source()),
            Channels.newOutputStream(out.sink()),
            new PrintStream(Channels.newOutputStream(err.sink()), true, StandardCharsets.UTF_8),
            false,
            false);
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Optional<HostedShell> shell = Optional.empty();
    private volatile Optional<OpenLab> lab = Optional.empty();
    private volatile boolean stopping;

    LabProcess(ILaunch launch, LaunchPlan plan, RunningLabs labs) {
        this.launch = launch;
        this.plan = plan;
        this.labs = labs;
    }

    void begin() {
        labs.add(this);
        Thread thread = new Thread(this::serve, "camlab console");
        thread.setDaemon(true);
        thread.start();
    }

    ILaunch launch() {
        return launch;
    }

    /** Empty until it has been powered on. */
    Optional<OpenLab> lab() {
        return lab;
    }

    void interrupt() {
        shell.ifPresent(HostedShell::interrupt);
    }

    @Override
    public OutputStream getOutputStream() {
        return Channels.newOutputStream(in.sink());
    }

    @Override
    public InputStream getInputStream() {
        return Channels.newInputStream(out.source());
    }

    @Override
    public InputStream getErrorStream() {
        return Channels.newInputStream(err.source());
    }

    @Override
    public int waitFor() throws InterruptedException {
        try {
            return status.get();
        } catch (java.util.concurrent.ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int exitValue() {
        if (!status.isDone()) {
            throw new IllegalThreadStateException("the lab is running");
        }
        return status.join();
    }

    /** It counts as ended at once, since Eclipse waits for that, and a lab that is settling cannot be hurried. */
    @Override
    public void destroy() {
        stopping = true;
        interrupt();
        close(in.sink());
        status.complete(Console.FINE);
    }

    private void serve() {
        int result = Console.UNUSABLE;
        try (LaunchedLab launched = new LaunchedLab(plan, console);
                HostedShell own = new HostedShell(launched.lab(), console)) {
            lab = Optional.of(launched.lab());
            shell = Optional.of(own);
            launched.run();
            labs.started(this);
            try {
                converse(own, launched.lab());
                result = Console.FINE;
            } finally {
                launched.lab().live().pause();
                status.complete(result);
                labs.ended(this);
            }
        } catch (InputException | InvalidPathException e) {
            console.say(String.valueOf(e.getMessage()));
            lab.ifPresent(WorkbenchLab.get().bench()::forget);
            WorkbenchLab.get().bench().problems().post(String.valueOf(e.getMessage()));
        } finally {
            labs.remove(this);
            List.of(in.source(), out.sink(), err.sink()).forEach(LabProcess::close);
            status.complete(result);
        }
    }

    private void converse(HostedShell own, OpenLab running) {
        try {
            console.println(running.document().name() + " is running. Type help for the commands.");
            BufferedReader lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
            for (String line = lines.readLine();
                    line != null && !stopping;
                    line = own.ended() ? null : lines.readLine()) {
                own.execute(line);
            }
        } catch (IOException | ClosedPipeException e) {
            // Eclipse has closed the Console, which ends the lab as exit does.
            stopping = true;
        }
    }

    private static Pipe pipe() {
        try {
            return Pipe.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(Closeable channel) {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
