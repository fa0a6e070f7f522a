package org.camlab.eclipse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs p2's applications, each in an Equinox of its own made from the platform's jars. None needs a display. */
final class P2 {
    private static final Pattern STARTED = Pattern.compile(
            "org\\.apache\\.felix\\.scr|org\\.eclipse\\.(equinox\\.(common|frameworkadmin.*|simpleconfigurator\\.manipulator)|core\\.runtime)");
    private static final Pattern LEFT_OUT = Pattern.compile(
            "org\\.eclipse\\.(osgi.*|equinox\\.launcher|(swt|ui|debug|jface|e4|ltk|team|compare|emf|urischeme).*)");

    private static final long PATIENCE_MINUTES = 5;

    private final Path work;
    private final Path launcher;

    P2(Path platform, Path work) throws IOException {
        this.work = Folders.fresh(work);
        launcher = Folders.bundle(platform, "org.eclipse.equinox.launcher");
        StringJoiner bundles = new StringJoiner(",");
        for (Path jar : Folders.jars(platform)) {
            String name = Folders.name(jar);
            if (!LEFT_OUT.matcher(name).matches()) {
                // Equinox looks for a framework extension beside itself, and takes other paths from there too.
                bundles.add("reference:file:" + jar.getFileName()
                        + (STARTED.matcher(name).matches() ? "@start" : ""));
            }
        }
        Properties config = new Properties();
        config.setProperty("osgi.bundles", bundles.toString());
        config.setProperty("osgi.framework", "file:" + Folders.bundle(platform, "org.eclipse.osgi"));
        config.setProperty(
                "osgi.framework.extensions",
                "reference:file:"
                        + Folders.bundle(platform, "org.eclipse.osgi.compatibility.state")
                                .getFileName());
        config.setProperty("osgi.install.area", "file:" + platform + "/");
        config.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        config.setProperty("eclipse.p2.mirrors", "false");
        try (OutputStream out = Files.newOutputStream(work.resolve("config.ini"))) {
            config.store(out, null);
        }
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** A path as p2 takes it. It escapes spaces itself, and would escape a proper URI twice. */
    static String location(Path path) {
        return "file:" + path.toUri().getPath();
    }

    /** Adds the plugins and features folders of a source to a repository. */
    void publish(Path source, Path repository, String name) throws IOException, InterruptedException {
        String uri = location(repository);
        run(
                "publisher.FeaturesAndBundlesPublisher",
                "-source",
                source.toString(),
                "-publishArtifacts",
                "-append",
                "-metadataRepository",
                uri,
                "-metadataRepositoryName",
                name,
                "-artifactRepository",
                uri,
                "-artifactRepositoryName",
                name);
    }

    /** Runs an application, named without {@code org.eclipse.equinox.p2}, and fails with its output if it does. */
    void run(String application, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                launcher.toString(),
                "-nosplash",
                "-configuration",
                work.toString(),
                "-data",
                work.resolve("data").toString(),
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2." + application));
        command.addAll(List.of(arguments));
        Path log = work.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException(
                    "p2's " + application + " failed:\n" + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        }
    }
}
