package org.camlab.loop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.board.api.MountedPart;
import org.camlab.io.InputException;
import org.camlab.loop.internal.hdl.Build;
import org.camlab.loop.internal.hdl.HdlModel;
import org.camlab.loop.internal.hdl.Usage;
import org.camlab.loop.internal.hdl.VerilogText;
import org.camlab.loop.internal.hdl.VhdlText;
import org.camlab.loop.internal.process.Bridge;

/**
 * A test bench in Verilog or VHDL, with the parts of a lab in it as models.
 *
 * @param top its outermost module or entity; empty if there is only one that can be
 */
public record Design(List<Path> sources, Optional<String> top, Simulator simulator) {
    /** The simulators that camlab has a bridge to. */
    public enum Simulator {
        ICARUS,
        VERILATOR,
        GHDL
    }

    public Design {
        sources = List.copyOf(sources);
        for (Path source : sources) {
            if (!Files.isRegularFile(source)) {
                throw new InputException(source + ": no such file; check the path");
            } else if (Build.isVhdl(source) != (simulator == Simulator.GHDL)) {
                throw new InputException(source + ": "
                        + (simulator == Simulator.GHDL ? "GHDL takes only VHDL" : "VHDL needs --simulator ghdl")
                        + "; one simulation cannot mix the two languages");
            }
        }
        if (top.filter(name -> !name.matches("[A-Za-z_][\\w$]*")).isPresent()) {
            throw new InputException(
                    "--top: " + InputException.quote(top.get()) + " is no name of a module or an entity");
        }
    }

    /** The usual simulator for some sources: GHDL for VHDL, and Icarus for Verilog. */
    public static Simulator simulatorFor(List<Path> sources) {
        return sources.stream().anyMatch(Build::isVhdl) ? Simulator.GHDL : Simulator.ICARUS;
    }

    /**
     * The files for a build of one's own, by their names: each part's models, and the sources of the bridges.
     *
     * @param sources the design's, if they are known, from which the models learn which of their ports are connected
     */
    public static Map<String, String> kit(List<MountedPart> parts, List<Path> sources) {
        Map<String, String> files = new TreeMap<>();
        List<HdlModel> models = HdlModel.of(parts);
        Map<HdlModel, Usage> used = Build.usage(sources, models);
        for (HdlModel model : models) {
            files.put(model.name() + ".v", VerilogText.of(model, used.getOrDefault(model, Usage.UNKNOWN)));
            files.put(model.name() + ".vhd", VhdlText.of(model, used.getOrDefault(model, Usage.UNKNOWN)));
        }
        files.put(VhdlText.PACKAGE, Bridge.source(VhdlText.PACKAGE));
        Stream.of(Bridge.ICARUS, Bridge.VERILATOR, Bridge.GHDL)
                .flatMap(bridge -> bridge.files().stream())
                .forEach(name -> files.put(name, Bridge.source(name)));
        return files;
    }

    /**
     * Builds it in a loop's folder.
     *
     * @param output takes each line that the simulator's compiler prints
     * @return the command that simulates it; empty if the compiler has refused it
     */
    public Optional<List<String>> build(List<MountedPart> parts, Loop loop, Consumer<String> output) {
        Build build = new Build(sources, top, HdlModel.of(parts), loop.folder(), loop.children(), output);
        try {
            return Optional.of(
                    switch (simulator) {
                        case ICARUS -> build.icarus();
                        case VERILATOR -> build.verilator();
                        case GHDL -> build.ghdl();
                    });
        } catch (Build.Refused e) {
            String.valueOf(e.getMessage()).lines().forEach(output);
            return Optional.empty();
        }
    }
}
