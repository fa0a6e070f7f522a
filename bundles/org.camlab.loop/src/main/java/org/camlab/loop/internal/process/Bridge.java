package org.camlab.loop.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;

/** The short C programs that join other people's programs to a lab. Each is built on first use, into the user's cache. */
public enum Bridge {
    LINUX(
            "libcamlab-linux.so",
            "libc6-dev",
            List.of("linux.c", "linux_i2c.c", "linux_spi.c"),
            List.of("linux.h"),
            List.of("-shared", "-ldl")),
    AVR(
            "camlab-avr",
            "libsimavr-dev",
            List.of("avr.c", "avr_pins.c", "avr_twi.c", "avr_spi.c"),
            List.of("avr.h"),
            List.of("-lsimavr")),
    ICARUS("camlab.vpi", "iverilog", List.of("hdl.c", "icarus.c"), List.of("hdl.h"), List.of("-shared")),
    VERILATOR("camlab-hdl.o", "libc6-dev", List.of("hdl.c"), List.of("hdl.h"), List.of("-c")),
    GHDL("libcamlab-ghdl.so", "libc6-dev", List.of("hdl.c", "ghdl.c"), List.of("hdl.h"), List.of("-shared"));

    private final String product;
    private final String debianPackage;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives lists that cannot change.
    private final List<String> sources, headers, options;

    Bridge(String product, String debianPackage, List<String> sources, List<String> headers, List<String> options) {
        this.product = product;
        this.debianPackage = debianPackage;
        this.sources = sources;
        this.headers = headers;
        this.options = options;
    }

    /** The names of all the files that it is built from. */
    public List<String> files() {
        return Stream.of(sources, headers, List.of("camlab.h"))
                .flatMap(List::stream)
                .toList();
    }

    /** The text of one of the bridges' files. */
    public static String source(String name) {
        try (InputStream in =
                Objects.requireNonNull(Bridge.class.getResourceAsStream("/org/camlab/loop/bridges/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Puts the built bridge into a run's folder, and returns its path there.
     *
     * @throws InputException naming the package, if something that it needs is missing
     */
    public Path install(Path folder, Children children) {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new InputException(
                    "firmware, HDL and programs in the loop need Linux; on Windows, run camlab under WSL");
        }
        Path own = folder.resolve(product);
        String key = String.join("", files().stream().map(Bridge::source).toList()) + options;
        Cache.fetch(key, own, () -> build(folder, own, children));
        return own;
    }

    private void build(Path folder, Path target, Children children) {
        List<String> arguments = new ArrayList<>(List.of("-O2", "-Wall", "-Wextra", "-fPIC", "-o", target.toString()));
        files().forEach(name -> OutputFile.write(folder.resolve(name), source(name)));
        sources.forEach(name -> arguments.add(folder.resolve(name).toString()));
        for (Path prefix : prefixes()) {
            arguments.addAll(List.of(
                    "-isystem",
                    prefix.resolve("include/simavr").toString(),
                    "-isystem",
                    prefix.resolve("include/iverilog").toString()));
        }
        arguments.addAll(options);
        Tool.Result result = Tool.CC.run(children, arguments);
        if (result.status() != 0) {
            String reason = result.output()
                    .lines()
                    .filter(line -> line.contains("error") || line.contains("cannot"))
                    .findFirst()
                    .orElse("");
            throw new InputException("the bridge cannot be built ("
                    + reason.replace(folder + "/", "").strip() + "); on Debian and Ubuntu it needs the package "
                    + debianPackage);
        }
    }

    /** Where a simulator's headers may have been installed. */
    private static List<Path> prefixes() {
        return Stream.concat(
                        Stream.of("iverilog", "simavr")
                                .flatMap(name -> Tool.find(name).stream())
                                .map(tool -> tool.resolveSibling("..").normalize()),
                        Stream.of(Path.of("/usr/local"), Path.of("/usr")))
                .distinct()
                .toList();
    }
}
