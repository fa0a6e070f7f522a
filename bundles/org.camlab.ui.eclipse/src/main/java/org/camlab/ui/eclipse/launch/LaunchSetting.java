package org.camlab.ui.eclipse.launch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.camlab.loop.Firmware;
import org.camlab.ui.eclipse.core.Places;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;

/** What a launch configuration says. Each is text, which may hold Eclipse's variables; empty text leaves the lab as it is. */
enum LaunchSetting {
    LAB("&Lab", "A lab file, or a built-in lab such as night", "*.toml"),
    SCENE("&Scene", "A picture, a video or a pattern, in place of the lab's own", "*"),
    CAPTURE("&Capture", "A capture to play into the lab", "*"),
    FIRMWARE("&Firmware", "AVR firmware, as ELF or Intel HEX, to run in step with the lab", "*.elf;*.hex"),
    MCU("&Microcontroller", Firmware.STANDARD_MCU, ""),
    MCU_CLOCK("Its cl&ock", "16MHz", ""),
    WIRES("Its &wires", "As in CS=PB2,VD=PD2; else the hardware I2C and SPI pins", ""),
    HDL("&HDL sources", "Verilog or VHDL files, parted by semicolons", "*.v;*.sv;*.vhd;*.vhdl"),
    TOP("&Test bench", "Its name, where the sources have several", ""),
    SIMULATOR("S&imulator", "icarus, verilator or ghdl; else by the language", ""),
    KEYS("More &keys", "KEY=VALUE for this launch only, parted by semicolons", "");

    private final String label;
    private final String hint;
    private final String files;

    LaunchSetting(String label, String hint, String files) {
        this.label = label;
        this.hint = hint;
        this.files = files;
    }

    String label() {
        return label;
    }

    String hint() {
        return hint;
    }

    /** The files that it can name, as a pattern; empty text if it names none. */
    String files() {
        return files;
    }

    String attribute() {
        return "org.camlab." + name().toLowerCase(Locale.ROOT);
    }

    String written(ILaunchConfiguration configuration) throws CoreException {
        return configuration.getAttribute(attribute(), "").strip();
    }

    /** Every setting of a configuration, with its variables replaced. */
    static Map<LaunchSetting, String> of(ILaunchConfiguration configuration) throws CoreException {
        Map<LaunchSetting, String> all = new EnumMap<>(LaunchSetting.class);
        for (LaunchSetting setting : values()) {
            all.put(
                    setting,
                    VariablesPlugin.getDefault()
                            .getStringVariableManager()
                            .performStringSubstitution(setting.written(configuration)));
        }
        return all;
    }

    /** A file as a configuration names it, so that it is found in a workspace that has moved. */
    static String named(Path file) {
        return Places.inWorkspace(file)
                .map(own -> "${workspace_loc:" + own.getFullPath() + "}")
                .orElse(file.toString());
    }
}
