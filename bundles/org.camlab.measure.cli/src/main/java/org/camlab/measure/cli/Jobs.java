package org.camlab.measure.cli;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.camlab.cli.Console;
import org.camlab.cli.Progress;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.measure.Job;
import org.camlab.measure.Monitor;
import org.camlab.media.ClosedPipeException;
import org.camlab.pipeline.Catalog;

/** Runs a job with its progress on the terminal. */
final class Jobs {
    private Jobs() {}

    static <T> T run(Console console, Catalog catalog, int threads, BooleanSupplier stopped, Function<Job, T> work) {
        try (Progress progress = new Progress(console)) {
            return work.apply(new Job(catalog, threads, new Monitor() {
                @Override
                public void progress(double share, String stage) {
                    progress.show(() -> Math.round(100 * share) + "% " + stage);
                }

                @Override
                public boolean cancelled() {
                    return stopped.getAsBoolean();
                }
            }));
        }
    }

    /** Adds a file to a command's outputs. It fails now, and not after the work, if the file cannot be written. */
    static OutputFile output(Path file, OutputSet outputs) {
        if (file.toString().equals("-")) {
            throw new InputException("this output cannot go to standard output; give a file's name");
        }
        return outputs.create(file);
    }

    /** Prints a command's result and then names its files, which are wanted even if the result's reader has gone. */
    static void deliver(String result, Console console, OutputSet outputs) {
        try {
            console.print(result);
        } catch (ClosedPipeException e) {
            outputs.commit();
            throw e;
        }
        outputs.commit();
    }
}
