package org.camlab.ui.eclipse.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;

/** One launch's settings, with their variables replaced. */
record LaunchPlan(Map<LaunchSetting, String> settings) {
    static LaunchPlan of(ILaunchConfiguration configuration) throws CoreException {
        return new LaunchPlan(LaunchSetting.of(configuration));
    }

    String get(LaunchSetting setting) {
        return settings.getOrDefault(setting, "");
    }

    String lab() {
        return get(LaunchSetting.LAB).isEmpty() ? BuiltInLab.standard().name() : get(LaunchSetting.LAB);
    }

    /** Empty for a built-in lab. */
    Optional<Path> file() {
        return Labs.file(lab()).map(file -> file.toAbsolutePath().normalize());
    }

    /** Throws an {@link InputException} for what can be seen to be wrong without running it. */
    void check() {
        file().filter(file -> !Files.isRegularFile(file)).ifPresent(file -> {
            throw new InputException(file + ": no such file");
        });
        keys();
    }

    /** A lab with what this launch changes in it. */
    Setup appliedTo(Setup setup, Catalog catalog) {
        return setup.with(catalog, keys());
    }

    private List<Assignment> keys() {
        List<Assignment> keys = new ArrayList<>();
        if (!get(LaunchSetting.SCENE).isEmpty()) {
            keys.add(new Assignment("scene.source", get(LaunchSetting.SCENE)));
        }
        if (!get(LaunchSetting.CAPTURE).isEmpty()) {
            keys.add(new Assignment("replay.capture", get(LaunchSetting.CAPTURE)));
        }
        Stream.of(get(LaunchSetting.KEYS).split(";", -1))
                .filter(key -> !key.isBlank())
                .map(Assignment::parse)
                .forEach(keys::add);
        return keys;
    }
}
