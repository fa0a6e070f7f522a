package org.camlab.loop.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.InputException;

/** A program that camlab needs, with the package that brings it. */
public record Tool(String name, String debianPackage) {
    public static final Tool CC = new Tool("cc", "gcc");

    /** Its path, or an {@link InputException} that says what to install. */
    public Path path() {
        return find(name)
                .orElseThrow(() -> new InputException(
                        name + " is not installed; on Debian and Ubuntu it is in the package " + debianPackage));
    }

    /** A command's file, as a shell would find it. */
    public static Optional<Path> find(String command) {
        Stream<Path> places = command.contains("/")
                ? Stream.of(Path.of(command))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                        .map(folder -> Path.of(folder, command));
        return places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(Path::toAbsolutePath);
    }

    /** What a program has printed, on both streams, and its exit status. */
    public record Result(int status, String output) {}

    /** Runs it to its end. */
    public Result run(Children children, List<String> arguments) {
        List<String> command =
                Stream.concat(Stream.of(path().toString()), arguments.stream()).toList();
        Process process = children.start(new ProcessBuilder(command).redirectErrorStream(true));
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.onExit().join().exitValue(), text);
        } catch (IOException e) {
            throw InputException.of(path(), e);
        }
    }
}
