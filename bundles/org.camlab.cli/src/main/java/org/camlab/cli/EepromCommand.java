package org.camlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.BootFormat;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.lab.BuiltInLab;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab eeprom}. */
@Command(description = "Explain an EEPROM dump register by register, or make one from a lab.")
final class EepromCommand implements Callable<Integer> {
    private record Write(int address, int value, String register, String meaning) {}

    private record Dump(List<Write> writes) {}

    private final Session session;

    @Parameters(
            index = "0",
            paramLabel = "show|build",
            description = "show DUMP explains a dump; build LAB -o DUMP makes one.")
    private String action = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DUMP|LAB",
            description =
                    "A dump is binary, Intel HEX, S-records, a C array, or a table as i2cdump, xxd, hexdump or od prints it.")
    private @Nullable String subject;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DUMP",
            description = "The dump to build. The extension picks the format: .bin, .hex or .txt.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private LabOptions options = new LabOptions();

    EepromCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Catalog catalog = options.catalog(session);
        return switch (Names.fold(action)) {
            case "show" -> show(catalog, Path.of(required(subject, "the dump: camlab eeprom show DUMP")));
            case "build" ->
                build(
                        catalog,
                        subject == null ? BuiltInLab.standard().name() : subject,
                        required(output, "the output: camlab eeprom build LAB -o DUMP"));
            default -> throw Names.unknown("action", action, List.of("show", "build"));
        };
    }

    private int show(Catalog catalog, Path file) {
        Setup setup = options.setup(BuiltInLab.standard().name(), catalog);
        DspModel dsp = dsp(catalog, setup);
        RegisterFile registers = new RegisterFile(dsp.description().registers());
        List<Write> writes = new ArrayList<>();
        for (RegisterWrite write : boot(dsp).decode(memory(catalog, setup).readDump(file))) {
            registers.write(write.address(), write.value());
            registers
                    .map()
                    .at(write.address())
                    .ifPresent(register -> writes.add(
                            new Write(write.address(), write.value(), register.name(), registers.explain(register))));
        }
        session.console().say("the layout of the dump is assumed; see camlab chips " + dsp.name());
        if (json) {
            session.console().println(Json.of(new Dump(writes)));
        } else if (writes.isEmpty()) {
            session.console().println("The dump sets no register of the " + dsp.name() + ".");
        } else {
            session.console()
                    .print(new Table(
                                    "",
                                    List.of("Address", "Value", "Register", "Meaning"),
                                    writes.stream()
                                            .map(write -> List.of(
                                                    Numbers.hex(write.address(), Byte.SIZE),
                                                    Numbers.hex(write.value(), Byte.SIZE),
                                                    write.register(),
                                                    write.meaning()))
                                            .toList())
                            .text());
        }
        return Console.FINE;
    }

    private int build(Catalog catalog, String lab, Path file) {
        Setup setup = options.setup(lab, catalog);
        OutputFile.refuseOverwrite(file, LabOptions.inputs(lab, setup, catalog));
        DspModel dsp = dsp(catalog, setup);
        MemoryModel memory = memory(catalog, setup);
        BootFormat boot = boot(dsp);
        RegisterFile wanted = new RegisterFile(dsp.description().registers());
        String booted = setup.settings(dsp.name()).get(boot.dump());
        if (!booted.isEmpty()) {
            boot.decode(memory.readDump(Path.of(booted)))
                    .forEach(write -> wanted.write(write.address(), write.value()));
        }
        setup.putRegisters(dsp.name(), wanted);
        memory.writeDump(file, boot.encode(wanted, setup.pins(dsp.name())));
        return Console.FINE;
    }

    private static DspModel dsp(Catalog catalog, Setup setup) {
        return catalog.find(DspModel.class, setup.part(Socket.DSP))
                .orElseThrow(() -> new InputException("the lab has no DSP to boot; set chain.dsp"));
    }

    private static MemoryModel memory(Catalog catalog, Setup setup) {
        return catalog.find(MemoryModel.class, setup.part(Socket.EEPROM))
                .orElseThrow(() -> new InputException("the lab has no EEPROM; set chain.eeprom"));
    }

    private static BootFormat boot(DspModel dsp) {
        return dsp.bootFormat()
                .orElseThrow(() -> new InputException("the " + dsp.name() + " does not boot from an EEPROM"));
    }

    private static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw new InputException("name " + what);
        }
        return value;
    }
}
