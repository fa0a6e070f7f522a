package org.camlab.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.lab.FolderWatch;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Loads the user's own bundles: from {@code --bundle}, and from the drop-in folder. */
public final class Bundles {
    private final BundleContext context;
    private final Console console;

    /** For a host with a framework of its own. Faults in the drop-in folder are told on the console. */
    public Bundles(BundleContext context, Console console) {
        this.context = context;
        this.console = console;
    }

    /** Installs and starts a bundle, or brings it up to date if it came from this file before. */
    public Bundle load(Path jar) {
        String location = location(jar);
        Bundle bundle = context.getBundle(location);
        try (InputStream in = Files.newInputStream(jar)) {
            if (bundle == null) {
                bundle = context.installBundle(location, in);
            } else {
                bundle.update(in);
            }
            if (bundle.getSymbolicName() == null) {
                throw new BundleException("its manifest has no Bundle-SymbolicName; build it with bnd");
            }
            bundle.start();
            return bundle;
        } catch (IOException e) {
            throw InputException.of(jar, e);
        } catch (BundleException e) {
            unload(jar);
            String reason = e.getCause() instanceof IOException ? "it is not a jar" : String.valueOf(e.getMessage());
            throw new InputException(
                    jar + ": cannot be loaded as a bundle: " + reason.replaceFirst(" Unresolved requirements.*", ""),
                    e);
        }
    }

    /** Loads what lies in the drop-in folder. A bad jar there is told of, and does not stop the command. */
    public void loadDropIns() {
        dropIns().forEach(this::follow);
    }

    /** Loads, updates and removes bundles as jars in the drop-in folder come, change and go. */
    public FolderWatch watchDropIns() {
        return new FolderWatch(this::dropIns, this::follow);
    }

    private void follow(Path jar) {
        try {
            if (Files.exists(jar)) {
                load(jar);
            } else {
                unload(jar);
            }
        } catch (InputException e) {
            console.say(e.getMessage());
        }
    }

    /** Removes the bundle that came from a file, if there is one. */
    public void unload(Path jar) {
        Bundle bundle = context.getBundle(location(jar));
        try {
            if (bundle != null) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new InputException(jar + ": cannot be unloaded: " + e.getMessage(), e);
        }
    }

    private List<Path> dropIns() {
        String folder = context.getProperty("camlab.dropins");
        if (folder == null || !Files.isDirectory(Path.of(folder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file -> Names.fold(file.toString()).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            console.say(InputException.of(Path.of(folder), e).getMessage());
            return List.of();
        }
    }

    /** What the framework knows a bundle by that came from a file. */
    public static String location(Path jar) {
        return jar.toAbsolutePath().normalize().toUri().toString();
    }
}
