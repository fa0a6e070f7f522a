package org.camlab.loop.internal.hdl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.OutputFile;
import org.camlab.io.TextFile;
import org.camlab.loop.internal.process.Bridge;
import org.camlab.loop.internal.process.Cache;
import org.camlab.loop.internal.process.Children;
import org.camlab.loop.internal.process.Tool;

/** Builds a design with the models that it uses, in a run's folder, and gives the command that simulates it. */
public final class Build {
    /** The simulator has refused the design, in these words. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(String output) {
            super(output);
        }
    }

    private static final int MOST_SOURCE_BYTES = 64 << 20;
    private static final Tool IVERILOG = new Tool("iverilog", "iverilog");
    private static final Tool VVP = new Tool("vvp", "iverilog");
    private static final Tool VERILATOR = new Tool("verilator", "verilator");
    private static final Tool GHDL = new Tool("ghdl", "ghdl");
    private static final Tool MAKE = new Tool("make", "make");
    private static final Tool CXX = new Tool("g++", "g++");

    /** A source that does not say its time unit has this one. */
    private static final String TIMESCALE = "1ns/1ps";

    private static final Pattern ENTITY = Pattern.compile("(?is)\\bentity\\s+(\\w+)\\s+is\\b(.*?)\\bend\\b");

    /** Verilator's own library, which is the same for every design and takes most of the time to compile. */
    private static final List<String> RUNTIME =
            List.of("verilated.o", "verilated_dpi.o", "verilated_timing.o", "verilated_threads.o");

    private final List<Path> sources;
    private final Optional<String> top;
    private final List<HdlModel> models;
    private final Path folder;
    private final Children children;
    private final Consumer<String> warnings;

    /** Prepares a build whose tools' warnings go to a listener. */
    public Build(
            List<Path> sources,
            Optional<String> top,
            List<HdlModel> models,
            Path folder,
            Children children,
            Consumer<String> warnings) {
        this.sources = sources;
        this.top = top;
        this.models = models;
        this.folder = folder;
        this.children = children;
        this.warnings = warnings;
    }

    public static boolean isVhdl(Path source) {
        return Names.fold(source.toString()).matches("(?s).*\\.vhdl?");
    }

    /** How some sources, as they stand, use each model. */
    public static Map<HdlModel, Usage> usage(List<Path> sources, List<HdlModel> models) {
        boolean vhdl = sources.stream().anyMatch(Build::isVhdl);
        return usage(text(sources), models, vhdl);
    }

    public List<String> icarus() {
        OutputFile.write(folder.resolve("options"), "+timescale+" + TIMESCALE + "\n");
        List<String> common = new ArrayList<>(List.of("-c", in("options")));
        if (sources.stream().anyMatch(source -> Names.fold(source.toString()).endsWith(".sv"))) {
            common.add("-g2012");
        }
        includes().forEach(include -> common.add("-I" + include));
        run(IVERILOG, List.of("-E", "-o", in("whole.v")), common, files());
        List<String> used = writeVerilog(text(List.of(folder.resolve("whole.v"))));
        Bridge.ICARUS.install(folder, children);
        List<String> rest = Stream.of(
                        top.stream().flatMap(name -> Stream.of("-s", name)), files().stream(), used.stream())
                .flatMap(part -> part)
                .toList();
        // A test bench in a .v file may use SystemVerilog, whose reserved words are good names in plain Verilog.
        Tool.Result plain = IVERILOG.run(
                children,
                Stream.of(List.of("-o", in("design.vvp")), common, rest)
                        .flatMap(List::stream)
                        .toList());
        if (plain.status() == 0) {
            tell(plain.output());
        } else {
            run(IVERILOG, List.of("-g2012", "-o", in("design.vvp")), common, rest);
        }
        return List.of(VVP.path().toString(), "-n", "-M", folder.toString(), "-m", "camlab", in("design.vvp"));
    }

    public List<String> verilator() {
        List<String> common =
                new ArrayList<>(List.of("--timing", "--timescale", TIMESCALE, "-Wno-fatal", "-Wno-lint", "-Wno-style"));
        includes().forEach(include -> common.add("-I" + include));
        Tool.Result whole = VERILATOR.run(
                children,
                Stream.of(List.of("-E", "-P"), common, files())
                        .flatMap(List::stream)
                        .toList());
        if (whole.status() != 0) {
            throw new Refused(whole.output()
                    .lines()
                    .filter(line -> line.startsWith("%"))
                    .collect(Collectors.joining("\n", "", "\n")));
        }
        CXX.path();
        List<String> used = writeVerilog(whole.output());
        top.ifPresent(name -> common.addAll(List.of("--top-module", name)));
        run(
                VERILATOR,
                List.of(
                        "--cc",
                        "--exe",
                        "--main",
                        "--assert",
                        "--Mdir",
                        in("verilated"),
                        "--prefix",
                        "Vdesign",
                        Bridge.VERILATOR.install(folder, children).toString()),
                common,
                files(),
                used);
        String madeFrom = VERILATOR.run(children, List.of("--version")).output()
                + CXX.run(children, List.of("--version")).output()
                + runtimeFlags();
        List<Path> missing = RUNTIME.stream()
                .map(folder.resolve("verilated")::resolve)
                .filter(object -> !Cache.restore(madeFrom, object))
                .toList();
        Tool.Result made = MAKE.run(
                children,
                List.of(
                        "-s",
                        "-j",
                        Integer.toString(Runtime.getRuntime().availableProcessors()),
                        "-C",
                        in("verilated"),
                        "-f",
                        "Vdesign.mk"));
        if (made.status() != 0) {
            throw new Refused(made.output());
        }
        missing.stream().filter(Files::exists).forEach(object -> Cache.store(madeFrom, object));
        return List.of(in("verilated/Vdesign"));
    }

