package org.camlab.ui.eclipse.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.Labs;
import org.camlab.loop.Design;
import org.camlab.loop.Firmware;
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
        firmware();
        design();
    }

    Optional<Firmware> firmware() {
        return given(LaunchSetting.FIRMWARE)
                .map(file -> new Firmware(
                        Path.of(file),
                        given(LaunchSetting.MCU).orElse(Firmware.STANDARD_MCU),
                        given(LaunchSetting.MCU_CLOCK)
                                .map(rate -> Math.round(Units.hertz(rate)))
                                .orElse(Firmware.STANDARD_CLOCK_HZ),
                        list(LaunchSetting.WIRES, ",")));
    }

    Optional<Design> design() {
        List<Path> sources = list(LaunchSetting.HDL, ";").stream().map(Path::of).toList();
        return given(LaunchSetting.HDL)
                .map(any -> new Design(
                        sources,
                        given(LaunchSetting.TOP),
                        given(LaunchSetting.SIMULATOR)
                                .map(LaunchPlan::simulator)
                                .orElseGet(() -> Design.simulatorFor(sources))));
    }

    /** A lab with what this launch changes in it. */
    Setup appliedTo(Setup setup, Catalog catalog) {
        return setup.with(catalog, keys());
    }

    private Optional<String> given(LaunchSetting setting) {
        return Optional.of(get(setting)).filter(text -> !text.isEmpty());
    }

    private List<String> list(LaunchSetting setting, String separator) {
        return Stream.of(get(setting).split(separator, -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static Design.Simulator simulator(String name) {
        List<Design.Simulator> all = List.of(Design.Simulator.values());
        return all.stream()
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "simulator",
                        name,
                        all.stream().map(known -> Names.fold(known.name())).toList()));
    }

    private List<Assignment> keys() {
        List<Assignment> keys = new ArrayList<>();
        if (!get(LaunchSetting.SCENE).isEmpty()) {
            keys.add(new Assignment("scene.source", get(LaunchSetting.SCENE)));
        }
        if (!get(LaunchSetting.CAPTURE).isEmpty()) {
            keys.add(new Assignment("replay.capture", get(LaunchSetting.CAPTURE)));
        }
        list(LaunchSetting.KEYS, ";").stream().map(Assignment::parse).forEach(keys::add);
        return keys;
    }
}
