package org.camlab.eclipse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A plain Eclipse workbench, into which the p2 director has installed the feature from the zipped site. */
public record Workbench(Path home) {
    private static final String PRODUCT = "org.camlab.workbench";

    /** Takes the build folder, and then arguments for Eclipse. It installs again only if the site is newer. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path target = Path.of(arguments[0]).toAbsolutePath();
        Workbench workbench = new Workbench(target.resolve("workbench"));
        Path stamp = workbench.home.resolve(".installed");
        if (!Files.exists(stamp)
                || Files.getLastModifiedTime(stamp)
                                .compareTo(Files.getLastModifiedTime(target.resolve("camlab-site.zip")))
                        < 0) {
            System.err.println("workbench: installing Eclipse and the feature, which takes half a minute");
            workbench.install(target);
            Files.writeString(stamp, "");
        }
        List<String> command = workbench.command(List.of(arguments).subList(1, arguments.length));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }

    /** Installs Eclipse, and then the feature, as a user would into an Eclipse that is already there. */
    public void install(Path target) throws IOException, InterruptedException {
        installEclipse(target);
        change(target, site(target), List.of(), List.of(Features.ALL));
    }

    void installEclipse(Path target) throws IOException, InterruptedException {
        Path work = Folders.fresh(home.resolveSibling(home.getFileName() + "-source"));
        P2 p2 = new P2(target.resolve("platform"), work.resolve("p2"));
        Path repository = publishPlatform(p2, target, work);
        Folders.fresh(home);
        direct(p2, P2.location(repository), List.of("-installIU", PRODUCT));
        Folders.fresh(work);
    }

    /** Takes features out and puts others in, as one step. */
    void change(Path target, String repository, List<String> out, List<String> in)
            throws IOException, InterruptedException {
        List<String> units = new ArrayList<>();
        Map.of("-uninstallIU", out, "-installIU", in).forEach((option, features) -> {
            if (!features.isEmpty()) {
                units.addAll(List.of(
                        option,
                        features.stream().map(id -> id + ".feature.group").collect(Collectors.joining(","))));
            }
        });
        direct(
                new P2(target.resolve("platform"), home.resolveSibling(home.getFileName() + "-source")),
                repository,
                units);
    }

    /** The zipped site, as p2 takes it. */
    static String site(Path target) {
        return "jar:" + P2.location(target.resolve("camlab-site.zip")) + "!/";
    }

    /** The command that starts it in the Camera Lab perspective. */
    public List<String> command(List<String> arguments) throws IOException {
        // With no product of its own to do so, the theme and the first perspective are named here.
        Path preferences = Files.writeString(home.resolve("defaults.ini"), """
                org.eclipse.ui/defaultPerspectiveId=org.camlab.perspective
                org.eclipse.ui.editors/lineNumberRuler=true
                """);
        List<String> command = new ArrayList<>(List.of(P2.java()));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of(
                "-jar",
                        Folders.bundle(home.resolve("plugins"), "org.eclipse.equinox.launcher")
                                .toString(),
                "-pluginCustomization", preferences.toString()));
        command.addAll(arguments);
        if (!arguments.contains("-cssTheme")) {
            command.addAll(List.of("-cssTheme", "org.eclipse.e4.ui.css.theme.e4_default"));
        }
        return command;
    }

    private static Path publishPlatform(P2 p2, Path target, Path work) throws IOException, InterruptedException {
        Path plugins = Files.createDirectory(work.resolve("plugins"));
        for (Path jar : Folders.jars(target.resolve("platform"))) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        Batik.wrap(target.resolve("batik"), plugins.resolve("org.apache.batik.css.jar"));
        StringBuilder list = new StringBuilder();
        for (Path jar : Folders.jars(plugins)) {
            list.append("<plugin id=\"")
                    .append(Folders.name(jar))
                    .append("\" fragment=\"")
                    .append(!Folders.header(jar, "Fragment-Host").isEmpty())
                    .append("\"/>\n");
        }
        Path product = work.resolve("workbench.product");
        try (InputStream in = Objects.requireNonNull(Workbench.class.getResourceAsStream("workbench.product"))) {
            Files.writeString(
                    product, new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("<!-- plugins -->", list));
        }
        Path repository = work.resolve("repository");
        p2.publish(work, repository, "Eclipse");
        String uri = P2.location(repository);
        p2.run(
                "publisher.ProductPublisher",
                "-metadataRepository",
                uri,
                "-artifactRepository",
                uri,
                "-append",
                "-productFile",
                product.toString(),
                "-flavor",
                "tooling",
                "-configs",
                "ANY.ANY.ANY");
        return repository;
    }

    private void direct(P2 p2, String repository, List<String> units) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(units);
        arguments.addAll(
                List.of("-repository", repository, "-destination", home.toString(), "-bundlepool", home.toString()));
        arguments.addAll(
                List.of("-profile", "camlab", "-profileProperties", "org.eclipse.update.install.features=true"));
        p2.run("director", arguments.toArray(String[]::new));
    }
}
