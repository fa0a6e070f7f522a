package org.camlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.camlab.io.OutputSet;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** How a lab begins that a user then drives, in the shell or the window, as a picocli mixin. Provisional. */
public final class LiveOptions {
    @Mixin
    private StartOptions start = new StartOptions();

    @Mixin
    private FirmwareOptions firmware = new FirmwareOptions();

    /** For picocli. */
    public LiveOptions() {}

    /**
     * Checks the options, and reads the lab and the firmware.
     *
     * @param lab the LAB that was named, if any
     */
    public Beginning read(@Nullable String lab, LabOptions options, Session session) {
        Catalog catalog = options.catalog(session);
        Optional<Path> snapshot = start.snapshot(lab);
        String name = Objects.requireNonNullElse(lab, BuiltInLab.standard().name());
        LabSource source = snapshot.isPresent()
                ? LabSource.named(name, catalog)
                : LabSource.named(
                        name, catalog, (setup, offered) -> start.appliedTo(options.appliedTo(setup, offered), offered));
        List<Path> inputs = new ArrayList<>(LabOptions.inputs(name, source.setup(catalog), catalog));
        inputs.addAll(firmware.inputs());
        snapshot.ifPresent(inputs::add);
        OutputSet outputs = new OutputSet(inputs);
        return new Beginning(source, snapshot, options, outputs, firmware.open(session.console(), outputs, true));
    }

    /** A lab that is ready to be opened. */
    public static final class Beginning implements AutoCloseable {
        private final LabSource source;
        private final Optional<Path> snapshot;
        private final LabOptions options;
        private final OutputSet outputs;
        private final Optional<FirmwareOptions.Running> firmware;

        private Beginning(
                LabSource source,
                Optional<Path> snapshot,
                LabOptions options,
                OutputSet outputs,
                Optional<FirmwareOptions.Running> firmware) {
            this.source = source;
            this.snapshot = snapshot;
            this.options = options;
            this.outputs = outputs;
            this.firmware = firmware;
        }

        public LabSource source() {
            return source;
        }

        /** For the first request to the opened lab: goes on from the snapshot, and connects the firmware. */
        public void begin(OpenLab lab, Camera opened) {
            Camera camera = snapshot.map(file -> lab.restore(opened, file)).orElse(opened);
            if (snapshot.isPresent()) {
                lab.change(camera, own -> {
                    options.applyTo(own);
                    return true;
                });
            }
            firmware.ifPresent(running -> lab.wire(camera, running::restartOn));
        }

        /** Stops the firmware, and gives the file of what it has printed its name. */
        public void end(OpenLab lab) {
            firmware.ifPresent(running -> lab.live().call(camera -> {
                running.finish(camera);
                return true;
            }));
            outputs.commit();
        }

        @Override
        public void close() {
            outputs.close();
        }
    }
}
