package org.camlab.ui.eclipse.launch;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.camlab.board.api.MountedPart;
import org.camlab.cli.Console;
import org.camlab.io.InputException;
import org.camlab.loop.Design;
import org.camlab.loop.Loop;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Setup;

/** The firmware and the HDL design of a launch. What they print goes to its Console. */
final class Drivers implements AutoCloseable {
    private final LaunchPlan plan;
    private final Console console;
    private volatile Optional<Loop> loop = Optional.empty();

    Drivers(LaunchPlan plan, Console console) {
        this.plan = plan;
        this.console = console;
    }

    /** Starts them from their beginning on a lab that has just been powered on. */
    void connect(Camera camera) {
        close();
        plan.firmware().ifPresent(firmware -> camera.connect(firmware.driver(this::print, console::say)));
        plan.design().ifPresent(design -> simulate(design, camera));
    }

    /** The firmware ends with its camera. */
    @Override
    public void close() {
        Optional<Loop> old = loop;
        loop = Optional.empty();
        old.ifPresent(Loop::close);
    }

    private void simulate(Design design, Camera camera) {
        Loop own = new Loop(console::say, Optional.empty());
        loop = Optional.of(own);
        Setup setup = camera.setup();
        List<MountedPart> parts = camera.catalog().models().stream()
                .map(model -> new MountedPart(
                        model, model.description(setup.settings(model.name())), setup.settings(model.name())))
                .toList();
        List<String> command = design.build(parts, own, console.err()::println)
                .orElseThrow(() ->
                        new InputException("the design does not build; the simulator's own words are in the Console"));
        own.start(
                "the simulation",
                command,
                design.sources().get(0).toAbsolutePath().resolveSibling(""),
                line -> print((line + "\n").getBytes(StandardCharsets.UTF_8)));
        if (!(own.next(() -> {}).orElse(null) instanceof Loop.Simulation simulation)) {
            throw new InputException(own.failure().orElse("the simulation has ended without using a model of the lab"));
        }
        camera.finishFrame();
        camera.connect(simulation.driver());
        Thread end = new Thread(
                () -> {
                    String how = own.failure().orElse("the simulation has ended, and the lab goes on by itself");
                    if (loop.equals(Optional.of(own))) {
                        console.say(how);
                    }
                },
                "camlab simulation");
        end.setDaemon(true);
        end.start();
    }

    private void print(byte[] bytes) {
        // A Console that has closed takes nothing more, which a print stream passes over.
        new PrintStream(console.out(), true, StandardCharsets.UTF_8).writeBytes(bytes);
    }
}
