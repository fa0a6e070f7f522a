package org.camlab.ui.eclipse.core;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.ChipModel;
import org.camlab.cli.Bundles;
import org.camlab.cli.Console;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.prefs.BackingStoreException;

/**
 * The bundles that offer chips and stages. The user's own come from jars: those in the drop-in folder, and those that
 * were added, which the workspace remembers. Either kind is loaded again when its file changes.
 */
public final class PartBundles implements AutoCloseable {
    private static final Pattern PART_SERVICE = Pattern.compile("org\\.camlab\\.(chip|board)\\.api\\.[A-Z]\\w*");
    private static final String DROP_INS = "camlab.dropins";
    private static final String ADDED = "addedJars";

    /**
     * One line of the list.
     *
     * @param bundle empty for an added jar that has not been built yet, or that cannot be loaded
     * @param jar empty for a bundle that came with a feature
     */
    public record Row(String name, String offers, String state, Optional<Bundle> bundle, Optional<Path> jar) {}

    /** Something done to a bundle. */
    public interface Change {
        void apply(Bundle bundle) throws BundleException;
    }

    private final BundleContext context;
    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.camlab.ui.eclipse");
    private final Set<Path> added = new CopyOnWriteArraySet<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final BundleListener bundleListener = event -> changed();
    private final Bundles bundles;
    private final FolderWatch dropIns;
    /** One for each added jar. A shared watch would take a newly listed jar for a changed one, and load it twice. */
    private final Map<Path, FolderWatch> watches = new ConcurrentHashMap<>();

    private volatile String problem = "";

    PartBundles(BundleContext context) {
        this.context = context;
        if (context.getProperty(DROP_INS) == null) {
            System.setProperty(
                    DROP_INS,
                    Objects.requireNonNullElse(
                            System.getenv("CAMLAB_DROPINS"),
                            Places.path(ResourcesPlugin.getWorkspace().getRoot())
                                    .resolve("dropins")
                                    .toString()));
        }
        PrintStream complaints = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8) {
            @Override
            public void println(String line) {
                tell(line.replaceFirst("^camlab: ", ""));
            }
        };
        bundles = new Bundles(
                context,
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), complaints, false, false));
        preferences.get(ADDED, "").lines().map(Path::of).forEach(added::add);
        context.addBundleListener(bundleListener);
        dropIns = bundles.watchDropIns();
        added.forEach(this::watch);
        // The framework may have kept a bundle from the last session whose jar has gone since.
        Stream.of(context.getBundles())
                .flatMap(bundle -> jarOf(bundle).stream())
                .filter(jar -> !Files.exists(jar))
                .forEach(bundles::unload);
        bundles.loadDropIns();
        added.forEach(this::follow);
    }

    public Path dropInFolder() {
        return Path.of(context.getProperty(DROP_INS)).toAbsolutePath().normalize();
    }

    /** Why the last jar that came or changed could not be loaded; empty text if it could. */
    public String problem() {
        return problem;
    }

    /** Tells a listener of each change, on any thread, until the returned action is run. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (jarOf(bundle).isPresent()
                    || PART_SERVICE.matcher(provided(bundle)).find()) {
                boolean active = (bundle.getState() & (Bundle.ACTIVE | Bundle.STARTING)) != 0;
                rows.add(new Row(
                        String.valueOf(bundle.getSymbolicName()),
                        offers(bundle),
                        active ? "active" : "stopped",
                        Optional.of(bundle),
                        jarOf(bundle)));
            }
        }
        added.stream()
                .filter(jar -> context.getBundle(Bundles.location(jar)) == null)
                .forEach(jar -> rows.add(new Row(
                        String.valueOf(jar.getFileName()),
                        "",
                        Files.exists(jar) ? "not loaded" : "not built",
                        Optional.empty(),
                        Optional.of(jar))));
        rows.sort(Comparator.comparing((Row row) -> row.jar().isEmpty()).thenComparing(Row::name));
        return rows;
    }

    /** Loads a jar now, or once it has been built, and remembers it. */
    public synchronized void add(Path jar) {
        Path file = jar.toAbsolutePath().normalize();
        // Watched first, so that a build which ends during the load is not missed.
        watch(file);
        try {
            if (Files.exists(file)) {
                bundles.load(file);
            }
            added.add(file);
        } finally {
            unwatchUnlessAdded(file);
        }
        remember();
    }

    public synchronized void update(Row row) {
        bundles.load(row.jar().orElseThrow());
    }

    /** Unloads a jar and forgets it. The file stays. */
    public synchronized void remove(Row row) {
        Path jar = row.jar().orElseThrow();
        bundles.unload(jar);
        added.remove(jar);
        unwatchUnlessAdded(jar);
        remember();
    }

    public void apply(Row row, Change change) {
        try {
            change.apply(row.bundle().orElseThrow());
        } catch (BundleException e) {
            throw new InputException(row.name() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        dropIns.close();
        watches.values().forEach(FolderWatch::close);
        context.removeBundleListener(bundleListener);
    }

    private void watch(Path jar) {
        watches.computeIfAbsent(jar, own -> new FolderWatch(() -> List.of(own), this::follow));
    }

    private void unwatchUnlessAdded(Path jar) {
        if (!added.contains(jar)) {
            Optional.ofNullable(watches.remove(jar)).ifPresent(FolderWatch::close);
        }
    }

    /** A jar that a clean build has removed for a moment stays loaded. */
    private synchronized void follow(Path jar) {
        try {
            if (added.contains(jar) && Files.exists(jar)) {
                bundles.load(jar);
                tell("");
            }
        } catch (InputException e) {
            tell(e.getMessage());
        }
    }

    /** Eclipse installs its own bundles by reference, and so a plain file's location is the mark of ours. */
    private Optional<Path> jarOf(Bundle bundle) {
        if (!bundle.getLocation().startsWith("file:///")) {
            return Optional.empty();
        }
        return Optional.of(Path.of(URI.create(bundle.getLocation().replace(" ", "%20"))))
                .filter(jar -> added.contains(jar) || dropInFolder().equals(jar.getParent()));
    }

    private static String provided(Bundle bundle) {
        return String.valueOf(bundle.getHeaders("").get(Constants.PROVIDE_CAPABILITY));
    }

    private String offers(Bundle bundle) {
        Set<String> names = new TreeSet<>();
        for (ServiceReference<?> reference :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            var service = context.getService(reference);
            if (service instanceof ChipModel model) {
                names.add(model.name());
            } else if (service instanceof StageModel stage) {
                names.add(stage.name());
            }
            context.ungetService(reference);
        }
        return String.join(", ", names);
    }

    private void remember() {
        preferences.put(ADDED, added.stream().map(Path::toString).collect(Collectors.joining("\n")));
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            throw new InputException("the workspace cannot remember the jar: " + e.getMessage(), e);
        }
        changed();
    }

    private void tell(String text) {
        problem = text;
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
