package org.camlab.shell;

import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.camlab.cli.Console;
import org.camlab.cli.FailOnOption;
import org.camlab.lab.edit.OpenLab;

/** The shell of a lab that a host shows. The host loads labs and bundles itself, so those commands are left out. */
public final class HostedShell implements AutoCloseable {
    private final CommandProcessorImpl gogo = new CommandProcessorImpl();
    private final Bench bench;
    private final Interpreter interpreter;

    /** Answers on the console's output, and tells of findings and faults on its error stream. */
    public HostedShell(OpenLab lab, Console console) {
        bench = new Bench(lab, console, Runtime.getRuntime().availableProcessors(), new FailOnOption());
        interpreter = new Interpreter(gogo, Interpreter.labVerbs(bench), bench);
    }

    /** Runs one line, and returns the exit status that it calls for. */
    public int execute(String line) {
        return interpreter.execute(line, "");
    }

    /** Whether the user has typed {@code exit}. */
    public boolean ended() {
        return interpreter.ended();
    }

    /** Stops the command in hand. Any thread may call it. */
    public void interrupt() {
        bench.interrupt();
    }

    /** The lab goes on. */
    @Override
    public void close() {
        interpreter.close();
        bench.close();
        gogo.stop();
    }
}
