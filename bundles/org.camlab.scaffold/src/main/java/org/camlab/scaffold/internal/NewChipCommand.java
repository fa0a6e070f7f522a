package org.camlab.scaffold.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.camlab.cli.Console;
import org.camlab.scaffold.ChipProject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab new-chip}. */
@Command(description = "Start a Maven project for a front end of your own.")
final class NewChipCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "NAME", description = "What labs will call the chip, such as ad9826.")
    private String name = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "The project's folder. Default: NAME.")
    private @Nullable Path output;

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package. Default: org.example.NAME.")
    private String javaPackage = "";

    NewChipCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ChipProject project = ChipProject.of(name, javaPackage);
        Path folder = Objects.requireNonNullElse(output, Path.of(project.name()));
        project.write(folder);
        console.println("Describe your chip in " + folder.resolve(project.modelFile()) + ". To build and try it:");
        console.println("  mvn -f " + word(folder) + " package");
        console.println("  camlab run --bundle " + word(folder.resolve("target").resolve(project.name() + ".jar"))
                + " --frontend " + project.name() + " -o " + project.name() + ".png");
        return Console.FINE;
    }

    /** A path as one word of a shell's command. */
    private static String word(Path path) {
        String text = path.toString();
        return text.matches("[\\w./\\\\:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
