package org.camlab.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.felix.service.command.CommandProcessor;
import org.camlab.cli.FailOnOption;
import org.camlab.cli.LabOptions;
import org.camlab.cli.LiveOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Catalog;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab shell}. */
@Command(
        description = "Drive a live lab from the terminal, or from a script on standard input.",
        sortOptions = false,
        footer = "%nType help in the shell for its commands. A script stops at the first that fails.")
final class ShellCommand implements Callable<Integer> {
    private final Session session;
    private final BundleContext context;
    private final CommandProcessor gogo;

    @Parameters(arity = "0..1", paramLabel = "LAB", description = LabOptions.LAB)
    private @Nullable String lab;

    @Option(names = "--script", paramLabel = "FILE", description = "Read the commands from a file.")
    private @Nullable Path script;

    @Option(names = "--watch", description = "Load the lab file again each time that it is saved.")
    private boolean watch;

    @Mixin
    private LiveOptions start = new LiveOptions();

    @Mixin
    private FailOnOption failOn = new FailOnOption();

    @Mixin
    private LabOptions options = new LabOptions();

    ShellCommand(Session session, BundleContext context, CommandProcessor gogo) {
        this.session = session;
        this.context = context;
        this.gogo = gogo;
    }

    @Override
    public Integer call() throws IOException {
        try (LiveOptions.Beginning beginning = start.read(lab, options, session)) {
            return run(beginning);
        }
    }

    private int run(LiveOptions.Beginning beginning) throws IOException {
        Catalog catalog = session.catalog();
        LabSource source = beginning.source();
        if (script == null
                && source.setup(catalog).value("scene.source").orElse("").equals("-")) {
            throw new InputException("standard input cannot carry both the scene and the commands; use --script FILE");
        }
        int threads = options.threads();
        boolean typed = script == null && session.console().typed();
        FolderWatch dropIns = session.bundles().watchDropIns();
        try (dropIns;
                OpenLab open = new OpenLab(source, session.chips(), session.scenes());
                Bench bench = new Bench(open, session.console(), threads, failOn);
                DocumentVerbs documents = new DocumentVerbs(bench)) {
            bench.run(camera -> beginning.begin(open, camera));
            open.live().useThreads(threads);
            documents.watch(watch || (typed && open.document().file().isPresent()));
            bench.readsFrom(script == null ? Path.of("/dev/stdin") : script);
            List<Verb> verbs = Interpreter.labVerbs(bench);
            verbs.addAll(documents.verbs());
            verbs.addAll(new BundleVerbs(context, session.bundles()).verbs());
            try (Interpreter interpreter = new Interpreter(gogo, verbs, bench)) {
                int status = typed ? new Prompt(interpreter, session, bench).run(documents) : read(interpreter);
                beginning.end(open);
                return Math.max(status, bench.reportFindings());
            }
        }
    }

    private int read(Interpreter interpreter) throws IOException {
        if (script == null) {
            return interpreter.runScript(session.console().in(), "standard input");
        }
        try (InputStream in = Files.newInputStream(script)) {
            return interpreter.runScript(in, script.toString());
        } catch (IOException e) {
            throw InputException.of(script, e);
        }
    }
}