    public List<String> ghdl() {
        String text = text(sources);
        String unit = top.orElseGet(() -> onlyBench(Usage.code(text, true)));
        GHDL.path();
        Bridge.GHDL.install(folder, children);
        children.findLibrariesIn(folder);
        List<String> own = new ArrayList<>(List.of(write(VhdlText.PACKAGE, Bridge.source(VhdlText.PACKAGE))));
        used(text, true).forEach((model, usage) -> own.add(write(model.name() + ".vhd", VhdlText.of(model, usage))));
        List<String> common = List.of("--std=08", "-frelaxed", "-fsynopsys", "--workdir=" + folder);
        run(GHDL, List.of("-i"), common, own, files());
        List<String> options = List.of("--assert-level=error", "--ieee-asserts=disable-at-0");
        if (GHDL.run(children, List.of("--version")).output().contains("mcode")) {
            run(GHDL, List.of("-m"), common, List.of(unit));
            return Stream.of(List.of(GHDL.path().toString(), "-r"), common, List.of(unit), options)
                    .flatMap(List::stream)
                    .toList();
        }
        run(GHDL, List.of("-m"), common, List.of("-o", in("design"), unit));
        return Stream.concat(Stream.of(in("design")), options.stream()).toList();
    }

    /** The one entity that has no ports. */
    private static String onlyBench(String code) {
        List<String> benches = ENTITY.matcher(code)
                .results()
                .filter(entity -> !entity.group(2).matches("(?is).*\\bport\\b.*"))
                .map(entity -> entity.group(1))
                .toList();
        if (benches.size() != 1) {
            throw new InputException("the sources have " + (benches.isEmpty() ? "no entity" : "several entities")
                    + " without ports; name the test bench with --top");
        }
        return benches.get(0);
    }

    /** The switches with which Verilator's makefile compiles its library. */
    private String runtimeFlags() {
        return text(List.of(folder.resolve("verilated/Vdesign_classes.mk")))
                .lines()
                .filter(line -> line.matches("VM_(TIMING|TRACE|COVERAGE|THREADS)\\w* =.*"))
                .collect(Collectors.joining());
    }

    private List<String> writeVerilog(String text) {
        List<String> files = new ArrayList<>();
        used(text, false)
                .forEach((model, usage) -> files.add(write(model.name() + ".v", VerilogText.of(model, usage))));
        return files;
    }

    private Map<HdlModel, Usage> used(String text, boolean vhdl) {
        Map<HdlModel, Usage> used = usage(text, models, vhdl);
        if (used.isEmpty()) {
            throw new InputException(
                    sources.get(0) + ": the design has none of the lab's parts in it; give it an instance of "
                            + models.stream().map(HdlModel::name).collect(Collectors.joining(", ")));
        }
        return used;
    }

    private static Map<HdlModel, Usage> usage(String text, List<HdlModel> models, boolean vhdl) {
        String code = Usage.code(text, vhdl);
        Map<HdlModel, Usage> used = new LinkedHashMap<>();
        models.forEach(model -> Usage.in(code, model, vhdl).ifPresent(usage -> used.put(model, usage)));
        return used;
    }

    private static String text(List<Path> files) {
        return files.stream()
                .map(file -> TextFile.read(file, MOST_SOURCE_BYTES))
                .collect(Collectors.joining("\n"));
    }

    /** The sources, none of which may look like an option. */
    private List<String> files() {
        return sources.stream()
                .map(Path::toString)
                .map(name -> name.matches("(?s)[-+].*") ? "./" + name : name)
                .toList();
    }

    private List<Path> includes() {
        return sources.stream()
                .map(source -> source.toAbsolutePath().resolveSibling(""))
                .distinct()
                .toList();
    }

    private String write(String name, String text) {
        OutputFile.write(folder.resolve(name), text);
        return in(name);
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }

    @SafeVarargs
    private void run(Tool tool, List<String>... parts) {
        List<String> arguments = new ArrayList<>();
        for (List<String> part : parts) {
            arguments.addAll(part);
        }
        Tool.Result result = tool.run(children, arguments);
        if (result.status() != 0) {
            throw new Refused(result.output());
        }
        tell(result.output());
    }

    /** Passes a tool's warnings on, but for the one that the models cause on purpose. */
    private void tell(String output) {
        output.lines().filter(line -> !line.contains("is coerced to inout")).forEach(warnings);
    }
}
